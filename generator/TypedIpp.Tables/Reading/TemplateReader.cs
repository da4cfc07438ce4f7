using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;

namespace TypedIpp.Tables.Reading;

/// <summary>
/// Reads the registration template format of the PWG's "IANA Considerations" sections, with our additions.
/// This class finds the headings, and a <see cref="SectionReader"/> reads the lines under each.
/// </summary>
internal sealed class TemplateReader
{
    private readonly TableBuilder _table;
    private SectionReader? _section;

    /// <summary>Whether the first line of the heading of keywords or enums was read, but not the second.</summary>
    private bool _isValuesHeadingUnfinished;

    private TemplateReader(string file) => _table = new TableBuilder(file);

    public static Table Read(string file, string text)
    {
        var lines = TemplateLines.Split(file, text);
        return new TemplateReader(file).ReadAll(lines);
    }

    private static bool IsFormatLine(TemplateLine line) =>
        line.Text.StartsWith(Headings.Format, StringComparison.OrdinalIgnoreCase);

    private static bool IsKnownFormat(TemplateLine line)
    {
        var version = line.Text.Substring(Headings.Format.Length).Trim();
        return RowText.ParseNumber(version) is >= 1 and <= Table.FormatVersion;
    }

    /// <summary>The kind of section that lists the values of a syntax, or null if its values are not listed.</summary>
    private static SectionKind? ValueSectionFor(Syntax? syntax)
    {
        if (syntax is null)
            return null;

        if (syntax.Allows(Kind.Enum))
            return SectionKind.Enums;

        if (syntax.Allows(Kind.Keyword))
            return SectionKind.Keywords;

        return null;
    }

    private Table ReadAll(IEnumerable<TemplateLine> lines)
    {
        foreach (var line in lines)
        {
            if (!IsFormatLine(line))
            {
                ReadLine(line);
            }
            else if (!IsKnownFormat(line))
            {
                return Table.Refused(
                    line.Position,
                    $"this release reads table format {Table.FormatVersion}; update the TypedIpp package"
                );
            }

            if (_section is { NestsTooDeep: true })
                return Table.Refused(line.Position, $"members nest more than {Table.DeepestNesting} deep");
        }

        return _table.Build();
    }

    private void ReadLine(TemplateLine line)
    {
        if (!line.HasSentence && Headings.Recognize(line.Text) is { } heading)
        {
            Open(heading, line.Position);
        }
        else if (Headings.StartsValuesHeading(line.Text))
        {
            _section = null;
            _isValuesHeadingUnfinished = true;
        }
        else if (_section is not null)
        {
            _section.Read(line);
        }
        else
        {
            ReadOutsideSection(line);
        }
    }

    private SectionReader Open(Heading heading, Position position)
    {
        var section = _table.Open(heading.Kind, heading.Subject, position);
        _section = new SectionReader(_table, section);
        _isValuesHeadingUnfinished = false;
        return _section;
    }

    private void ReadOutsideSection(TemplateLine line)
    {
        if (_table.Source is null && RowText.IsWebAddress(line.Text))
        {
            _table.Source = line.Text;
            return;
        }

        if (_table.Edition is null && line.Text.StartsWith(Headings.Edition, StringComparison.OrdinalIgnoreCase))
        {
            _table.Edition = RowText.Edition(line.Text.Substring(Headings.Edition.Length));
            return;
        }

        // Where the heading's second line is missing, the first attribute's syntax tells keywords from enums.
        var row = line.ToRow();
        var syntax = SectionReader.SyntaxOf(row);
        if (_isValuesHeadingUnfinished && ValueSectionFor(syntax) is { } kind)
        {
            var section = Open(new Heading(kind, Subject: ""), line.Position);
            section.Read(line);
            return;
        }

        var isAttribute = syntax is not null && RowText.IsWord(row.Name);
        if (isAttribute || RuleParser.Parse(line.Text, out _) is not null)
        {
            _table.Report(
                Cause.BadRow,
                line.Position,
                "this row stands under no heading; put one such as \"Job Template attributes:\" above it"
            );
        }
    }
}
