using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>The headings of the text format: how they are recognised, and how they are written.</summary>
internal static class Headings
{
    /// <summary>The first line of the two-line heading of keywords and of enums.</summary>
    public const string ValuesLead = "Attributes (attribute syntax)";

    public const string Format = "Table format:";

    private const int LongestHeading = 4000;

    // The first spelling of each kind is the one that is written.
    private static readonly (SectionKind Kind, string Text)[] Fixed =
    [
        (SectionKind.Keywords, "Keyword Attribute Value"),
        (SectionKind.Keywords, "Keyword Attribute Values"),
        (SectionKind.Enums, "Enum Value  Enum Symbolic Name"),
        (SectionKind.Enums, "Enum Attribute Values"),
        (SectionKind.Enums, "Enum Attribute Value"),
        (SectionKind.Operations, "Operation Name"),
        (SectionKind.Operations, "Operations"),
        (SectionKind.StatusCodes, "Value  Status Code Name"),
        (SectionKind.StatusCodes, "Status Codes"),
        (SectionKind.Objects, "Object Name"),
        (SectionKind.Objects, "Objects"),
        (SectionKind.GroupTags, "Attribute Group Value  Symbolic Name"),
        (SectionKind.GroupTags, "Attribute Group Tags"),
        (SectionKind.OutOfBandTags, "Out-of-Band Value  Symbolic Name"),
        (SectionKind.OutOfBandTags, "Out-of-Band Attribute Value Tags"),
        (SectionKind.SyntaxTags, "Attribute Syntax Value  Symbolic Name"),
        (SectionKind.SyntaxTags, "Attribute Syntaxes"),
        (SectionKind.References, "References:"),
        (SectionKind.Errata, "Errata:"),
        (SectionKind.GroupTypes, "Group types:"),
        (SectionKind.RequestLayouts, "Request layouts:"),
        (SectionKind.Conventions, "Conventions:"),
    ];

    private static readonly Dictionary<string, SectionKind> ByText = Fixed.ToDictionary(
        entry => RowText.Squeeze(entry.Text),
        entry => entry.Kind,
        StringComparer.OrdinalIgnoreCase
    );

    public static (SectionKind Kind, string Subject)? Recognize(string line)
    {
        if (line.Length > LongestHeading || line[line.Length - 1] is ']' or ')' or '"')
            return null;

        var text = WithoutReferenceColumn(RowText.Squeeze(line));
        if (text.StartsWith(ValuesLead + " ", StringComparison.OrdinalIgnoreCase))
            text = text.Substring(ValuesLead.Length + 1);

        // In lower case and without a colon, a single word is a keyword value.
        var bare = text.TrimEnd(':', ' ');
        if (ByText.TryGetValue(text, out var kind) || ByText.TryGetValue(bare, out kind))
            return text.IndexOfAny([' ', ':']) < 0 && char.IsLower(text[0]) ? null : (kind, "");

        var space = bare.LastIndexOf(' ');
        if (space < 0 || (bare == text && bare.Count(character => character == ' ') > 2))
            return null;
        return bare.Substring(space + 1).ToUpperInvariant() switch
        {
            "ATTRIBUTES" or "ATTRIBUTE" => (SectionKind.Attributes, bare.Substring(0, space)),
            "RULES" => (SectionKind.Rules, bare.Substring(0, space)),
            _ => null,
        };
    }

    public static bool IsValuesLead(string line) =>
        WithoutReferenceColumn(RowText.Squeeze(line))
            .TrimEnd(':')
            .Equals(ValuesLead, StringComparison.OrdinalIgnoreCase);

    public static string Write(Section section) =>
        section.Kind switch
        {
            SectionKind.Attributes => $"{Wording.Printable(section.Subject)} attributes:",
            SectionKind.Rules => $"{Wording.Printable(section.Subject)} rules:",
            SectionKind.Keywords or SectionKind.Enums => $"{ValuesLead}\n  {TextOf(section.Kind)}",
            _ => TextOf(section.Kind),
        };

    private static string TextOf(SectionKind kind) => Fixed.First(entry => entry.Kind == kind).Text;

    private static string WithoutReferenceColumn(string text) =>
        text.LastIndexOf(' ') is > 0 and var space
        && text.Substring(space + 1).ToUpperInvariant() is "REFERENCE" or "REFERENCES"
            ? text.Substring(0, space)
            : text;
}
