using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>Reads the registration template format of the PWG's "IANA Considerations" sections, with our additions.</summary>
internal sealed class TemplateReader
{
    private readonly TableBuilder _table;

    // The rows that the next one may be indented under.
    private readonly List<(int Indent, RowBuilder? Row)> _open = [];
    private SectionBuilder? _section;
    private bool _isAmongRows;
    private bool _awaitsValuesHeading;

    private TemplateReader(string file) => _table = new TableBuilder(file);

    public static Table Read(string file, string text)
    {
        var reader = new TemplateReader(file);
        foreach (var line in TemplateLines.Split(file, text))
        {
            if (line.Text.StartsWith(Headings.Format, StringComparison.OrdinalIgnoreCase))
            {
                if (
                    RowText.ParseNumber(line.Text.Substring(Headings.Format.Length).Trim())
                    is not (>= 1 and <= Table.FormatVersion)
                )
                {
                    return Table.Refused(
                        line.Position,
                        $"this release reads table format {Table.FormatVersion}; update the TypedIpp package"
                    );
                }

                continue;
            }

            reader.Read(line);
            if (reader._open.Count > Table.DeepestNesting + 1)
                return Table.Refused(line.Position, $"members nest more than {Table.DeepestNesting} deep");
        }

        return reader._table.Build();
    }

    private void Read(Line line)
    {
        if (Headings.Recognize(line.Text) is var (kind, subject))
        {
            Open(kind, subject, line);
        }
        else if (line.Text[0] is 'A' or 'a' && Headings.IsValuesLead(line.Text))
        {
            (_section, _awaitsValuesHeading) = (null, true);
        }
        else if (_section is null && _table.Source is null && RowText.IsWebAddress(line.Text))
        {
            _table.Source = line.Text;
        }
        else
        {
            _isAmongRows &= !line.FollowsGap;
            _isAmongRows = ReadRow(line);
        }
    }

    private void Open(SectionKind kind, string subject, Line line)
    {
        _section = _table.Open(kind, subject, line.Position);
        _open.Clear();
        (_isAmongRows, _awaitsValuesHeading) = (true, false);
    }

    /// <summary>Returns false for prose.</summary>
    private bool ReadRow(Line line)
    {
        if (_section?.Kind is SectionKind.Rules or SectionKind.Errata)
        {
            _section.Rows.Add(new RowBuilder(new Row(line.Position, line.Text)));
            return true;
        }

        var row = Split(line);
        var syntax =
            row.Detail.Length == 0 || _section?.Kind == SectionKind.Attributes
                ? null
                : SyntaxParser.Parse(row.Detail, out _);
        var definesValues = syntax is not null && (syntax.Allows(Kind.Keyword) || syntax.Allows(Kind.Enum));
        if (_awaitsValuesHeading && definesValues)
            Open(syntax!.Allows(Kind.Enum) ? SectionKind.Enums : SectionKind.Keywords, "", line);

        if (_section is null)
        {
            if ((syntax is not null && RowText.IsWord(row.Name)) || RuleParser.Parse(line.Text, out _) is not null)
            {
                _table.Report(
                    Cause.BadRow,
                    line.Position,
                    "this row stands under no heading; put one such as \"Job Template attributes:\" above it"
                );
            }

            return false;
        }

        _section.HasLostIndentation |= line.IsMarkdown;
        return _section.Kind switch
        {
            SectionKind.Attributes => ReadAttribute(line, row),
            SectionKind.Keywords or SectionKind.Enums => ReadValueRow(line, row, hasSyntax: syntax is not null),
            SectionKind.Operations or SectionKind.Objects => RowText.IsWord(row.Name)
            && (_isAmongRows || row.References.Count > 0)
                ? Add(row)
                : Reject(line, row, "a name"),
            SectionKind.References => ReadReference(line),
            SectionKind.GroupTypes or SectionKind.RequestLayouts or SectionKind.Conventions => Nest(line, row),
            _ => IsRangeTitle(row) || ReadNumbered(line, row, _section.Rows),
        };
    }

    /// <summary>Splits <c>name(mark) (detail) [reference]</c>.</summary>
    private static Row Split(Line line)
    {
        var text = line.Text;
        var references = RowText.TakeReferences(ref text);
        var marks = RowText.TakeMarks(ref text);
        var open = text.StartsWith("<", StringComparison.Ordinal) ? -1 : text.IndexOf('(');
        var detail = open < 0 ? "" : text.Substring(open + 1).TrimEnd();
        return new Row(line.Position, RowText.Squeeze(open < 0 ? text : text.Substring(0, open)))
        {
            Marks = marks,
            References = references,
            Detail = RowText.Squeeze(
                detail.EndsWith(")", StringComparison.Ordinal) ? detail.Substring(0, detail.Length - 1) : detail
            ),
            DetailPosition = line.Position.Shifted(open + 1),
        };
    }

    // "0x0400:0x04FF - Client Error:"
    private static bool IsRangeTitle(Row row) =>
        row.Name.Split(' ')[0].Split(':', '-') is [var low, var high]
        && RowText.ParseNumber(low) is not null
        && RowText.ParseNumber(high) is not null;

    private bool ReadAttribute(Line line, Row row)
    {
        if (
            row.IsLink
                ? !RowText.IsWebAddress(row.Name.Substring(1))
                : Grammar.IsAttributeName(row.Name) && RowText.IsWord(row.Name) && row.Detail.Length > 0
        )
        {
            return Nest(line, row);
        }

        if (Reject(line, row, "\"name (syntax)\""))
            Nest(line, null);
        return _isAmongRows;
    }

