using Microsoft.CodeAnalysis.FlowAnalysis;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Paths;

/// <summary>
/// The second pass over a graph. A walk starts at a node that touches some objects, and follows every path onward until
/// those objects are out of use. It keeps only the findings on which all these paths agree.
/// </summary>
internal sealed class Walker(FlowGraph graph, Survey survey, Stepper stepper, Worklist worklist)
{
    private const int BaseBudget = 20_000;
    private const int BudgetPerNode = 32;

    // How many more steps all the walks together may take. This keeps the time linear in a body that gives one object
    // thousands of conditions. Once it is spent, fewer faults are found.
    private int _budget = BaseBudget + (BudgetPerNode * graph.Nodes.Length);

    /// <summary>Walks from each node that touches an object, and returns what all the walks find.</summary>
    public FindingSet WalkFromEachNode()
    {
        var findings = FindingSet.Empty;
        foreach (var node in graph.Nodes)
        {
            var first = FirstStepFrom(node);
            if (first is null || first.Focus.Count == 0)
                continue;

            var foundOnward = Walk(first, first.Focus) ?? WalkForEachObject(first);
            findings = findings.Union(first.Findings);
            findings = findings.Union(foundOnward);
        }

        return findings;
    }

    /// <summary>Whether a node only picks a constant, as one arm of <c>?:</c>, <c>??</c> or <c>switch</c>.</summary>
    private static bool IsConstantArm(Node node, Step step)
    {
        if (step.Focus.Count > 0 || step.Exits is not [var exit])
            return false;
        if (node.Operations is not [IFlowCaptureOperation arm])
            return false;
        return exit.State.Variables.Find(arm.Id) is ConstantValue;
    }

    private Step? FirstStepFrom(Node node)
    {
        var surveyed = survey.StepAt(node);
        if (surveyed is null || !IsConstantArm(node, surveyed))
            return surveyed;

        // Such an arm touches no object itself, so its walk starts at the node that uses its value.
        var exit = surveyed.Exits[0];
        if (exit.Next is not { } consumer)
            return surveyed;

        _budget -= consumer.Operations.Count;
        if (_budget <= 0)
            return surveyed;
        return stepper.RunWithOwnFocus(consumer, exit.State);
    }

    private FindingSet WalkForEachObject(Step first)
    {
        var findings = FindingSet.Empty;
        foreach (var id in first.Focus.ToArray())
        {
            // A walk for one object always has a result, because a path ends as soon as that object is out of use.
            var found = Walk(first, new ObjectSet(id))!;
            findings = findings.Union(found);
        }

        return findings;
    }

    /// <summary>
    /// The findings on which all paths onward agree, for some objects that a step touched. Returns null if two paths
    /// meet and one of the objects is out of use on only one of them. Each object then needs a walk of its own.
    /// </summary>
    private FindingSet? Walk(Step first, ObjectSet focus)
    {
        worklist.Restart();

        // What the paths that have ended so far have in common. Null until one has ended.
        FindingSet? agreed = null;
        var step = first;
        while (true)
        {
            foreach (var (next, state) in step.Exits)
            {
                if (next is null || !state.TracksAny(focus))
                    agreed = agreed?.Intersect(state.Findings) ?? state.Findings;
                else if (CanJoinEarlierPaths(next, state, focus))
                    worklist.Arrive(next, state);
                else
                    return null;
            }

            if (!worklist.HasNext)
                return agreed ?? FindingSet.Empty;

            // More paths can only take findings away.
            if (agreed is { IsEmpty: true })
                return FindingSet.Empty;

            _budget--;
            if (_budget < 0)
                return FindingSet.Empty;

            var node = worklist.TakeNext();
            step = StepThrough(node, focus);
        }
    }

    private bool CanJoinEarlierPaths(Node node, State state, ObjectSet focus)
    {
        var earlier = worklist.FindEntryState(node);
        return earlier is null || earlier.TracksSameAs(state, focus);
    }

    private Step StepThrough(Node node, ObjectSet focus)
    {
        var entry = worklist.GetEntryState(node);

        // The survey may have run this node from the very same state. If that run judged every object that was due,
        // then it has all that a run with this walk's focus would find.
        var surveyed = survey.StepAt(node);
        if (surveyed is { HasSkippedAnObject: false } && ReferenceEquals(surveyed.Entry, entry))
            return surveyed;
        return stepper.RunWithFocus(node, entry, focus);
    }
}
