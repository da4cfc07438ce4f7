using TypedIpp.Core.Protocol;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>A generated group class, and the registry sections that make it up.</summary>
internal sealed record GroupType(string Name, int Tag, Side Side, IReadOnlyList<string> Sections, string Reference)
{
    /// <summary>Reads a built-in row such as <c>job-template (0x02, request)</c>, and the sections under it.</summary>
    public static GroupType Parse(Row row)
    {
        var details = Grouping.SplitList(row.Detail);
        var tagText = details[0];
        var sideText = details[1];

        var tag = RowText.ParseNumber(tagText)!.Value;
        var side = sideText == "request" ? Side.Request : Side.Description;
        var sections = row.Children.Select(child => child.Name).ToArray();
        return new GroupType(row.Name, tag, side, sections, row.FirstReference);
    }
}
