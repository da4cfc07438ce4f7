using TypedIpp.Core.Schema;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Keeps lists such as "overrides-supported" in step with the attributes that they name.</summary>
internal static class AttributeLists
{
    private const string OfJobs = "job-creation-attributes-supported";
    private const string TemplateSection = "Job Template";

    public static void Update(Draft draft)
    {
        foreach (var name in NewJobAttributes(draft))
            draft.Extend(OfJobs, IppValue.FromKeyword(name));

        foreach (var list in NameList.ListsOfAttributes.Names)
        {
            var values = draft.Values(list);
            var kept = Array.FindAll(values, value => !IsGone(draft, value.AsString() ?? ""));
            if (kept.Length < values.Length)
                draft.Derive(list, kept);
        }
    }

    private static string[] NewJobAttributes(Draft draft)
    {
        var offers = draft
            .Attributes.Select(attribute => attribute.Name)
            .Where(name => draft.IsChosen(name) && name.EndsWith(Conventions.SupportedSuffix, StringComparison.Ordinal))
            .ToArray();

        // One "-supported" may name the members that others speak for.
        var members = offers.SelectMany(draft.Strings).ToHashSet(StringComparer.Ordinal);
        var names = offers.Select(offer => offer[..^Conventions.SupportedSuffix.Length]);
        return [.. names.Where(name => IsTemplate(draft, name) ?? !members.Contains(name))];
    }

    /// <summary>Whether an attribute is a Job Template attribute. Null if the model knows nothing of it.</summary>
    private static bool? IsTemplate(Draft draft, string name)
    {
        if (draft.Shape.Model.FindGroup((int)IppGroupTag.Job)?.Find(name) is { } field)
            return field.Sections.Contains(TemplateSection);

        return draft.Shape.Find(name + Conventions.SupportedSuffix) is null ? null : false;
    }

    private static bool IsGone(Draft draft, string name)
    {
        var supported = name + Conventions.SupportedSuffix;
        if (draft.Values(supported) is [var offer, ..])
            return offer.AsBoolean() == false;

        return NameList.Reserved.Has(name)
            || NameList.OfOtherMachine.Has(name)
            || draft.WasRemoved(supported)
            || draft.WasRemoved(name + Conventions.DefaultSuffix);
    }
}
