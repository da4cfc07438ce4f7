using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>Turns the flat records of IANA's registry into the nested rows of a table.</summary>
internal sealed class RegistryBuilder
{
    private const string NotAnAttributeName = "is not an attribute name";

    private readonly TableBuilder _table;
    private readonly ReferenceLabels _labels;

    // A member's record names its parents, but need not follow them. A path is like "Job Template/media-col".
    private readonly Dictionary<string, RowBuilder> _latestRowByPath = new(StringComparer.Ordinal);

    private RegistryBuilder(TableBuilder table, ReferenceLabels labels)
    {
        _table = table;
        _labels = labels;
    }

    public static Table Build(TableBuilder table, IReadOnlyList<RegistryRecord> records)
    {
        var labels = new ReferenceLabels(records.SelectMany(record => record.References));
        var builder = new RegistryBuilder(table, labels);
        foreach (var record in records)
            builder.Add(record);

        var references = table.Open(SectionKind.References, subject: "", position: default);
        foreach (var row in labels.Rows())
            references.Rows.Add(new RowBuilder(row));

        return table.Build();
    }

    private void Add(RegistryRecord record)
    {
        var subject = record.Kind == SectionKind.Attributes ? record[Column.Collection] : "";
        var section = _table.Open(record.Kind, subject, record.Position);
        switch (record.Kind)
        {
            case SectionKind.Attributes:
                AddAttribute(section, record);
                break;
            case SectionKind.Keywords or SectionKind.Enums:
                AddValue(section, record);
                break;
            case SectionKind.Operations or SectionKind.Objects:
                AddWord(section.Rows, RowOf(record, Column.Name));
                break;
            default:
                AddNumbered(section.Rows, record);
                break;
        }
    }

    private void AddAttribute(SectionBuilder section, RegistryRecord record)
    {
        var row = RowOf(record, Column.Name);
        if (section.Subject.Length == 0)
        {
            Reject(row, "has no group");
            return;
        }

        // The record registers the last name that it has. The names before that one are its parents.
        var siblings = section.Rows;
        var path = section.Subject;
        var memberColumns = new[] { Column.Member, Column.SubMember }.Where(record.Has).ToArray();
        foreach (var column in memberColumns)
        {
            if (!RowText.IsAttributeName(row.Name))
            {
                Reject(row, NotAnAttributeName);
                return;
            }

            path += "/" + row.Name;
            siblings = FindOrAddParent(siblings, path, row).Children;
            row = RowOf(record, column);
        }

        path += "/" + row.Name;
        var isMember = memberColumns.Length > 0;
        if (isMember && row.IsLink)
            AddAt(siblings, path, row);
        else
            AddDefinition(siblings, path, WithSyntax(row, record));
    }

    private RowBuilder FindOrAddParent(List<RowBuilder> siblings, string path, Row row)
    {
        if (_latestRowByPath.TryGetValue(path, out var parent))
            return parent;

        // A parent that has no record of its own is implied by its members.
        var implied = row with { Detail = Kind.Collection.Spelling(), Marks = Marks.Extension };
        return AddAt(siblings, path, implied);
    }

    private void AddDefinition(List<RowBuilder> siblings, string path, Row row)
    {
        if (!RowText.IsAttributeName(row.Name))
            Reject(row, NotAnAttributeName);
        else if (row.Detail.Length == 0)
            Reject(row, "has no syntax");
        else
            AddAt(siblings, path, row);
    }

    private RowBuilder AddAt(List<RowBuilder> siblings, string path, Row row)
    {
        var builder = new RowBuilder(row);
        siblings.Add(builder);
        _latestRowByPath[path] = builder;
        return builder;
    }

