using System.Text;
using System.Xml;

namespace TypedIpp.Tables.Reading;

/// <summary>Reads IANA's ipp-registrations.xml, of any edition. Only records are read; notes and people are prose.</summary>
internal sealed class IanaXmlReader(string file, XmlReader xml, int skippedLines)
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
    };

    private readonly TableBuilder _table = new(file);
    private readonly List<(SectionKind, RegistryRecord)> _records = [];

    private Position Here => new(file, ((IXmlLineInfo)xml).LineNumber + skippedLines, ((IXmlLineInfo)xml).LinePosition);

    public static bool Recognizes(string text)
    {
        var start = text.TrimStart();
        return Array.Exists(["<?xml", "<!", "<registry"], mark => start.StartsWith(mark, StringComparison.Ordinal));
    }

    public static Table Read(string file, string text)
    {
        var trimmed = text.TrimStart();
        var skippedLines = text.Take(text.Length - trimmed.Length).Count(character => character == '\n');
        try
        {
            using var xml = XmlReader.Create(new StringReader(trimmed), Settings);
            return new IanaXmlReader(file, xml, skippedLines).ReadAll();
        }
        catch (XmlException exception)
        {
            var doctype = text.IndexOf("<!DOCTYPE", StringComparison.OrdinalIgnoreCase);
            return doctype < 0
                ? Table.Refused(
                    new Position(
                        file,
                        Math.Max(1, exception.LineNumber) + skippedLines,
                        Math.Max(1, exception.LinePosition)
                    ),
                    $"the XML is not usable: {exception.Message.TrimEnd('.')}"
                )
                : Table.Refused(
                    new Position(file, text.Take(doctype).Count(character => character == '\n') + 1, 1),
                    "a DTD is not allowed; if this is a saved web page, download the registry's XML instead"
                );
        }
    }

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

    private Table ReadAll()
    {
        SectionKind? titled = null;
        while (Next())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;

            if (xml.LocalName == "registry")
                titled = null;
            else if (xml.LocalName == "title")
                titled = ReadText().Trim() is { Length: > 0 } title ? Headings.Recognize(title)?.Kind : null;
            else if (xml.LocalName == "record")
                Add(ReadRecord(), titled);
        }

        return RegistryBuilder.Build(_table, _records);
    }

    private void Add(RegistryRecord record, SectionKind? titled)
    {
        var kind =
            record[Column.Collection].Length > 0 ? SectionKind.Attributes
            : record[Column.Attribute].Length == 0 ? titled
            : titled is SectionKind.Keywords or SectionKind.Enums ? titled
            : record[Column.Syntax].Contains("enum") ? SectionKind.Enums
            : SectionKind.Keywords;
        if (kind < SectionKind.References)
        {
            _records.Add((kind.Value, record));
        }
        else
        {
            _table.Report(
                Cause.BadRow,
                record.Position,
                "this record is left out: it is in no part of the IPP registry that is known"
            );
        }
    }

    private RegistryRecord ReadRecord()
    {
        var record = new RegistryRecord(Here);
        for (
            var depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth;
            depth != int.MaxValue && Next() && xml.Depth > depth;

        )
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;

            if (xml.LocalName == "xref")
            {
                ReadReference(record);
            }
            else if (ColumnOf(xml.LocalName) is { } column)
            {
                var start = Here.Shifted(xml.Name.Length + 1);
                record.Set(column, ReadText(), start);
            }
        }

        return record;
    }

    private void ReadReference(RegistryRecord record)
    {
        var (type, data) = (xml.GetAttribute("type"), xml.GetAttribute("data")?.Trim() ?? "");
        var text = RowText.Reference(RowText.Plain(ReadText()));
        var label =
            type == "rfc" ? data.ToUpperInvariant()
            : text.Length > 0 ? text
            : data;
        if (label.Length > 0)
            record.References.Add((RowText.Plain(label).Replace(" ", ""), RowText.IsWebAddress(data) ? data : null));
    }

    private string ReadText()
    {
        var text = new StringBuilder();
        for (
            var depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth;
            depth != int.MaxValue && Next() && xml.Depth > depth;

        )
        {
            text.Append(xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA ? xml.Value : "");
        }

        return text.ToString();
    }

    private bool Next() =>
        xml.Read()
        && (
            xml.Depth <= Table.DeepestNesting
                ? true
                : throw new XmlException(
                    $"elements nest more than {Table.DeepestNesting} deep.",
                    null,
                    Here.Line - skippedLines,
                    Here.Column
                )
        );
}
