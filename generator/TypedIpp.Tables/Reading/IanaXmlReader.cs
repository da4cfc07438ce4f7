using System.Text;
using System.Xml;

namespace TypedIpp.Tables.Reading;

/// <summary>
/// Reads IANA's ipp-registrations.xml, of any edition. Only its date and its records are read; notes and people are prose.
/// </summary>
/// <param name="file">The file's name, for positions.</param>
/// <param name="xml">The file from its first tag on, since XML allows no space before its declaration.</param>
/// <param name="skippedLines">How many empty lines stand before that tag.</param>
internal sealed class IanaXmlReader(string file, XmlReader xml, int skippedLines)
{
    private static readonly string[] Openings = ["<?xml", "<!", "<registry"];

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
    };

    private readonly TableBuilder _table = new(file);
    private readonly List<RegistryRecord> _records = [];

    /// <summary>The part of the registry that the latest title names, if it names one.</summary>
    private SectionKind? _kindFromTitle;

    private IXmlLineInfo LineInfo => (IXmlLineInfo)xml;

    private Position Here => new(file, LineInfo.LineNumber + skippedLines, LineInfo.LinePosition);

    public static bool Recognizes(string text)
    {
        var trimmed = text.TrimStart();
        return Array.Exists(Openings, opening => trimmed.StartsWith(opening, StringComparison.Ordinal));
    }

    public static Table Read(string file, string text)
    {
        var trimmed = text.TrimStart();
        var skippedLines = CountLinesBefore(text, text.Length - trimmed.Length);
        try
        {
            using var xml = XmlReader.Create(new StringReader(trimmed), Settings);
            return new IanaXmlReader(file, xml, skippedLines).ReadAll();
        }
        catch (XmlException exception)
        {
            return RefuseDtd(file, text) ?? RefuseBadXml(file, exception, skippedLines);
        }
    }

    /// <summary>Returns null if the text has no DTD.</summary>
    private static Table? RefuseDtd(string file, string text)
    {
        var offset = text.IndexOf("<!DOCTYPE", StringComparison.OrdinalIgnoreCase);
        if (offset < 0)
            return null;

        var line = CountLinesBefore(text, offset) + 1;
        return Table.Refused(
            new Position(file, line, 1),
            "a DTD is not allowed; if this is a saved web page, download the registry's XML instead"
        );
    }

    private static Table RefuseBadXml(string file, XmlException exception, int skippedLines)
    {
        // An exception that has no position gives 0 for both.
        var line = Math.Max(1, exception.LineNumber) + skippedLines;
        var column = Math.Max(1, exception.LinePosition);
        var reason = exception.Message.TrimEnd('.');
        return Table.Refused(new Position(file, line, column), $"the XML is not usable: {reason}");
    }

    private static int CountLinesBefore(string text, int offset) =>
        text.Take(offset).Count(character => character == '\n');

    private static Column? ColumnOf(string element) =>
        element switch
        {
            "collection" => Column.Collection,
            "name" => Column.Name,
            "member_attribute" => Column.Member,
            "sub-member_attribute" => Column.SubMember,
            "syntax" => Column.Syntax,
            "attribute" => Column.Attribute,
            "value" => Column.Value,
            "type" => Column.Type,
            "section" => Column.Section,
            _ => null,
        };

    private static string LabelOf(string? type, string target, string text)
    {
        if (type == "rfc")
            return target.ToUpperInvariant();

        var label = RowText.Reference(RowText.UndoTypography(text));
        return label.Length > 0 ? label : target;
    }

    private Table ReadAll()
    {
        while (MoveNext())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;

            switch (xml.LocalName)
            {
                case "registry":
                    _kindFromTitle = null;
                    break;
                case "title":
                    _kindFromTitle = ReadTitle();
                    break;
                case "updated":
                    _table.Edition ??= RowText.Edition(ReadText());
                    break;
                case "record":
                    Add(ReadRecord());
                    break;
            }
        }

        return RegistryBuilder.Build(_table, _records);
    }

    private SectionKind? ReadTitle()
    {
        var title = ReadText().Trim();
        if (title.Length == 0)
            return null;

        return Headings.Recognize(title)?.Kind;
    }

    private void Add(RegistryRecord record)
    {
        if (KindOf(record) is not { } kind || !kind.IsPartOfRegistry())
        {
            _table.Report(
                Cause.BadRow,
                record.Position,
                "this record is left out: it is in no part of the IPP registry that is known"
            );
            return;
        }

        record.Kind = kind;
        _records.Add(record);
    }

    /// <summary>Attributes and their values are told by their columns. Any other record needs a title.</summary>
    private SectionKind? KindOf(RegistryRecord record)
    {
        if (record.Has(Column.Collection))
            return SectionKind.Attributes;

        if (!record.Has(Column.Attribute))
            return _kindFromTitle;

        if (_kindFromTitle is SectionKind.Keywords or SectionKind.Enums)
            return _kindFromTitle;

        if (record[Column.Syntax].Contains("enum"))
            return SectionKind.Enums;

        return SectionKind.Keywords;
    }

    private RegistryRecord ReadRecord()
    {
        var record = new RegistryRecord(Here);
        if (xml.IsEmptyElement)
            return record;

        var depth = xml.Depth;
        while (MoveNextInside(depth))
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;

            if (xml.LocalName == "xref")
                ReadReference(record);
            else if (ColumnOf(xml.LocalName) is { } column)
                record.Set(column, ReadCell());
        }

        return record;
    }

    private Cell ReadCell()
    {
        // The reader stands on the element's name, and the text starts after that and the ">".
        var start = Here.Shifted(xml.Name.Length + 1);
        return Cell.Clean(ReadText(), start);
    }

    /// <summary>Reads an element such as <c>&lt;xref type="rfc" data="rfc8011"/&gt;</c>.</summary>
    private void ReadReference(RegistryRecord record)
    {
        var type = xml.GetAttribute("type");
        var target = xml.GetAttribute("data")?.Trim() ?? "";
        var text = ReadText();

        var label = LabelOf(type, target, text);
        if (label.Length == 0)
            return;

        var oneWord = RowText.UndoTypography(label).Replace(" ", "");
        var address = RowText.IsWebAddress(target) ? target : null;
        record.References.Add(new RegistryReference(oneWord, address));
    }

    /// <summary>Reads to the end of the current element, and returns all the text in it.</summary>
    private string ReadText()
    {
        if (xml.IsEmptyElement)
            return "";

        var text = new StringBuilder();
        var depth = xml.Depth;
        while (MoveNextInside(depth))
        {
            if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                text.Append(xml.Value);
        }

        return text.ToString();
    }

    /// <summary>Moves to the next node. Returns false at the end of the element that has the given depth.</summary>
    private bool MoveNextInside(int depth)
    {
        var hasMoved = MoveNext();
        return hasMoved && xml.Depth > depth;
    }

    private bool MoveNext()
    {
        var hasMoved = xml.Read();
        if (hasMoved && xml.Depth > Table.DeepestNesting)
        {
            throw new XmlException(
                $"elements nest more than {Table.DeepestNesting} deep.",
                innerException: null,
                LineInfo.LineNumber,
                LineInfo.LinePosition
            );
        }

        return hasMoved;
    }
}
