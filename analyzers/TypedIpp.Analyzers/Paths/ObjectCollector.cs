using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Paths;

/// <summary>
/// The garbage collector of the analysis. Between two nodes, it drops the variables that are not read again, and the
/// objects that this leaves out of use. Nothing can mend such an object any more, so this is when it is judged.
/// </summary>
internal sealed class ObjectCollector(Closures closures, FocusedJudge judge)
{
    /// <summary>The state with which control goes on to a node, or, if that is null, ends the body.</summary>
    public State CollectBefore(Node? next, State state) => Collect(state, next, judgesObjects: true);

    /// <summary>The state with which an exception enters a handler. The objects it abandons are not judged.</summary>
    public State CollectBeforeHandler(Node handler, State state) => Collect(state, handler, judgesObjects: false);

    private State Collect(State state, Node? next, bool judgesObjects)
    {
        var variables = VariablesNeededBy(next, state);
        if (variables != state.Variables)
            state = state with { Variables = variables };

        var outOfUse = state.ObjectsOutOfUse(isEndOfBody: next is null);
        if (outOfUse.Length == 0)
            return state;

        var findings = state.Findings;
        if (judgesObjects)
            findings = AddJudgements(findings, state, outOfUse);

        // These objects were not used after they were handed over, so what was found then counts.
        foreach (var id in outOfUse)
        {
            var atHandOver = state.FindingsAtHandOver.Find(id) ?? FindingSet.Empty;
            findings = findings.Union(atHandOver);
        }

        return state.WithoutObjects(outOfUse, findings);
    }

    private Map<object, Value> VariablesNeededBy(Node? next, State state)
    {
        if (next is null)
            return Map<object, Value>.Empty;

        var variables = state.Variables;
        foreach (var entry in state.Variables.Entries)
        {
            var variable = entry.Key;
            if (!next.LiveVariables.Contains(variable) && !closures.IsReachableByOthers(variable))
                variables = variables.Remove(variable);
        }

        return variables;
    }

    private FindingSet AddJudgements(FindingSet findings, State state, IOperation[] outOfUse)
    {
        foreach (var root in state.RootsToJudge(outOfUse))
        {
            var mayLiveOn = state.GetObject(root).IsVisibleOutside;
            var reason = mayLiveOn ? JudgingReason.HandedOver : JudgingReason.Checked;
            var found = judge.Judge(state, root, reason);
            findings = findings.Union(found);
        }

        return findings;
    }
}
