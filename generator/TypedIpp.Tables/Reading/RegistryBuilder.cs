using System.Text.RegularExpressions;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Reading;

/// <summary>Turns the flat records of IANA's registry into the nested rows of a table.</summary>
internal sealed class RegistryBuilder
{
    private static readonly Regex Date = new(@"(19|20)\d{6}", RegexOptions.CultureInvariant);

    private readonly TableBuilder _table;

    // The latest row of each path, since a record names its parents and need not follow them.
    private readonly Dictionary<string, RowBuilder> _latest = new(StringComparer.Ordinal);
    private readonly Dictionary<(string Label, string Address), string> _labels = [];

    private RegistryBuilder(TableBuilder table) => _table = table;

    public static Table Build(TableBuilder table, IReadOnlyList<(SectionKind Kind, RegistryRecord Record)> records)
    {
        var builder = new RegistryBuilder(table);
        builder.LabelLinks(records.SelectMany(entry => entry.Record.References));
        foreach (var (kind, record) in records)
            builder.Add(kind, record);

        foreach (var link in builder._labels.OrderBy(link => link.Value, StringComparer.Ordinal))
        {
            table
                .Open(SectionKind.References, "", default)
                .Rows.Add(new RowBuilder(new Row(default, link.Value) { Detail = link.Key.Address }));
        }

        return table.Build();
    }

    /// <summary>One label may stand for several editions. The newest keeps it, and the others get their date: <c>PWG5100.3/20010212</c>.</summary>
    private void LabelLinks(IEnumerable<(string Label, string? Address)> references)
    {
        foreach (
            var same in references
                .Where(reference => reference.Address is not null)
                .Distinct()
                .GroupBy(reference => reference.Label, reference => reference.Address!)
        )
        {
            var taken = new HashSet<string>(StringComparer.Ordinal);
            foreach (
                var address in same.OrderByDescending(address => Date.Match(address).Value, StringComparer.Ordinal)
                    .ThenBy(address => address, StringComparer.Ordinal)
            )
            {
                var dated = $"{same.Key}/{Date.Match(address).Value}";
                _labels[(same.Key, address)] = new[] { same.Key, dated, $"{dated}-{taken.Count}" }.First(taken.Add);
            }
        }
    }

    private void Add(SectionKind kind, RegistryRecord record)
    {
        var section = _table.Open(
            kind,
            kind == SectionKind.Attributes ? record[Column.Collection] : "",
            record.Position
        );
        switch (kind)
        {
            case SectionKind.Attributes:
                AddAttribute(section, record);
                break;
            case SectionKind.Keywords or SectionKind.Enums:
                AddValue(section, record);
                break;
            case SectionKind.Operations or SectionKind.Objects:
                AddChecked(section.Rows, RowOf(record, Column.Name));
                break;
            default:
                AddNumbered(section.Rows, record);
                break;
        }
    }

    private void AddAttribute(SectionBuilder section, RegistryRecord record)
    {
        var columns = new[] { Column.Name, Column.Member, Column.SubMember }
            .Where(column => column == Column.Name || record[column].Length > 0)
            .ToArray();
        var siblings = section.Rows;
        var path = section.Subject;
        foreach (var column in columns)
        {
            var row = RowOf(record, column);
            var isLast = column == columns[columns.Length - 1];
            if (
                section.Subject.Length == 0
                || (
                    row.IsLink
                        ? !isLast || column == Column.Name
                        : !Grammar.IsAttributeName(row.Name) || !RowText.IsWord(row.Name)
                )
            )
            {
                Reject(row, section.Subject.Length == 0 ? "has no group" : "is not an attribute name");
                return;
            }

            path += "/" + row.Name;
            if (isLast || !_latest.TryGetValue(path, out var builder))
            {
                // A parent that has no record of its own is implied by its members.
                row =
                    !isLast ? row with { Detail = Kind.Collection.Spelling(), Marks = Marks.Extension }
                    : row.IsLink ? row
                    : WithSyntax(row, record);
                if (row is { IsLink: false, Detail: "" })
                {
                    Reject(row, "has no syntax");
                    return;
                }

                siblings.Add(_latest[path] = builder = new RowBuilder(row));
            }

            siblings = builder.Children;
        }
    }

