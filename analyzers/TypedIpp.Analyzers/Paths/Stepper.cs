using Microsoft.CodeAnalysis.FlowAnalysis;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Execution;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Paths;

/// <summary>Runs one node of a graph from a given state, and tells with which states control can leave it.</summary>
internal sealed class Stepper
{
    private readonly Closures _closures;
    private readonly CancellationToken _cancellation;
    private readonly FocusedJudge _judge;
    private readonly Heap _heap;
    private readonly Interpreter _interpreter;
    private readonly ObjectCollector _collector;

    public Stepper(
        FlowGraph graph,
        ModelIndex index,
        PrinterProfiles printers,
        Closures closures,
        CancellationToken cancellation
    )
    {
        _closures = closures;
        _cancellation = cancellation;
        _judge = new FocusedJudge(printers);
        _heap = new Heap(closures, _judge);
        _interpreter = new Interpreter(_heap, _judge, index, graph);
        _collector = new ObjectCollector(closures, _judge);
    }

    /// <summary>Runs a node, with the focus on the objects that the node touches.</summary>
    /// <param name="node">The node.</param>
    /// <param name="entry">What is known before it.</param>
    /// <param name="enterHandler">Is told each state with which an exception may enter a handler.</param>
    public Step RunWithOwnFocus(Node node, State entry, Action<Node, State>? enterHandler = null)
    {
        _judge.RestartWithGrowingFocus();
        return Run(node, entry, enterHandler);
    }

    /// <summary>Runs a node, with the focus on objects that an earlier node touched.</summary>
    public Step RunWithFocus(Node node, State entry, ObjectSet focus)
    {
        _judge.RestartWithFixedFocus(focus);
        return Run(node, entry, enterHandler: null);
    }

    private Step Run(Node node, State entry, Action<Node, State>? enterHandler)
    {
        _cancellation.ThrowIfCancellationRequested();
        _heap.Restart(entry);

        // An exception may be thrown before or after any operation.
        var lastValue = Value.Unknown;
        foreach (var operation in node.Operations)
        {
            EnterHandlers(node, enterHandler);
            lastValue = _interpreter.Evaluate(operation);
        }

        EnterHandlers(node, enterHandler);

        var block = node.LastBlock;
        var returnsOrThrowsValue =
            block.ConditionKind == ControlFlowConditionKind.None && block.BranchValue is not null;
        if (returnsOrThrowsValue)
            _heap.Share(lastValue);

        var end = _heap.State;
        var exits = ExitsOf(node, end, lastValue);
        return new Step(entry, _judge.Focus, end.Findings, exits, _judge.HasSkippedAnObject);
    }

    private void EnterHandlers(Node node, Action<Node, State>? enterHandler)
    {
        if (enterHandler is null)
            return;

        foreach (var handler in node.Handlers)
        {
            var state = _collector.CollectBeforeHandler(handler, _heap.State);
            enterHandler(handler, state);
        }
    }

    private Exit[] ExitsOf(Node node, State state, Value lastValue)
    {
        if (node.LastBlock.ConditionKind == ControlFlowConditionKind.None)
            return [ExitTo(node.FallThrough, state)];
        if (Conditions.ToAnswer(lastValue) is { } knownOutcome)
            return [ExitFor(knownOutcome, node, state)];

        var whenFalse = ExitFor(outcome: false, node, state);
        var whenTrue = ExitFor(outcome: true, node, state);
        return [whenFalse, whenTrue];
    }

    /// <summary>The exit that control takes if the node's condition has a certain outcome.</summary>
    private Exit ExitFor(bool outcome, Node node, State state)
    {
        var notNull = NullTests.VariableProvedNotNull(node.LastBlock.BranchValue, outcome);
        if (notNull is not null && !_closures.MayBeAssignedUnseen(notNull))
            state = state.WithNotNull(notNull);

        var outcomeThatJumps = node.LastBlock.ConditionKind == ControlFlowConditionKind.WhenTrue;
        if (outcome == outcomeThatJumps)
            return ExitTo(node.Conditional, state);
        return ExitTo(node.FallThrough, state);
    }

    private Exit ExitTo(Node? next, State state)
    {
        var collected = _collector.CollectBefore(next, state);
        return new Exit(next, collected);
    }
}
