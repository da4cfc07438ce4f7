using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Flow;

/// <summary>
/// Finds the faults of one body. A survey learns what is certain on entry to each node. Then, from each node that
/// touches an object, a walk follows the paths onward until that object is out of use, and keeps only the findings
/// that all of them agree on. So a fault is reported only if some statement cannot run without leading to it, and two
/// separate conditions, which may well exclude each other, are never taken to hold together.
/// </summary>
internal sealed class BodyAnalysis(FlowGraph graph, Stepper stepper)
{
    private const int MostVisitsPerNode = 200;

    // By rank: each node's last step in the survey, which started from what is certain there.
    private readonly Step?[] _surveyed = new Step?[graph.Nodes.Length];

    private readonly Walk _walk = new(graph.Nodes.Length);

    // Keeps the time linear in a body that gives one object thousands of conditions. Past it, fewer faults are found.
    private int _budget = 20_000 + (32 * graph.Nodes.Length);

    public static Verdicts Run(
        IOperation body,
        ControlFlowGraph source,
        ModelIndex index,
        CancellationToken cancellation
    )
    {
        var verdicts = Verdicts.None;
        var closures = new Closures(body, index);
        List<ControlFlowGraph> functions = [source];
        for (var i = 0; i < functions.Count; i++)
        {
            if (FlowGraph.Build(functions[i]) is { } graph)
            {
                verdicts = verdicts.With(
                    new BodyAnalysis(graph, new Stepper(graph, index, closures, cancellation)).Run()
                );
            }

            if (closures.HasFunctions)
                functions.AddRange(FunctionsIn(functions[i], cancellation));
        }

        return verdicts;
    }

    private static IEnumerable<ControlFlowGraph> FunctionsIn(ControlFlowGraph graph, CancellationToken cancellation) =>
        graph
            .Blocks.SelectMany(block => block.Operations.Append(block.BranchValue))
            .SelectMany(operation => operation.DescendantsAndSelf())
            .OfType<IFlowAnonymousFunctionOperation>()
            .Select(lambda => graph.GetAnonymousFunctionControlFlowGraph(lambda, cancellation))
            .Concat(
                graph.LocalFunctions.Select(function => graph.GetLocalFunctionControlFlowGraph(function, cancellation))
            );

    private Verdicts Run()
    {
        var verdicts = Verdicts.None;
        foreach (var node in Survey() ? graph.Nodes : [])
        {
            if (FirstStepFrom(node) is { Focus.Count: > 0 } step)
                verdicts = verdicts.With(step.Verdicts).With(Follow(step, step.Focus) ?? FollowEach(step));
        }

        return verdicts;
    }

    /// <summary>Returns false if it does not settle. Nothing is certain then, and no body is worth a build that hangs.</summary>
    private bool Survey()
    {
        Action<Node, State> arrive = (node, state) => _walk.Arrive(node, state.WithoutVerdicts());
        arrive(graph.Entry, State.Initial);
        for (var steps = 0; _walk.Next() is { } node; steps++)
        {
            if (steps > MostVisitsPerNode * graph.Nodes.Length)
                return false;

            foreach (var exit in (_surveyed[node.Rank] = stepper.Open(node, _walk.Find(node)!, arrive)).Exits)
            {
                if (exit.Next is not null)
                    arrive(exit.Next, exit.State);
            }
        }

        return true;
    }

    /// <summary>A constant arm of <c>?:</c>, <c>??</c> or <c>switch</c> touches nothing itself, so its walk starts where its value is used.</summary>
    private Step? FirstStepFrom(Node node) =>
        _surveyed[node.Rank] is { Focus.Count: 0, Exits: [{ Next: { } use, State: var chosen }] }
        && node.Operations is [IFlowCaptureOperation arm]
        && chosen.Variables.Find(arm.Id) is Known
        && (_budget -= use.Operations.Count) > 0
            ? stepper.Open(use, chosen)
            : _surveyed[node.Rank];

    private Verdicts FollowEach(Step first) =>
        first.Focus.ToArray().Aggregate(Verdicts.None, (all, id) => all.With(Follow(first, new ObjectSet(id))!));

    /// <summary>
    /// The findings that all paths onward agree on, for some objects that a step touched. Returns null if one of them is
    /// out of use on only one of two paths that meet: they have to be followed one by one then.
    /// </summary>
    private Verdicts? Follow(Step first, ObjectSet focus)
    {
        _walk.Restart();
        Verdicts? agreed = null;
        for (var step = first; ; )
        {
            foreach (var (next, state) in step.Exits)
            {
                if (next is null || !state.TracksAny(focus))
                    agreed = agreed?.Meet(state.Verdicts) ?? state.Verdicts;
                else if (_walk.Find(next)?.TracksAlike(state, focus) == false)
                    return null;
                else
                    _walk.Arrive(next, state);
            }

            if (_walk.Next() is not { } node)
                return agreed ?? Verdicts.None;
            if (agreed is { ByKey.IsEmpty: true } || --_budget < 0)
                return Verdicts.None;

            // A step that judged all that came up serves for any focus.
            var entry = _walk.Find(node)!;
            step =
                _surveyed[node.Rank] is { HasPassedOver: false } known && ReferenceEquals(known.Entry, entry)
                    ? known
                    : stepper.Continue(node, entry, focus);
        }
    }
}
