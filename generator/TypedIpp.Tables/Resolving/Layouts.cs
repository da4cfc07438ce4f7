using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>The layouts of requests, or of responses: for each operation, the rows that list its groups.</summary>
internal sealed class Layouts(IEnumerable<ShapeDraft> shapes, string[] operations, ICollection<Problem> problems)
{
    private const string SetOf = "1setOf ";

    private readonly ShapeDraft[] _groups = shapes.Where(shape => shape.Kind == ShapeKind.Group).ToArray();
    private readonly Dictionary<string, EquatableArray<Row>> _rows = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads the layouts under one heading. A later one replaces an earlier one.</summary>
    /// <param name="layers">The tables.</param>
    /// <param name="kind">The heading.</param>
    /// <param name="anyMessage">The name of the layout that holds for operations without one.</param>
    public void Read(IReadOnlyList<Layer> layers, SectionKind kind, string anyMessage)
    {
        foreach (var layer in layers)
        {
            foreach (var layout in layer.Table.RowsOf(kind))
                Add(layout, anyMessage, isBuiltIn: layer.Role == Role.Amendment);
        }
    }

    public IReadOnlyList<Row>? Find(string name) => _rows.TryGetValue(name, out var rows) ? rows.ToArray() : null;

    /// <summary>Reads one row of a layout: <c>data</c>, <c>name (type)</c> or <c>name (1setOf type)</c>.</summary>
    public void AddField(ShapeDraft message, Row row)
    {
        var isSet = row.Detail.StartsWith(SetOf, StringComparison.OrdinalIgnoreCase);
        var groupType = isSet ? row.Detail.Substring(SetOf.Length) : row.Detail;
        var group = Array.Find(_groups, candidate => candidate.IppName == groupType);
        var isData = row.Name == Conventions.Data;

        if (isData && group is null)
        {
            message.Fields.AddIfNew(row.Name, DraftField(row, Kind.OctetString, isSet));
        }
        else if (!isData && group is not null && RowText.IsWord(row.Name))
        {
            var field = DraftField(row, Kind.Collection, isSet);
            field.Members = group;
            message.Fields.AddIfNew(row.Name, field);
        }
        else
        {
            ReportBadRow(row);
        }
    }

    private static FieldDraft DraftField(Row row, Kind kind, bool isSet)
    {
        var syntax = new Syntax(isSet, [Alternative.Unbounded(kind)]);
        return new FieldDraft(new Definition(row.Name, row.Position, seniority: 0, syntax));
    }

    private void Add(Row layout, string anyMessage, bool isBuiltIn)
    {
        foreach (var name in Grouping.SplitList(layout.Name))
        {
            // Only a built-in table may lay out any message, or an operation that the registry does not have.
            var isAnyMessage = name.Equals(anyMessage, StringComparison.OrdinalIgnoreCase);
            if (isBuiltIn || (operations.Contains(name) && !isAnyMessage))
            {
                _rows[name] = layout.Children;
                continue;
            }

            var hint = Spelling.Hint(name, operations);
            problems.Add(Cause.UnknownName.At(layout.Position, $"{Wording.Quote(name)} is not an operation{hint}"));
        }
    }

    private void ReportBadRow(Row row)
    {
        var groupTypes = Wording.List(_groups.Select(group => group.IppName), "or");
        var message =
            $"this row is left out: a layout lists \"{Conventions.Data}\", "
            + $"and groups as \"name (type)\" where the type is {groupTypes}";
        problems.Add(Cause.BadRow.At(row.Position, message));
    }
}
