using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the class that a server derives from. Its logic is in the runtime's base class.</summary>
internal static class ServiceEmitter
{
    private const string Runtime = "global::TypedIpp";
    private const string Task = "global::System.Threading.Tasks.Task";
    private const string Context = $"{Runtime}.IppCallContext context";

    public static void Write(CodeWriter code, string typeName, ResolvedModel model)
    {
        code.Summary(
            "A server. Override the operations that it offers; the others answer that they are not supported."
        );
        code.OpenType($"abstract class {typeName} : {Runtime}.IppServiceBase");
        code.Member("Starts a service.", $"protected {typeName}() : base({Conventions.ModelClass}.Schema) {{ }}");

        var groupTypes = new List<string?>();
        foreach (var operation in model.Operations)
        {
            var request = model.FindShape(operation.RequestType)!;
            WriteMethod(code, operation, request);
            groupTypes.AddRange(request.Fields.Select(field => field.MembersType));
        }

        var calls = model.Operations.Select(CallCase);
        WriteSwitch(code, $"{Task}<{Runtime}.IppMessage> Dispatch(string type, {Context})", calls);

        var groups = groupTypes.OfType<string>().Distinct().Select(type => $"case \"{type}\": return new {type}();");
        WriteSwitch(code, $"{Runtime}.IppView CreateGroup(string type)", groups);
        code.Close();
    }

    private static void WriteMethod(CodeWriter code, OperationModel operation, ShapeModel request) =>
        code.Member(
            $"Answers <c>{CodeWriter.DocText(request.Title)}</c>.",
            $"public virtual {Task}<{operation.ResponseType}> {operation.Method}"
                + $"({request.TypeName} request, {Context}) => Unsupported<{operation.ResponseType}>();"
        );

    private static string CallCase(OperationModel operation) =>
        $"case \"{operation.RequestType}\": "
        + $"return Invoke<{operation.RequestType}, {operation.ResponseType}>({operation.Method}, context);";

    private static void WriteSwitch(CodeWriter code, string signature, IEnumerable<string> cases)
    {
        code.Summary("For the runtime.");
        code.Open($"protected sealed override {signature}");
        code.Open("switch (type)");
        foreach (var line in cases)
            code.Line(line);

        code.Line("default: throw new global::System.NotSupportedException(type);");
        code.Close();
        code.Close();
    }
}
