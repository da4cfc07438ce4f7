using System.Text;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Derives the attributes that say in another form what others say.</summary>
internal static class Twins
{
    private const string Finishings = "finishings-supported";
    private const string Templates = "finishing-template-supported";
    private const string Urf = "urf-supported";
    private const string UrfResolutions = "RS";
    private const string NoFinishing = "none";

    public static void Follow(Draft draft)
    {
        foreach (var (name, leader) in NameList.Follows.Rows)
        {
            if (draft.ChosenValues(leader) is not [_, ..] values)
                continue;

            var tag = draft.Values(name).FirstOrDefault().Tag;
            draft.Derive(name, values.Select(value => tag == IppTag.None ? value : Retag(value, tag)));
        }
    }

    public static void Derive(Draft draft)
    {
        foreach (var (name, leader) in NameList.OneForEach.Rows)
        {
            if (draft.Values(name) is [var pattern])
                draft.Derive(name, draft.Values(leader).Select(value => Fill(pattern, value)));
        }

        DeriveFinishings(draft);
        DeriveUrfResolutions(draft);
    }

    private static IppValue Retag(IppValue value, IppTag tag) =>
        value.AsString() is { } text ? IppValue.FromString(tag, text) : value;

    private static IppValue Fill(IppValue pattern, IppValue value)
    {
        // A tray's description is ASCII, and has ";" and "=" as its separators.
        var name = Uri.EscapeDataString(value.AsString() ?? "");
        var text = Encoding.UTF8.GetString(pattern.GetBytes()).Replace("{}", name, StringComparison.Ordinal);
        return IppValue.FromBytes(pattern.Tag, Encoding.UTF8.GetBytes(text));
    }

    private static void DeriveFinishings(Draft draft)
    {
        const string Database = "finishings-col-database";
        const string Template = "finishing-template";

        var registered = draft.Shape.Find(Finishings)?.Values;
        var names = draft.Values(Finishings).Select(value => registered?.Find(value.AsInteger() ?? 0)?.Name);
        var ofEnums = names.OfType<string>().Prepend(NoFinishing).Select(IppValue.FromKeyword);
        var ofEntries = draft.ChosenValues(Database).SelectMany(entry => entry.AsCollection()?[Template]?.Values ?? []);
        draft.Derive(Templates, ofEnums.Concat(ofEntries).Distinct());

        var entries = draft
            .Values(Templates)
            .Select(template => IppValue.FromCollection(new() { { Template, template } }));
        draft.Derive(Database, entries);
    }

    private static void DeriveUrfResolutions(Draft draft)
    {
        var resolutions = draft.Values("printer-resolution-supported").Select(value => value.AsResolution());
        var dots = resolutions.OfType<IppResolution>().Select(resolution => resolution.CrossFeed).Distinct().Order();
        var keyword = UrfResolutions + string.Join('-', dots);
        if (keyword == UrfResolutions)
            return;

        var others = draft.Strings(Urf).Where(value => !value.StartsWith(UrfResolutions, StringComparison.Ordinal));
        draft.Derive(Urf, others.Append(keyword).Select(IppValue.FromKeyword));
    }
}
