using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>The parts that run one body, each of which may call the others, and the state that they share.</summary>
internal sealed class Interpreter
{
    private const int MostOperations = 30_000;

    private readonly int _budget;

    public Interpreter(
        Body body,
        Codebase code,
        PrinterProfiles printers,
        Effort effort,
        CancellationToken cancellation
    )
    {
        Code = code;
        Effort = effort;
        Cancellation = cancellation;
        Frame = new Frame(body, caller: null);
        _budget = effort == Effort.Frugal ? 0 : MostOperations + body.Root.Syntax.Span.Length;

        Unknowns = new Unknowns(Machine, code.Index);
        Deliveries = new Deliveries(Machine, printers, Index.MayMapPrinter);
        Statements = new Statements(this);
        Switches = new Switches(this);
        Loops = new Loops(this);
        Exceptions = new Exceptions(this);
        Usings = new Usings(this);
        Subclasses = new Subclasses(this);
        Expressions = new Expressions(this);
        Operators = new Operators(this);
        Relations = new Relations(Unknowns, effort);
        Patterns = new Patterns(this);
        Targets = new Targets(this);
        Variables = new Variables(this);
        Members = new Members(this);
        Presets = new Presets(this);
        Tickets = new Tickets(this);
        Lists = new Lists(this);
        ListCreations = new ListCreations(this);
        ListCounts = new ListCounts(this);
        ListItems = new ListItems(this);
        ListVisits = new ListVisits(this);
        Creations = new Creations(this);
        Calls = new Calls(this);
        Helpers = new Helpers(this);
        Closures = new Closures(this);
        UnseenCode = new UnseenCode(this);
        UnseenCalls = new UnseenCalls(this);
    }

    public Codebase Code { get; }

    public ModelIndex Index => Code.Index;

    public Effort Effort { get; }

    public CancellationToken Cancellation { get; }

    public Machine Machine { get; } = new();

    /// <summary>The method that is running.</summary>
    public Frame Frame { get; set; }

    /// <summary>Once the budget is spent, helpers are no longer followed, and loops run once.</summary>
    public bool IsOverBudget => Machine.Clock >= _budget;

    public Unknowns Unknowns { get; }

    public Deliveries Deliveries { get; }

    public Statements Statements { get; }

    public Switches Switches { get; }

    public Loops Loops { get; }

    public Exceptions Exceptions { get; }

    public Usings Usings { get; }

    public Subclasses Subclasses { get; }

    public Expressions Expressions { get; }

    public Operators Operators { get; }

    public Relations Relations { get; }

    public Patterns Patterns { get; }

    public Targets Targets { get; }

    public Variables Variables { get; }

    public Members Members { get; }

    public Presets Presets { get; }

    public Tickets Tickets { get; }

    public Lists Lists { get; }

    public ListCreations ListCreations { get; }

    public ListCounts ListCounts { get; }

    public ListItems ListItems { get; }

    public ListVisits ListVisits { get; }

    public Creations Creations { get; }

    public Calls Calls { get; }

    public Helpers Helpers { get; }

    public Closures Closures { get; }

    public UnseenCode UnseenCode { get; }

    public UnseenCalls UnseenCalls { get; }

    public Value Evaluate(IOperation? operation) => Expressions.Evaluate(operation);

    /// <summary>Evaluates a boolean expression, and gives the condition under which it is true.</summary>
    public Condition Test(IOperation operation) => Relations.WhenTrue(Evaluate(operation));

    /// <summary>Notes that a statement or call runs on the current paths.</summary>
    public Step Reach(SyntaxNode node)
    {
        var step = Frame.StepAt(node);
        Machine.NoteRun(step);
        return step;
    }

    public Value RunIn(Frame frame, Func<Value> code)
    {
        var caller = Frame;
        Frame = frame;
        var result = code();
        Frame = caller;
        return result;
    }
}
