using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>
/// Reads the lines under one heading of a template. Templates are pasted from specifications and mails, so prose
/// stands between the rows. Prose is passed over with a note, and a faulty row with a warning.
/// </summary>
internal sealed class SectionReader(TableBuilder table, SectionBuilder section)
{
    /// <summary>What a decoder puts in place of a byte that is not UTF-8.</summary>
    private const char ReplacementCharacter = '\uFFFD';

    /// <summary>A longer line that starts with an IPP name is a sentence about that name.</summary>
    private const int MostWordsInFaultyRow = 3;

    private readonly RowOutline _outline = new(table, section);

    /// <summary>Among keywords and enums, the attribute whose values are being listed.</summary>
    private RowBuilder? _attribute;
    private int _attributeIndent;

    /// <summary>Whether the current line directly follows the heading or a row, and not a gap or prose.</summary>
    private bool _isAmongRows = true;

    /// <summary>What a line was meant to be. A faulty row still counts as a row.</summary>
    private enum LineRole
    {
        Row,
        Prose,
    }

    public bool NestsTooDeep => _outline.Depth > Table.DeepestNesting;

    /// <summary>The syntax in a row's brackets, or null if they hold none.</summary>
    public static Syntax? SyntaxOf(Row row)
    {
        if (row.Detail.Length == 0)
            return null;

        return SyntaxParser.Parse(row.Detail, out _);
    }

    public void Read(TemplateLine line)
    {
        if (section.Kind.HoldsSentences())
        {
            Add(section.Rows, new Row(line.Position, line.Text));
            return;
        }

        if (section.Kind == SectionKind.Meanings)
        {
            ReadMeaning(line);
            return;
        }

        if (line.IsMarkdown)
            section.HasLostIndentation = true;

        if (line.FollowsGap)
            _isAmongRows = false;

        var role = ReadRow(line, line.ToRow());
        _isAmongRows = role == LineRole.Row;
    }

    private LineRole ReadRow(TemplateLine line, Row row) =>
        section.Kind switch
        {
            SectionKind.Attributes => ReadAttribute(line, row),
            SectionKind.Keywords or SectionKind.Enums => ReadAttributeOrValue(line, row),
            SectionKind.Operations or SectionKind.Objects => ReadName(line, row),
            SectionKind.References => ReadReference(line),
            SectionKind.ResponseLayouts => Nest(line, row),
            SectionKind.GroupTypes or SectionKind.RequestLayouts or SectionKind.Conventions => Nest(line, row),
            SectionKind.EverydayWords or SectionKind.KeptNames => Nest(line, row),
            _ => ReadStatusOrTag(line, row),
        };

    private LineRole ReadAttribute(TemplateLine line, Row row)
    {
        var isDefinition = RowText.IsAttributeName(row.Name) && row.Detail.Length > 0;
        if (isDefinition || IsLinkToAttribute(row))
            return Nest(line, row);

        var role = Reject(line, row, expected: "\"name (syntax)\"");
        if (role == LineRole.Row)
            _outline.AddRejected(line.Indent);

        return role;
    }

    private LineRole Nest(TemplateLine line, Row row)
    {
        _outline.Add(row, line.Indent);
        return LineRole.Row;
    }

    private LineRole ReadAttributeOrValue(TemplateLine line, Row row)
    {
        if (StartsValueList(line, row))
        {
            _attribute = new RowBuilder(row);
            _attributeIndent = line.Indent;
            section.Rows.Add(_attribute);
            return LineRole.Row;
        }

        if (_attribute is null)
            return Reject(line, row, expected: "\"attribute (syntax)\" before its values");

        if (IsLinkToAttribute(row))
            return Add(_attribute.Children, row);

        if (section.Kind == SectionKind.Enums)
            return ReadNumbered(line, row, _attribute.Children);

        return ReadKeywords(line, row, _attribute.Children);
    }

    private bool StartsValueList(TemplateLine line, Row row)
    {
        if (row.Detail.Length == 0 || !Grammar.IsAttributeName(row.Name))
            return false;

        // A keyword may have its category in brackets. Only the indentation tells that from a misspelt syntax.
        return SyntaxOf(row) is not null || !CouldBeValue(line);
    }

    /// <summary>Whether a line is indented under the attribute, or may have been before Markdown lost that.</summary>
    private bool CouldBeValue(TemplateLine line)
    {
        var isIndented = _attribute is not null && line.Indent > _attributeIndent;
        return isIndented || line.IsMarkdown;
    }

    private LineRole ReadKeywords(TemplateLine line, Row row, List<RowBuilder> values)
    {
        if (IsOneKeyword(line, row))
            return Add(values, row);

        var words = row.Name.Split(' ');
        var isList = words.Length > 1 && row.References.Count > 0 && words.All(IsCompoundKeyword);
        if (!isList)
            return Reject(line, row, expected: "one keyword");

        table.Report(
            Cause.Note,
            line.Position,
            $"this line is read as {words.Length} keywords; put each on a line of its own"
        );
        foreach (var word in words)
            Add(values, row with { Name = word });

        return LineRole.Row;
    }

