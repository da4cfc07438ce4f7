using TypedIpp.Core.Schema;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tool;

/// <summary>
/// The model that a build would generate. It is made while the tool runs, so that it can have the user's tables.
/// </summary>
internal sealed class LoadedModel(ResolvedModel model)
{
    public IppSchema Schema { get; } = new(DescriptionEmitter.Describe(model));

    public IppView ViewAsPrinter(IppAttributeCollection attributes) =>
        new View(Schema, "PrinterAttributes", attributes);

    public IppView ViewAsTicket(IppAttributeCollection attributes) => new View(Schema, "JobTemplate", attributes);

    public IppView ViewAsDocumentTicket(IppAttributeCollection attributes) =>
        new View(Schema, "DocumentTemplate", attributes);

    public IppRequest CreateGetPrinterAttributes(IppAttributeCollection operation) =>
        new Request(Schema, "GetPrinterAttributesRequest", new View(Schema, "OperationAttributes", operation));

    /// <summary>Whether the tables have the attribute in that group.</summary>
    public bool Knows(IppGroupTag group, IppAttribute attribute) => Schema.Describe(group, attribute.Name) is not null;

    /// <summary>The registered name of a message's operation or status, or else its number.</summary>
    public string NameOfCode(IppMessage message)
    {
        var code = message.Code;
        var name = Schema.IsRequest(message) ? FindOperationName(code) : FindStatusName(code);
        return name ?? $"0x{code:X4}";
    }

    private string? FindOperationName(int code)
    {
        var request = model.Shapes.FirstOrDefault(shape => shape.Kind == ShapeKind.Message && shape.Code == code);
        return request?.Title;
    }

    private string? FindStatusName(int code)
    {
        var statuses = model.ValueTypes.FirstOrDefault(type => type.TypeName == Conventions.StatusType);
        var status = statuses?.Values.FirstOrDefault(value => value.Number == code);
        return status?.Name;
    }

    /// <summary>Stands in for the generated class of the given name.</summary>
    private sealed class View(IppSchema schema, string typeName, IppAttributeCollection attributes)
        : IppView(schema, typeName, attributes);

    /// <summary>Stands in for a generated request that has only its operation group.</summary>
    private sealed class Request : IppRequest
    {
        public Request(IppSchema schema, string typeName, IppView operation)
            : base(schema, typeName, groups: 1) => SetGroup(0, operation);
    }
}
