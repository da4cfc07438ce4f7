using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>Drafts a request for each operation that has a code, with the groups that its layout gives it.</summary>
internal sealed class RequestResolver
{
    public const string OperationsConvention = "operations";

    private const string SetOf = "1setOf ";

    private readonly Catalog _catalog;
    private readonly ICollection<Problem> _problems;
    private readonly ShapeDraft[] _groups;

    // The enums that are the operations' codes, and those of them that fit in the 16 bits of a request's header.
    private readonly ValueList? _operationEnums;
    private readonly ValueDefinition[] _operations;

    // For each operation's name, the rows that list its groups.
    private readonly Dictionary<string, EquatableArray<Row>> _layouts = new(StringComparer.OrdinalIgnoreCase);

    public RequestResolver(Catalog catalog, IReadOnlyList<ShapeDraft> shapes, ICollection<Problem> problems)
    {
        _catalog = catalog;
        _problems = problems;
        _groups = shapes.Where(shape => shape.Kind == ShapeKind.Group).ToArray();
        _operationEnums = catalog.Grouping.Convention(OperationsConvention).Select(catalog.Enums.Find).FirstOrDefault();
        _operations = OperationCodes.Where(operation => operation.Number <= ushort.MaxValue).ToArray();
    }

    private IReadOnlyList<ValueDefinition> OperationCodes => _operationEnums?.Values.InOrder ?? [];

    /// <summary>Returns "any request", "any response", and then the request of each operation.</summary>
    public List<ShapeDraft> Resolve(IReadOnlyList<Layer> layers)
    {
        foreach (var layer in layers)
        {
            foreach (var layout in layer.Table.RowsOf(SectionKind.RequestLayouts))
                AddLayout(layout, isBuiltIn: layer.Role == Role.Amendment);
        }

        ReportOperationsWithoutCode();

        var messages = new List<ShapeDraft>
        {
            DraftAnyMessage(Conventions.AnyRequest, Side.Request),
            DraftAnyMessage(Conventions.AnyResponse, Side.Description),
        };
        messages.AddRange(_operations.Select(DraftRequest));
        return messages;
    }

    private static FieldDraft DraftField(Row row, Kind kind, bool isSet)
    {
        var syntax = new Syntax(isSet, [Alternative.Unbounded(kind)]);
        return new FieldDraft(new Definition(row.Name, row.Position, seniority: 0, syntax));
    }

    private bool HasCode(string name) => Array.Exists(_operations, operation => operation.Name == name);

    private void AddLayout(Row layout, bool isBuiltIn)
    {
        foreach (var name in Grouping.SplitList(layout.Name))
        {
            // Only a built-in table may lay out "any request", or an operation that the registry does not have.
            var isAnyRequest = name.Equals(Conventions.AnyRequest, StringComparison.OrdinalIgnoreCase);
            if (isBuiltIn || (HasCode(name) && !isAnyRequest))
            {
                _layouts[name] = layout.Children;
                continue;
            }

            var hint = Spelling.Hint(name, _operations.Select(operation => operation.Name));
            _problems.Add(Cause.UnknownName.At(layout.Position, $"{Wording.Quote(name)} is not an operation{hint}"));
        }
    }

    private void ReportOperationsWithoutCode()
    {
        foreach (var operation in _catalog.Operations.InOrder.Concat(OperationCodes))
        {
            if (HasCode(operation.Name))
                continue;

            var reason = $"it has no 16-bit code among the enums of {Wording.Quote(_operationEnums?.Name ?? "")}";
            var message = $"{Wording.Quote(operation.Name)} gets no request class: {reason}";
            _problems.Add(Cause.UnknownName.At(operation.Position, message));
        }
    }

    private ShapeDraft DraftAnyMessage(string name, Side side)
    {
        var message = new ShapeDraft(name, name, ShapeKind.Message, side) { Code = ShapeModel.AnyOperation };
        foreach (var row in _layouts[name])
            AddField(message, row);

        return message;
    }

    private ShapeDraft DraftRequest(ValueDefinition operation)
    {
        var request = new ShapeDraft($"{operation.Name}-request", operation.Name, ShapeKind.Message, Side.Request)
        {
            Code = operation.Number.GetValueOrDefault(),
            Position = operation.Position,
            Seniority = operation.Seniority,
            Lifecycle = LifecycleOf(operation),
            Citation = _catalog.Cite(operation),
        };
        foreach (var row in LayoutOf(operation))
            AddField(request, row);

        return request;
    }

    /// <summary>An operation is registered twice, as an enum and by name. Either registration can retire it.</summary>
    private Lifecycle LifecycleOf(ValueDefinition operation)
    {
        var byName = _catalog.Operations.Find(operation.Name);
        if (byName is not null && byName.Lifecycle > operation.Lifecycle)
            return byName.Lifecycle;

        return operation.Lifecycle;
    }

    /// <summary>Every request starts with the operation group. One without a layout may have any other group.</summary>
    private IEnumerable<Row> LayoutOf(ValueDefinition operation)
    {
        var allGroups = _layouts[Conventions.AnyRequest];
        if (!_layouts.TryGetValue(operation.Name, out var ownGroups))
            return allGroups;

        var operationGroup = allGroups[0];
        return ownGroups.Prepend(operationGroup);
    }

    /// <summary>Reads one row of a layout: <c>data</c>, <c>name (type)</c> or <c>name (1setOf type)</c>.</summary>
    private void AddField(ShapeDraft message, Row row)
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
            ReportBadLayoutRow(row);
        }
    }

    private void ReportBadLayoutRow(Row row)
    {
        var groupTypes = Wording.List(_groups.Select(group => group.IppName), "or");
        var message =
            $"this row is left out: a layout lists \"{Conventions.Data}\", "
            + $"and groups as \"name (type)\" where the type is {groupTypes}";
        _problems.Add(Cause.BadRow.At(row.Position, message));
    }
}
