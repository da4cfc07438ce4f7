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

    private readonly Catalog _catalog;
    private readonly ICollection<Problem> _problems;
    private readonly Layouts _layouts;

    // The enums that are the operations' codes, and those of them that fit in the 16 bits of a request's header.
    private readonly ValueList? _operationEnums;
    private readonly ValueDefinition[] _operations;

    public RequestResolver(Catalog catalog, IReadOnlyList<ShapeDraft> shapes, ICollection<Problem> problems)
    {
        _catalog = catalog;
        _problems = problems;
        _operationEnums = catalog.Grouping.Convention(OperationsConvention).Select(catalog.Enums.Find).FirstOrDefault();
        _operations = OperationCodes.Where(operation => operation.Number <= ushort.MaxValue).ToArray();
        _layouts = new Layouts(shapes, Array.ConvertAll(_operations, operation => operation.Name), problems);
    }

    private IReadOnlyList<ValueDefinition> OperationCodes => _operationEnums?.Values.InOrder ?? [];

    /// <summary>Returns "any request", "any response", and then the request of each operation.</summary>
    public List<ShapeDraft> Resolve(IReadOnlyList<Layer> layers)
    {
        _layouts.Read(layers, SectionKind.RequestLayouts, Conventions.AnyRequest);
        ReportOperationsWithoutCode();

        var messages = new List<ShapeDraft>
        {
            DraftAnyMessage(Conventions.AnyRequest, Side.Request),
            DraftAnyMessage(Conventions.AnyResponse, Side.Description),
        };
        messages.AddRange(_operations.Select(DraftRequest));
        return messages;
    }

    private bool HasCode(string name) => Array.Exists(_operations, operation => operation.Name == name);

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
        foreach (var row in _layouts.Find(name)!)
            _layouts.AddField(message, row);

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
            _layouts.AddField(request, row);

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
        var allGroups = _layouts.Find(Conventions.AnyRequest)!;
        if (_layouts.Find(operation.Name) is not { } ownGroups)
            return allGroups;

        var operationGroup = allGroups[0];
        return ownGroups.Prepend(operationGroup);
    }
}
