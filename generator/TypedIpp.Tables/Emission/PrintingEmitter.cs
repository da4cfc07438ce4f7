using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Emission;

/// <summary>Writes the classes that bind the runtime's everyday calls to one model.</summary>
internal static class PrintingEmitter
{
    public const string FileName = "Printing";

    private const string Runtime = "global::TypedIpp.";
    private const string Client = $"this {Runtime}IIppClient client";
    private const string Token = "global::System.Threading.CancellationToken cancellationToken";
    private const string Task = "global::System.Threading.Tasks.Task";
    private const string Enumerable = "global::System.Collections.Generic.IEnumerable";
    private const string Stream = "global::System.IO.Stream";
    private const string Job = Conventions.JobClass;
    private const string Document = Conventions.DocumentClass;
    private const string Options = Conventions.PrintOptionsClass;
    private const string Binding = $"{Job}.Binding";

    public static bool Declares(string typeName) =>
        typeName is Job or Document or Options or Conventions.PrintingClass or Conventions.StreamPrintingClass;

    public static void Write(CodeWriter code, PrintingModel model)
    {
        WriteJob(code, model);
        WriteDocument(code, model);

        code.Summary("How to submit a job: its name, operation attributes, patience and progress.");
        code.OpenType($"sealed class {Options} : {Runtime}{Options}<{model.Operation}>");
        code.Close();

        OpenExtensions(code, model, Conventions.PrintingClass, "The everyday calls of a client.");
        WritePrint(
            code,
            model,
            new Source("a file, bytes, a stream or an IppDocument", Document, "document", "new[] { document }")
        );
        WritePrint(
            code,
            model,
            new Source("documents as one job", $"{Enumerable}<{Document}>", "documents", "documents")
        );
        WritePrint(code, model, ListOf("paths", "string"));
        WriteQueries(code, model);
        code.Close();

        // Two methods of one class cannot differ in their constraints alone.
        OpenExtensions(code, model, Conventions.StreamPrintingClass, "Prints lists of streams.");
        WritePrint(code, model, ListOf("streams", Stream));
        code.Close();
    }

    /// <summary>Generic, because C# 12 would find a collection expression ambiguous between two sequences.</summary>
    private static Source ListOf(string name, string element) =>
        new(
            $"a list of {name} as one job",
            "TList",
            name,
            $"global::System.Linq.Enumerable.Select<{element}, {Document}>({name}, one => new {Document}(one))"
        )
        {
            TypeParameters = "<TList>",
            Constraint = $" where TList : {Enumerable}<{element}>",
        };

    private static void WriteJob(CodeWriter code, PrintingModel model)
    {
        code.Summary("A job on a printer, from <c>PrintAsync</c> or <c>GetJob</c>.");
        code.OpenType($"sealed class {Job} : {Runtime}{Job}<{model.Job}>");
        var type = $"{Runtime}IppBinding<{Job}, {model.Job}>";
        var factories = model.Requests.Prepend(Job).Select(name => $"() => new {name}()");
        code.Line($"internal static readonly {type} Binding = new {type}({string.Join(", ", factories)});");
        code.Line($"private {Job}() {{ }}");
        if (model.State is { } state)
        {
            code.Member(
                "The state that the printer last gave, or null if it is not known. Reading it sends nothing.",
                $"public {state.ElementType}? State => Attributes.{state.Identifier};"
            );
        }

        if (model.HoldUntil is { } until)
        {
            code.Member(
                "Keeps a job that has not started from printing, until a period begins or it is released.",
                $"public {Task} HoldAsync({until.ElementType} until, {Token} = default) => "
                    + $"Binding.HoldAsync(this, new {model.Operation} {{ {until.Identifier} = until }}, "
                    + "cancellationToken);"
            );
        }

        WriteWatch(code, model, "The job's events, until it has ended.", "public", "", "WatchJob", "this");
        code.Close();
    }

    private static void WriteDocument(CodeWriter code, PrintingModel model)
    {
        code.Summary(
            "One document of a job, with its own name, format and template. A file, bytes or a stream converts to it."
        );
        code.OpenType($"sealed class {Document} : {Runtime}{Document}<{model.Template}>");
        Write("A file, which is opened when it is printed.", "string", "path");
        Write("A file, which is opened when it is printed.", "global::System.IO.FileInfo", "file");
        Write("Bytes, which are not copied.", "byte[]", "bytes");
        Write("A stream, which is read from its current position and is left open.", Stream, "stream");
        code.Close();

        void Write(string summary, string type, string name)
        {
            code.Member(summary, $"public {Document}({type} {name}) : base({name}) {{ }}");
            code.Member(
                summary,
                $"public static implicit operator {Document}({type} {name}) => new {Document}({name});"
            );
        }
    }

