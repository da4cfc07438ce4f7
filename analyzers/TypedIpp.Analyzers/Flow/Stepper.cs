using Microsoft.CodeAnalysis.FlowAnalysis;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Flow;

/// <summary>One way out of a node. No next node stands for the end of the body.</summary>
internal sealed record Exit(Node? Next, State State);

/// <summary>One run through a node.</summary>
/// <param name="Entry">The state that it started from.</param>
/// <param name="Focus">The objects that were judged, if their time came.</param>
/// <param name="Verdicts">What was found before control left the node.</param>
/// <param name="Exits">Where control can go.</param>
/// <param name="HasPassedOver">Whether the time came for an object that was out of focus.</param>
internal sealed record Step(State Entry, ObjectSet Focus, Verdicts Verdicts, Exit[] Exits, bool HasPassedOver);

/// <summary>Runs the nodes of one graph.</summary>
internal sealed class Stepper
{
    private readonly Closures _closures;
    private readonly CancellationToken _cancellation;
    private readonly Heap _heap;
    private readonly Interpreter _interpreter;

    public Stepper(FlowGraph graph, ModelIndex index, Closures closures, CancellationToken cancellation)
    {
        (_closures, _cancellation) = (closures, cancellation);
        _heap = new Heap(closures, index.Printers);
        _interpreter = new Interpreter(_heap, index, graph);
    }

    /// <summary>Runs a node with its focus on the objects that it touches, and tells what its handlers may be entered with.</summary>
    public Step Open(Node node, State entry, Action<Node, State>? enterHandler = null) =>
        Run(node, entry, null, enterHandler);

    /// <summary>Runs a node with the focus of an earlier one.</summary>
    public Step Continue(Node node, State entry, ObjectSet focus) => Run(node, entry, focus, null);

    private Step Run(Node node, State entry, ObjectSet? fixedFocus, Action<Node, State>? enterHandler)
    {
        _cancellation.ThrowIfCancellationRequested();
        var focus = fixedFocus ?? new ObjectSet();
        _heap.Restart(entry, focus, isFocusOpen: fixedFocus is null);
        var last = Value.Anything;
        foreach (var operation in node.Operations)
        {
            MayThrow(node, enterHandler);
            last = _interpreter.Evaluate(operation);
        }

        MayThrow(node, enterHandler);

        // A value that is no condition is returned or thrown.
        if (node.Block is { ConditionKind: ControlFlowConditionKind.None, BranchValue: not null })
            _heap.Share(last);

        var end = _heap.State;
        Exit[] exits =
            node.Block.ConditionKind == ControlFlowConditionKind.None ? [Leave(end, node.FallThrough)]
            : last is Known { Content.Lower: { } known } ? [Branch(node, end, known != 0)]
            : [Branch(node, end, false), Branch(node, end, true)];
        return new Step(entry, focus, end.Verdicts, exits, _heap.HasPassedOver);
    }

    private void MayThrow(Node node, Action<Node, State>? enterHandler)
    {
        foreach (var handler in enterHandler is null ? [] : node.Handlers)
            enterHandler!(handler, _heap.Collect(_heap.State, handler.Live, judges: false));
    }

    private Exit Branch(Node node, State state, bool truth) =>
        Leave(
            Conditions.ProvedNotNull(node.Block.BranchValue, truth) is { } variable && !_closures.IsVolatile(variable)
                ? state.WithNotNull(variable)
                : state,
            truth == (node.Block.ConditionKind == ControlFlowConditionKind.WhenTrue)
                ? node.Conditional
                : node.FallThrough
        );

    private Exit Leave(State state, Node? next) => new(next, _heap.Collect(state, next?.Live, judges: true));
}
