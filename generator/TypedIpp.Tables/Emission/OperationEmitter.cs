using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the extension methods that send each operation, and those that give codes their enums.</summary>
internal static class OperationEmitter
{
    private const string Runtime = "global::TypedIpp";
    private const string Message = $"{Runtime}.IppMessage";
    private const string Token = "global::System.Threading.CancellationToken cancellationToken";

    public static void Write(CodeWriter code, ResolvedModel model)
    {
        if (model.StatusType is { } statusType)
            WriteStatusMethods(code, statusType);
        if (model.OperationCodeType is { } operationType)
            WriteOperationCodeMethods(code, operationType);

        foreach (var operation in model.Operations)
            WriteClientMethod(code, operation, model.FindShape(operation.RequestType)!);
    }

    private static void WriteStatusMethods(CodeWriter code, string type)
    {
        void WriteGetter(string summary, string owner, string name, string property) =>
            code.Member(
                summary,
                $"public static {type} GetStatusCode(this {Runtime}.{owner} {name}) => ({type}){name}.{property};"
            );

        WriteGetter("The status of a response.", "IppMessage", "message", "Code");
        WriteGetter("The status that the printer answered with.", "IppStatusException", "exception", "Status");
        WriteGetter("The status to answer with.", "IppVerdict", "verdict", "Status");
        WriteGetter(
            "The status with which a printer refuses a request for this.",
            "IppViolation",
            "violation",
            "Status"
        );
        code.Member(
            "Changes the status of a response.",
            $"public static void SetStatusCode(this {Message} message, {type} status) => message.Code = (int)status;"
        );
        code.Member(
            "Starts the response to a request: the same version and request ID, and a charset and a language.",
            $"public static {Message} CreateResponse(this {Message} request, {type} status) "
                + "=> request.CreateResponse((int)status);"
        );
    }

    private static void WriteOperationCodeMethods(CodeWriter code, string type)
    {
        code.Member(
            "The operation of a request.",
            $"public static {type} GetOperationCode(this {Message} message) => ({type})message.Code;"
        );
        code.Member(
            "The request's operation.",
            $"public static {type} GetOperationCode(this {Runtime}.IppRequest request) => ({type})request.Code;"
        );
        code.Member(
            "Changes the operation of a request.",
            $"public static void SetOperationCode(this {Message} message, {type} operation) "
                + "=> message.Code = (int)operation;"
        );
    }

    private static void WriteClientMethod(CodeWriter code, OperationModel operation, ShapeModel request)
    {
        var parameter = $"{request.TypeName} request";
        var argument = "request";
        if (!operation.NeedsRequest)
        {
            parameter = $"{request.TypeName}{code.OrNull} request = null";
            argument = $"request ?? new {request.TypeName}()";
        }

        var send = $"{Runtime}.IppOperations.SendAsync<{operation.ResponseType}>";
        WriteOverload(
            code,
            operation,
            request,
            $"{parameter}, {Token} = default",
            $"{send}(client, {argument}, cancellationToken)"
        );
        if (operation.NeedsRequest)
            return;

        // "new() { ... }" converts to a token too. A lone request wins that tie, because the token is passed by "in".
        var loneRequest = $"{request.TypeName}{code.OrNull} request";
        WriteOverload(code, operation, request, loneRequest, $"{send}(client, {argument}, default)");
        WriteOverload(
            code,
            operation,
            request,
            $"in {Token}",
            $"{send}(client, new {request.TypeName}(), cancellationToken)"
        );
    }

    private static void WriteOverload(
        CodeWriter code,
        OperationModel operation,
        ShapeModel request,
        string parameters,
        string body
    )
    {
        code.Summary($"Sends <c>{CodeWriter.DocText(request.Title)}</c>", request.Lifecycle, request.Citation);
        code.Line(
            $"public static global::System.Threading.Tasks.Task<{operation.ResponseType}> {operation.Method}"
                + $"(this {Runtime}.IIppClient client, {parameters}) => {body};"
        );
    }
}