    private static void OpenExtensions(CodeWriter code, PrintingModel model, string name, string summary)
    {
        code.Summary(summary);
        string[] requests = [model.TicketRequest, model.TemplateRequest, model.CreationRequest];
        var types = string.Join(", ", requests.Select(request => $"typeof({request})"));
        var added = string.Join(" ", model.Added);
        var format = model.Added.Count > 0 ? model.Added[0] : "";
        code.Line($"[{Runtime}IppSends({types}, Format = \"{format}\", Adds = \"{added}\")]");
        code.OpenType($"static class {name}");
    }

    private static void WritePrint(CodeWriter code, PrintingModel model, Source source)
    {
        var ticket = $"{model.Ticket}{code.OrNull} ticket";
        var options = $"{Options}{code.OrNull} options";
        Write($"{ticket} = null, {options} = null, {Token} = default", "ticket, options, cancellationToken");

        // A bare "new()" fits any parameter. With "in" on the token, it means the ticket or the options.
        Write(ticket, "ticket, null, default");
        Write($"{ticket}, {options}", "ticket, options, default");
        Write($"in {Token}", "null, null, cancellationToken");
        Write($"{ticket}, in {Token}", "ticket, null, cancellationToken");

        void Write(string parameters, string arguments) =>
            code.Member(
                $"Prints {source.Summary}, and returns when the printer has taken the job.",
                $"public static {Task}<{Job}> PrintAsync{source.TypeParameters}"
                    + $"({Client}, {source.Type} {source.Name}, {parameters}){source.Constraint} => "
                    + $"{Binding}.PrintAsync<{model.Template}, {model.Operation}>"
                    + $"(client, {source.Documents}, {arguments});"
            );
    }

    private static void WriteQueries(CodeWriter code, PrintingModel model)
    {
        code.Member(
            "The job that has this ID. Nothing is sent yet.",
            $"public static {Job} GetJob({Client}, int id) => {Binding}.GetJob(client, id);"
        );
        code.Member(
            "The printer's whole description, with its database of media.",
            $"public static {Task}<{model.Printer}> DescribeAsync({Client}, {Token} = default) => "
                + $"{Binding}.DescribeAsync<{model.Printer}>(client, cancellationToken);"
        );
        WriteOptional(
            code,
            "The jobs that a request selects, or the unfinished ones, fetched page by page.",
            $"public static {Runtime}IppSequence<{model.Job}> ListJobsAsync({Client}, ",
            $"{model.ListRequest}{code.OrNull}",
            "request",
            $"{Binding}.ListJobs(client"
        );
        WriteWatch(code, model, "The printer's events.", "public static", $"{Client}, ", "WatchPrinter", "client");
    }

    private static void WriteWatch(
        CodeWriter code,
        PrintingModel model,
        string summary,
        string modifiers,
        string firstParameter,
        string method,
        string target
    )
    {
        if (model.Event is null)
            return;

        WriteOptional(
            code,
            $"{summary} Without a subscription, changes of state are found by polling.",
            $"{modifiers} {Runtime}IppSequence<{model.Event}> WatchAsync({firstParameter}",
            $"{model.Subscription}{code.OrNull}",
            "template",
            $"{Binding}.{method}<{model.Event}, {model.Subscription}>({target}"
        );
    }

    /// <summary>Writes the overloads that take an argument, a token, both or neither.</summary>
    private static void WriteOptional(
        CodeWriter code,
        string summary,
        string head,
        string type,
        string name,
        string call
    )
    {
        code.Member(summary, $"{head}{type} {name} = null, {Token} = default) => {call}, {name}, cancellationToken);");
        code.Member(summary, $"{head}{type} {name}) => {call}, {name}, default);");
        code.Member(summary, $"{head}in {Token}) => {call}, null, cancellationToken);");
    }

    /// <summary>The parameter that says what to print, and the expression that makes documents of it.</summary>
    private sealed record Source(string Summary, string Type, string Name, string Documents)
    {
        public string TypeParameters { get; init; } = "";

        public string Constraint { get; init; } = "";
    }
}