    /// <summary>Adds a row under the nearest one that is indented less. A null row stands for one that was rejected.</summary>
    private bool Nest(Line line, Row? row)
    {
        // A link always belongs to a collection, even where its indentation is lost.
        var isLink = row?.IsLink == true;
        while (_open is [.., var last] && last.Indent >= line.Indent && !(isLink && _open.Count == 1))
            _open.RemoveAt(_open.Count - 1);

        var siblings =
            _open is [.., var parent] ? parent.Row?.Children
            : isLink ? null
            : _section!.Rows;
        var builder = row is null || siblings is null ? null : new RowBuilder(row);
        if (builder is not null)
        {
            siblings!.Add(builder);
        }
        else if (row is not null)
        {
            _table.Report(
                Cause.BadRow,
                line.Position,
                $"{Wording.Quote(row.Name)} is left out, because no usable collection stands above it"
            );
        }

        if (!isLink)
            _open.Add((line.Indent, builder));
        return true;
    }

    private bool ReadValueRow(Line line, Row row, bool hasSyntax)
    {
        var owner = _open is [var only] ? only.Row : null;
        var isOutdented = _open.Count == 0 || line.Indent <= _open[0].Indent;
        if (
            Grammar.IsAttributeName(row.Name)
            && (hasSyntax || (row.Detail.Length > 0 && isOutdented && !line.IsMarkdown))
        )
        {
            _open.Clear();
            return Nest(line, row);
        }

        if (owner is null)
            return Reject(line, row, "\"attribute (syntax)\" before its values");
        if (row.IsLink && !RowText.IsWebAddress(row.Name.Substring(1)))
            return Add(row, owner.Children);
        if (_section!.Kind == SectionKind.Enums)
            return ReadNumbered(line, row, owner.Children);

        // A signature under a mail is made of words too, but has capitals and no reference.
        var words = row.Name.Split(' ');
        var isValue =
            words.Length == 1
                ? RowText.IsWord(row.Name)
                    && (
                        row.References.Count > 0
                        || Grammar.IsKeyword(row.Name)
                        || (_isAmongRows && (!isOutdented || line.IsMarkdown))
                    )
                : row.References.Count > 0
                    && Array.TrueForAll(words, word => Grammar.IsKeyword(word) && word.IndexOfAny(['-', '_']) > 0);
        if (!isValue)
            return Reject(line, row, "one keyword");
        if (words.Length > 1)
        {
            _table.Report(
                Cause.Note,
                line.Position,
                $"this line is read as {words.Length} keywords; put each on a line of its own"
            );
        }

        return Array.TrueForAll(words, word => Add(row with { Name = word }, owner.Children));
    }

    private bool ReadNumbered(Line line, Row row, List<RowBuilder> siblings)
    {
        var words = row.Name.Split([' '], 2);
        var name = words.Length > 1 ? words[1] : "";
        if (
            RowText.ParseNumber(words[0]) is null
            || !(RowText.IsWord(name) || RowText.IsPlaceholder(name) || (name.Length == 0 && row.Marks != Marks.None))
        )
        {
            return Reject(line, row, "a number and a name");
        }

        return RowText.IsPlaceholder(name) || Add(row with { Number = words[0], Name = name, Detail = "" }, siblings);
    }

    private bool ReadReference(Line line)
    {
        var text = RowText.Squeeze(line.Text);
        var space = text.LastIndexOf(' ');
        return space > 0 && RowText.IsWebAddress(text.Substring(space + 1))
            ? Add(
                new Row(line.Position, RowText.Reference(text.Substring(0, space)))
                {
                    Detail = text.Substring(space + 1),
                }
            )
            : Reject(line, new Row(line.Position, text), "a label and an https address");
    }

    private bool Add(Row row, List<RowBuilder>? siblings = null)
    {
        (siblings ?? _section!.Rows).Add(new RowBuilder(row));
        return true;
    }

    /// <summary>Reports a line that is no row: as a fault if it was meant to be one, and otherwise as prose.</summary>
    private bool Reject(Line line, Row row, string expected)
    {
        var firstWord = row.Name.Split(' ')[0];
        var wasMeantAsRow =
            row.References.Count > 0
            || (row.Detail.Length > 0 && SyntaxParser.Parse(row.Detail, out _) is not null)
            || (
                _isAmongRows
                && !line.Text.EndsWith(".", StringComparison.Ordinal)
                && !line.Text.EndsWith(":", StringComparison.Ordinal)
            )
            || (
                Grammar.IsKeyword(firstWord)
                && firstWord.IndexOf('-') > 0
                && row.Name.Count(character => character == ' ') < 3
            );

        if (!wasMeantAsRow)
        {
            _table.Report(Cause.Note, line.Position, $"{Wording.Quote(line.Text)} is taken for prose and passed over");
        }
        else if (line.Text.IndexOf('\uFFFD') is >= 0 and var odd)
        {
            _table.Report(
                Cause.BadRow,
                line.Position.Shifted(odd),
                "this row is left out, because it has a byte that is not UTF-8; save the file as UTF-8"
            );
        }
        else
        {
            _table.Report(
                Cause.BadRow,
                line.Position,
                $"{Wording.Quote(RowText.Squeeze(line.Text))} is left out: expected {expected}"
            );
        }

        return _isAmongRows = wasMeantAsRow;
    }
}
