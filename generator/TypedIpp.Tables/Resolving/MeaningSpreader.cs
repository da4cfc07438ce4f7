using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Resolving;

/// <summary>Carries sentences to the members, twins and types that have none of their own.</summary>
/// <param name="described">The fields that a row names. Of two with one name, the first speaks for that name.</param>
/// <param name="grouping">The conventions, which give the suffixes of twins.</param>
internal sealed class MeaningSpreader(IEnumerable<FieldDraft> described, Grouping grouping)
{
    /// <summary>Stands for the name of the twin's attribute, as it does in a rule's remedy.</summary>
    private const string NameMark = "{}";

    private readonly ILookup<string, FieldDraft> _described = described.ToLookup(
        field => field.Name,
        StringComparer.Ordinal
    );

    public void ToReusedMembers(IEnumerable<ShapeDraft> shapes)
    {
        foreach (var shape in shapes.Where(shape => shape.Kind == ShapeKind.Collection))
        {
            foreach (var member in shape.Fields.InOrder)
                member.Meaning ??= OriginalOf(member, shape)?.Meaning;
        }
    }

    public void ToTwins(IEnumerable<FieldDraft> attributes, Dictionary<string, string> openingsBySuffix)
    {
        foreach (var twin in attributes.Where(attribute => attribute.Meaning is null))
        {
            if (grouping.Stem(twin.Name) is not { } stem)
                continue;

            var suffix = twin.Name.Substring(stem.Length);
            var original = _described[stem].FirstOrDefault();
            if (original is null || !HoldsValuesOf(twin, original, suffix))
                continue;

            if (openingsBySuffix.TryGetValue(suffix, out var opening))
                twin.Meaning = $"{opening.Replace(NameMark, stem)} {original.Meaning}";
        }
    }

    /// <summary>A type takes the sentence of the attribute that it is named after.</summary>
    public void ToTypes(IEnumerable<ShapeDraft> shapes, IEnumerable<ValueFamily> families)
    {
        foreach (var shape in shapes)
            shape.Meaning = _described[shape.Title].FirstOrDefault(field => field.Members == shape)?.Meaning;

        // What "operations-supported" says of a printer is not true of the type of its values.
        foreach (var family in families.Where(family => grouping.Stem(family.Owner.Name) is null))
        {
            var namesakes = _described[family.Owner.Name];
            family.Meaning = namesakes
                .FirstOrDefault(field => field.Keywords == family || field.Enums == family)
                ?.Meaning;
        }
    }

    /// <summary>False for a "-supported" attribute that is a yes or no, a maximum, or a list of member names.</summary>
    private static bool HoldsValuesOf(FieldDraft twin, FieldDraft original, string suffix)
    {
        var listsValues = twin.Syntax.IsSet || twin.Syntax.Allows(Kind.RangeOfInteger);
        if (suffix == Conventions.SupportedSuffix && !listsValues)
            return false;

        if (twin.Syntax.Allows(Kind.RangeOfInteger) && original.Syntax.Allows(Kind.Integer))
            return true;

        var kinds = twin.Syntax.Alternatives.Select(alternative => alternative.Kind);
        return kinds.Any(kind => !kind.IsOutOfBand() && original.Syntax.Allows(kind));
    }

    /// <summary>A name alone proves nothing: a vendor's member "limit" is not the operation attribute.</summary>
    private static bool IsReuseOf(FieldDraft member, FieldDraft other)
    {
        if (member.Definition == other.Definition)
            return true;

        var type = TypeOf(member);
        return type is not null && type == TypeOf(other);
    }

    private static TypeDraft? TypeOf(FieldDraft field) => field.Keywords ?? field.Enums ?? (TypeDraft?)field.Members;

    private FieldDraft? OriginalOf(FieldDraft member, ShapeDraft collection)
    {
        var namesakes = _described[member.Name];
        var lenders = collection.RuleSources.Append(collection.Base);
        var borrowed = lenders.Select(lender => lender?.Find(member.Name)).FirstOrDefault(namesakes.Contains);
        return borrowed ?? namesakes.FirstOrDefault(other => IsReuseOf(member, other));
    }
}