    private void AddValue(SectionBuilder section, RegistryRecord record)
    {
        var attribute = WithSyntax(RowOf(record, Column.Attribute), record);
        if (!RowText.IsAttributeName(attribute.Name))
        {
            Reject(attribute, NotAnAttributeName);
            return;
        }

        // A record without a value introduces the attribute whose values follow.
        var hasValue = record.Has(Column.Value) || record.Has(Column.Name);
        if (!hasValue)
        {
            StartValueList(section, attribute);
            return;
        }

        // The record's references are the value's, so an attribute that was not introduced gets none.
        var list = section.Rows.LastOrDefault();
        if (list is null || list.Row.Name != attribute.Name)
            list = StartValueList(section, attribute with { References = default });

        var value = RowOf(record, Column.Value);
        if (value.IsLink)
            list.Children.Add(new RowBuilder(value));
        else if (section.Kind == SectionKind.Keywords)
            AddWord(list.Children, value with { Detail = record[Column.Type] });
        else
            AddNumbered(list.Children, record);
    }

    private static RowBuilder StartValueList(SectionBuilder section, Row attribute)
    {
        if (attribute.Detail.Length == 0)
        {
            var syntax = section.Kind == SectionKind.Enums ? Kind.Enum : Kind.Keyword;
            attribute = attribute with { Detail = syntax.Spelling() };
        }

        var list = new RowBuilder(attribute);
        section.Rows.Add(list);
        return list;
    }

    /// <summary>Adds an enum value, a status code or a tag.</summary>
    private void AddNumbered(List<RowBuilder> siblings, RegistryRecord record)
    {
        var row = RowOf(record, Column.Name);
        var name = row.Name;
        if (RowText.IsPlaceholder(name))
            return;

        // The registry explains a few syntax tags in a sentence, whose first word is the name if the tag has one.
        var isSentence = name.IndexOf(' ') > 0 && !record.Has(Column.Attribute);
        if (isSentence)
        {
            name = RowText.FirstWord(name);
            if (Kinds.Parse(name) == Kind.None)
                return;
        }

        var number = RowOf(record, Column.Value);
        if (RowText.ParseNumber(number.Name) is null)
        {
            Reject(number, "is not a number");
            return;
        }

        var numbered = row with
        {
            // Editions up to 2020 quote the names of group tags.
            Name = name.Trim('"'),
            Number = number.Name,
            Marks = row.Marks | number.Marks,
        };
        AddWord(siblings, numbered);
    }

    private void AddWord(List<RowBuilder> siblings, Row row)
    {
        if (RowText.IsWord(row.Name))
            siblings.Add(new RowBuilder(row));
        else
            Reject(row, "is not a single word");
    }

    /// <summary>A row with the name and marks that stand in one column, and with the record's references.</summary>
    private Row RowOf(RegistryRecord record, Column column)
    {
        var name = BareText(record[column], out var marks);
        var references = record.References.Select(reference => Cite(reference, record[Column.Section]));
        return new Row(record.PositionOf(column), name) { Marks = marks, References = references.ToEquatable() };
    }

    private string Cite(RegistryReference reference, string section)
    {
        var label = _labels.LabelOf(reference);
        if (section.Length == 0)
            return RowText.Reference(label);

        return RowText.Reference($"{label} {section}");
    }

    private static Row WithSyntax(Row row, RegistryRecord record)
    {
        // Some editions have the reference, or a mark, pasted into the syntax.
        var syntax = BareText(record[Column.Syntax], out var marks);
        return row with
        {
            Detail = syntax,
            DetailPosition = record.PositionOf(Column.Syntax),
            Marks = row.Marks | marks,
        };
    }

    /// <summary>The text of a cell without its references and marks.</summary>
    private static string BareText(string text, out Marks marks)
    {
        RowText.TakeReferences(ref text);
        marks = MarkText.Take(ref text);
        return RowText.CollapseSpaces(text);
    }

    private void Reject(Row row, string reason) =>
        _table.Report(Cause.BadRow, row.Position, $"this record is left out: {Wording.Quote(row.Name)} {reason}");
}
