using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Rules;

namespace TypedIpp.Analyzers.Flow;

/// <summary>
/// Finds the faults of one body. A first pass learns what is certain on entry to each block. Then, from each block that
/// touches an object, a second pass follows the paths onward until that object is out of use, and keeps only the findings
/// that all of them agree on. So a fault is reported only if some statement cannot run without leading to it, and two
/// separate conditions, which may well exclude each other, are never taken to hold together.
/// </summary>
internal sealed class BodyAnalysis(FlowGraph graph, ModelIndex index, Closures closures, CancellationToken cancellation)
{
    private const int MostVisitsPerBlock = 200;

    // Keeps the time linear in a body that gives one object thousands of conditions. Past it, fewer faults are found.
    private int _budget = 20_000 + (32 * graph.Nodes.Count);

    public static List<Finding> Run(IOperation body, ControlFlowGraph source, ModelIndex index, CancellationToken cancellation)
    {
        var findings = new List<Finding>();
        var closures = new Closures(body, index);
        var pending = new Stack<ControlFlowGraph>([source]);
        while (pending.Count > 0)
        {
            var current = pending.Pop();
            if (FlowGraph.Build(current) is { } graph)
                findings.AddRange(new BodyAnalysis(graph, index, closures, cancellation).Run());
            foreach (var nested in Functions(current, cancellation))
                pending.Push(nested);
        }

        return findings;
    }

    private static IEnumerable<ControlFlowGraph> Functions(ControlFlowGraph graph, CancellationToken cancellation) =>
        graph.Blocks
            .SelectMany(block => block.Operations.Append(block.BranchValue))
            .SelectMany(operation => operation.DescendantsAndSelf())
            .OfType<IFlowAnonymousFunctionOperation>()
            .Select(lambda => graph.GetAnonymousFunctionControlFlowGraph(lambda, cancellation))
            .Concat(graph.LocalFunctions.Select(function => graph.GetLocalFunctionControlFlowGraph(function, cancellation)));

    private IEnumerable<Finding> Run()
    {
        var survey = new Walk();
        survey.Arrive(graph.Entry, State.Initial);
        for (var steps = 0; survey.Next() is var (node, state); steps++)
        {
            // Until the walk has settled nothing is certain, and no body is worth a build that hangs.
            if (steps > MostVisitsPerBlock * graph.Nodes.Count)
                return [];

            // Nothing follows the last block, so nothing needs its outcome.
            if (node.Conditional is null && node.Handlers.Count == 0 && node.FallThrough?.Block.Kind is null or BasicBlockKind.Exit)
                continue;

            var heap = new Heap(state, closures, focus: null);
            foreach (var (next, after) in Execute(node, heap, midway => node.Handlers.ForEach(handler => survey.Arrive(handler, Leave(midway, handler, null)))))
            {
                if (next is not null)
                    survey.Arrive(next, Leave(after, next, null));
            }
        }

        return survey.States.SelectMany(entry => Focus(entry.Key, entry.Value));
    }

    private Finding[] Focus(Node start, State entry)
    {
        var focus = new Focus(index.Printers);
        var walk = new Walk();
        var (node, state) = (start, entry);
        Verdicts? immediate = null;
        Verdicts? agreed = null;
        while (true)
        {
            var heap = new Heap(state, closures, focus);
            var successors = Execute(node, heap, null);
            immediate ??= heap.State.Verdicts;
            focus.IsFixed = true;
            if (focus.Objects.Count == 0)
                return [];

            foreach (var (next, outcome) in successors)
            {
                var after = Leave(outcome, next, focus);
                if (next is not null && after.Objects.Keys.Any(focus.Objects.Contains))
                    walk.Arrive(next, after);
                else
                    agreed = agreed?.Meet(after.Verdicts) ?? after.Verdicts;
            }

            if (walk.Next() is not { } following)
                return immediate.With(agreed?.ByKey.Values ?? []).ByKey.Values;
            if (--_budget < 0)
                return immediate.ByKey.Values;
            (node, state) = following;
        }
    }

    /// <summary>Runs a block, and returns where control can go next. Null stands for the end of the body.</summary>
    private (Node? Next, State State)[] Execute(Node node, Heap heap, Action<State>? mayThrow)
    {
        cancellation.ThrowIfCancellationRequested();
        var interpreter = new Interpreter(heap, index, graph);
        var last = Value.Anything;
        mayThrow?.Invoke(heap.State);
        foreach (var operation in node.Operations)
        {
            last = interpreter.Evaluate(operation);
            mayThrow?.Invoke(heap.State);
        }

        if (node.Block.ConditionKind == ControlFlowConditionKind.None)
        {
            // A value here is returned or thrown.
            if (node.Block.BranchValue is not null)
                heap.Share(last);
            return [(node.FallThrough, heap.State)];
        }

        (Node?, State) Branch(bool truth) => (
            truth == (node.Block.ConditionKind == ControlFlowConditionKind.WhenTrue) ? node.Conditional : node.FallThrough,
            Conditions.ProvedNotNull(node.Block.BranchValue, truth) is { } variable && !closures.IsVolatile(variable) ? heap.State.WithNotNull(variable) : heap.State);

        return last is Known { Datum.Lower: { } known } ? [Branch(known != 0)] : [Branch(false), Branch(true)];
    }

    private State Leave(State state, Node? next, Focus? focus)
    {
        var heap = new Heap(state, closures, focus);
        heap.Collect(next?.Live);
        return heap.State;
    }

    /// <summary>A worklist that runs until no block's entry state changes.</summary>
    private sealed class Walk
    {
        private readonly SortedDictionary<(int, int), Node> _pending = [];

        public Dictionary<Node, State> States { get; } = [];

        public void Arrive(Node node, State state)
        {
            var joined = States.TryGetValue(node, out var known) ? known.Join(state) : state;
            if (!ReferenceEquals(joined, known))
                (States[node], _pending[node.Order]) = (joined, node);
        }

        public (Node Node, State State)? Next()
        {
            if (_pending.Count == 0)
                return null;

            var node = _pending.First().Value;
            _pending.Remove(node.Order);
            return (node, States[node]);
        }
    }
}

/// <summary>The objects that a second pass is about: those that its first block touches.</summary>
internal sealed class Focus(PrinterProfiles printers)
{
    public PrinterProfiles Printers => printers;

    public HashSet<IOperation> Objects { get; } = [];

    public bool IsFixed { get; set; }
}
