using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>What a heading says. Only attributes and rules have a subject, such as "Job Template".</summary>
internal sealed record Heading(SectionKind Kind, string Subject);

/// <summary>The headings of the text format: how they are recognised, and how they are written.</summary>
internal static class Headings
{
    /// <summary>Starts the line that gives the version of the format.</summary>
    public const string Format = "Table format:";

    /// <summary>Starts the line that says which edition of the registry a table is.</summary>
    public const string Edition = "Edition:";

    /// <summary>The first line of the two-line heading of keywords and of enums.</summary>
    private const string ValuesFirstLine = "Attributes (attribute syntax)";

    private const int LongestHeading = 4000;

    /// <summary>A longer line that ends in "attributes" or "rules" is prose, unless it has a colon.</summary>
    private const int MostWordsWithoutColon = 3;

    // The first spelling of each kind is the one that is written.
    private static readonly (SectionKind Kind, string Text)[] Spellings =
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
        (SectionKind.ResponseLayouts, "Response layouts:"),
        (SectionKind.Conventions, "Conventions:"),
        (SectionKind.EverydayWords, "Everyday words:"),
        (SectionKind.KeptNames, "Kept names:"),
        (SectionKind.Meanings, "Meanings:"),
    ];

    private static readonly Dictionary<string, SectionKind> KindBySpelling = Spellings.ToDictionary(
        spelling => RowText.CollapseSpaces(spelling.Text),
        spelling => spelling.Kind,
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Returns null if the line is no heading. The line must not be blank.</summary>
    public static Heading? Recognize(string line)
    {
        var endsLikeRow = line[line.Length - 1] is ']' or ')' or '"';
        if (endsLikeRow || line.Length > LongestHeading)
            return null;

        var text = WithoutReferenceColumn(RowText.CollapseSpaces(line));

        // Both lines of a two-line heading may stand on one.
        if (text.StartsWith(ValuesFirstLine + " ", StringComparison.OrdinalIgnoreCase))
            text = text.Substring(ValuesFirstLine.Length + 1);

        var withoutColon = text.TrimEnd(':', ' ');
        var kind = FindKind(text) ?? FindKind(withoutColon);
        if (kind is null)
            return RecognizeWithSubject(withoutColon, hasColon: withoutColon != text);

        // In lower case and without a colon, a single word such as "operations" is a keyword value.
        var isSingleWord = text.IndexOfAny([' ', ':']) < 0;
        if (isSingleWord && char.IsLower(text[0]))
            return null;

        return new Heading(kind.Value, Subject: "");
    }

    /// <summary>Whether a line is the first of the two-line heading of keywords and of enums.</summary>
    public static bool StartsValuesHeading(string line)
    {
        // This is asked of every row, so most are turned away before any text is copied.
        if (line[0] is not ('A' or 'a'))
            return false;

        var text = WithoutReferenceColumn(RowText.CollapseSpaces(line));
        return text.TrimEnd(':').Equals(ValuesFirstLine, StringComparison.OrdinalIgnoreCase);
    }

    public static string Write(Section section) =>
        section.Kind switch
        {
            SectionKind.Attributes => $"{Wording.Printable(section.Subject)} attributes:",
            SectionKind.Rules => $"{Wording.Printable(section.Subject)} rules:",
            SectionKind.Keywords or SectionKind.Enums => $"{ValuesFirstLine}\n  {SpellingOf(section.Kind)}",
            _ => SpellingOf(section.Kind),
        };

    /// <summary>Recognises "Job Template attributes" and "Job Template rules".</summary>
    private static Heading? RecognizeWithSubject(string text, bool hasColon)
    {
        var lastSpace = text.LastIndexOf(' ');
        if (lastSpace < 0)
            return null;

        if (!hasColon && RowText.CountWords(text) > MostWordsWithoutColon)
            return null;

        var subject = text.Substring(0, lastSpace);
        var lastWord = text.Substring(lastSpace + 1);
        return lastWord.ToUpperInvariant() switch
        {
            "ATTRIBUTES" or "ATTRIBUTE" => new Heading(SectionKind.Attributes, subject),
            "RULES" => new Heading(SectionKind.Rules, subject),
            _ => null,
        };
    }

    private static SectionKind? FindKind(string text) => KindBySpelling.TryGetValue(text, out var kind) ? kind : null;

    private static string SpellingOf(SectionKind kind) => Spellings.First(spelling => spelling.Kind == kind).Text;

    /// <summary>Drops the word "Reference", with which a template titles the column on the right.</summary>
    private static string WithoutReferenceColumn(string text)
    {
        var lastSpace = text.LastIndexOf(' ');
        if (lastSpace <= 0)
            return text;

        var lastWord = text.Substring(lastSpace + 1).ToUpperInvariant();
        if (lastWord is "REFERENCE" or "REFERENCES")
            return text.Substring(0, lastSpace);

        return text;
    }
}
