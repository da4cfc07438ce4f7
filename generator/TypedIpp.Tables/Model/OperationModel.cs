namespace TypedIpp.Tables.Model;

/// <summary>The response class and the client method of one operation.</summary>
/// <param name="RequestType">The class of its request, whose shape has the name, code and lifecycle.</param>
/// <param name="ResponseType">The class of its response.</param>
/// <param name="Method">The method that sends it.</param>
/// <param name="NeedsRequest">Whether the tables require something that the client does not supply.</param>
/// <param name="Parts">The response's groups after the operation group, in wire order, and its data.</param>
internal sealed record OperationModel(
    string RequestType,
    string ResponseType,
    string Method,
    bool NeedsRequest,
    EquatableArray<FieldModel> Parts
);