    private void AddValue(SectionBuilder section, RegistryRecord record)
    {
        var owner = WithSyntax(RowOf(record, Column.Attribute), record);
        if (!Grammar.IsAttributeName(owner.Name) || !RowText.IsWord(owner.Name))
        {
            Reject(owner, "is not an attribute name");
            return;
        }

        var hasValue = record[Column.Value].Length > 0 || record[Column.Name].Length > 0;
        if (!hasValue || section.Rows is not [.., var last] || last.Row.Name != owner.Name)
        {
            var syntax =
                owner.Detail.Length > 0
                    ? owner.Detail
                    : (section.Kind == SectionKind.Enums ? Kind.Enum : Kind.Keyword).Spelling();
            section.Rows.Add(
                last = new RowBuilder(
                    owner with
                    {
                        Detail = syntax,
                        References = hasValue ? default : owner.References,
                    }
                )
            );
        }

        var value = RowOf(record, Column.Value);
        if (value.IsLink)
            last.Children.Add(new RowBuilder(value));
        else if (hasValue && section.Kind == SectionKind.Keywords)
            AddChecked(last.Children, value with { Detail = record[Column.Type] });
        else if (hasValue)
            AddNumbered(last.Children, record);
    }

    private void AddNumbered(List<RowBuilder> siblings, RegistryRecord record)
    {
        var (number, row) = (RowOf(record, Column.Value), RowOf(record, Column.Name));
        if (RowText.IsPlaceholder(row.Name))
            return;

        // The registry explains a few syntax tags in a sentence, whose first word is the name if it has one.
        var firstWord = row.Name.Split(' ')[0];
        if (row.Name.IndexOf(' ') > 0 && record[Column.Attribute].Length == 0)
        {
            if (Kinds.Parse(firstWord) == Kind.None)
                return;
            row = row with { Name = firstWord };
        }

        // Editions up to 2020 quote the names of group tags.
        if (RowText.ParseNumber(number.Name) is null)
        {
            Reject(number, "is not a number");
        }
        else
        {
            AddChecked(
                siblings,
                row with
                {
                    Name = row.Name.Trim('"'),
                    Number = number.Name,
                    Marks = row.Marks | number.Marks,
                }
            );
        }
    }

    private void AddChecked(List<RowBuilder> siblings, Row row)
    {
        if (RowText.IsWord(row.Name))
            siblings.Add(new RowBuilder(row));
        else
            Reject(row, "is not a single word");
    }

    private Row RowOf(RegistryRecord record, Column column)
    {
        var text = record[column];
        RowText.TakeReferences(ref text);
        var marks = RowText.TakeMarks(ref text);
        var section = record[Column.Section].Length == 0 ? "" : " " + record[Column.Section];
        var references = record.References.Select(reference =>
            RowText.Reference(
                (reference.Address is null ? reference.Label : _labels[(reference.Label, reference.Address)]) + section
            )
        );
        return new Row(record.PositionOf(column), RowText.Squeeze(text))
        {
            Marks = marks,
            References = references.ToEquatable(),
        };
    }

    private static Row WithSyntax(Row row, RegistryRecord record)
    {
        // Some editions have the reference, or a mark, pasted into the syntax.
        var syntax = record[Column.Syntax];
        RowText.TakeReferences(ref syntax);
        var marks = RowText.TakeMarks(ref syntax);
        return row with
        {
            Detail = RowText.Squeeze(syntax),
            DetailPosition = record.PositionOf(Column.Syntax),
            Marks = row.Marks | marks,
        };
    }

    private void Reject(Row row, string reason) =>
        _table.Report(Cause.BadRow, row.Position, $"this record is left out: {Wording.Quote(row.Name)} {reason}");
}