    private bool IsOneKeyword(TemplateLine line, Row row)
    {
        if (!RowText.IsWord(row.Name))
            return false;

        if (row.References.Count > 0 || Grammar.IsKeyword(row.Name))
            return true;

        // A signature under a mail is a word with capitals and no reference too, so the word's place decides.
        return _isAmongRows && CouldBeValue(line);
    }

    private LineRole ReadName(TemplateLine line, Row row)
    {
        var looksLikeRow = _isAmongRows || row.References.Count > 0;
        if (looksLikeRow && RowText.IsWord(row.Name))
            return Add(section.Rows, row);

        return Reject(line, row, expected: "a name");
    }

    private LineRole ReadStatusOrTag(TemplateLine line, Row row)
    {
        if (IsRangeTitle(row))
            return LineRole.Row;

        return ReadNumbered(line, row, section.Rows);
    }

    /// <summary>Reads a row such as <c>0x0400 client-error-bad-request</c>.</summary>
    private LineRole ReadNumbered(TemplateLine line, Row row, List<RowBuilder> siblings)
    {
        var number = RowText.FirstWord(row.Name);
        var name = row.Name.Substring(number.Length).TrimStart();
        var hasNumber = RowText.ParseNumber(number) is not null;
        if (hasNumber && RowText.IsPlaceholder(name))
            return LineRole.Row;

        // A row that only marks a number, as in "14(deprecated)", needs no name.
        var onlyMarksNumber = name.Length == 0 && row.Marks != Marks.None;
        if (hasNumber && (RowText.IsWord(name) || onlyMarksNumber))
            return Add(siblings, row with { Number = number, Name = name, Detail = "" });

        return Reject(line, row, expected: "a number and a name");
    }

    private void ReadMeaning(TemplateLine line)
    {
        var (name, sentence) = MeaningLines.Split(line.Text);
        var row = new Row(line.Position, name) { Detail = sentence };
        if (MeaningLines.IsPath(name) && line.Text.IndexOf(ReplacementCharacter) < 0)
        {
            Nest(line, row);
            return;
        }

        // Prose is a fault here, since it is most likely the rest of a wrapped sentence.
        ReportFaultyRow(line, expected: "\"name: sentence\" on one line");
        _outline.AddRejected(line.Indent);
    }

    private LineRole ReadReference(TemplateLine line)
    {
        var text = RowText.CollapseSpaces(line.Text);
        var lastSpace = text.LastIndexOf(' ');
        var address = text.Substring(lastSpace + 1);
        if (lastSpace <= 0 || !RowText.IsWebAddress(address))
            return Reject(line, new Row(line.Position, text), expected: "a label and an https address");

        var label = RowText.Reference(text.Substring(0, lastSpace));
        return Add(section.Rows, new Row(line.Position, label) { Detail = address });
    }

    /// <summary>Reports a line that is no row: as a fault if it was meant to be one, and otherwise as prose.</summary>
    private LineRole Reject(TemplateLine line, Row row, string expected)
    {
        if (!WasMeantAsRow(line, row))
        {
            table.Report(Cause.Note, line.Position, $"{Wording.Quote(line.Text)} is taken for prose and passed over");
            return LineRole.Prose;
        }

        return ReportFaultyRow(line, expected);
    }

    private LineRole ReportFaultyRow(TemplateLine line, string expected)
    {
        var badByte = line.Text.IndexOf(ReplacementCharacter);
        if (badByte >= 0)
        {
            table.Report(
                Cause.BadRow,
                line.Position.Shifted(badByte),
                "this row is left out, because it has a byte that is not UTF-8; save the file as UTF-8"
            );
            return LineRole.Row;
        }

        var quoted = Wording.Quote(RowText.CollapseSpaces(line.Text));
        table.Report(Cause.BadRow, line.Position, $"{quoted} is left out: expected {expected}");
        return LineRole.Row;
    }

    private bool WasMeantAsRow(TemplateLine line, Row row)
    {
        if (row.References.Count > 0 || SyntaxOf(row) is not null)
            return true;

        var endsLikeSentence = line.Text[line.Text.Length - 1] is '.' or ':';
        if (_isAmongRows && !endsLikeSentence)
            return true;

        var firstWord = RowText.FirstWord(row.Name);
        var startsWithIppName = Grammar.IsKeyword(firstWord) && firstWord.IndexOf('-') > 0;
        return startsWithIppName && RowText.CountWords(row.Name) <= MostWordsInFaultyRow;
    }

    private static LineRole Add(List<RowBuilder> siblings, Row row)
    {
        siblings.Add(new RowBuilder(row));
        return LineRole.Row;
    }

    // A mail puts web addresses in angle brackets too.
    private static bool IsLinkToAttribute(Row row) => row.IsLink && !RowText.IsWebAddress(row.Name.Substring(1));

    // No plain English word is one.
    private static bool IsCompoundKeyword(string word) => Grammar.IsKeyword(word) && word.IndexOfAny(['-', '_']) > 0;

    /// <summary>Whether a row titles a range of codes, as <c>0x0400:0x04FF - Client Error:</c> does.</summary>
    private static bool IsRangeTitle(Row row)
    {
        var bounds = RowText.FirstWord(row.Name).Split(':', '-');
        return bounds.Length == 2 && bounds.All(bound => RowText.ParseNumber(bound) is not null);
    }
}
