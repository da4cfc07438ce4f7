using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Works out which variables may still be read at each node.</summary>
internal sealed class Liveness
{
    private readonly OperationCursor _cursor = new();
    private HashSet<CaptureId>? _targets;

    /// <summary>Fills each node's <see cref="Node.Live"/>, and returns the flow captures that are assigned to, if any are.</summary>
    public static HashSet<CaptureId>? Find(Node[] nodes)
    {
        var liveness = new Liveness();
        var assigned = Array.ConvertAll(nodes, liveness.NoteReads);
        for (var again = true; again; )
        {
            var (changed, loops) = (false, false);
            for (var rank = nodes.Length - 1; rank >= 0; rank--)
            {
                var node = nodes[rank];
                var count = node.Live.Count;
                loops |=
                    Inherit(node, node.FallThrough, assigned[rank]) | Inherit(node, node.Conditional, assigned[rank]);
                foreach (var handler in node.Handlers)
                    loops |= Inherit(node, handler, null);
                changed |= node.Live.Count != count;
            }

            again = changed && loops;
        }

        return liveness._targets;
    }

    /// <summary>Returns whether the way leads backward, so that one pass may not do.</summary>
    private static bool Inherit(Node node, Node? next, HashSet<object>? assigned)
    {
        if (next is null || next == node)
            return false;

        foreach (var variable in next.Live)
        {
            if (assigned?.Contains(variable) != true)
                node.Live.Add(variable);
        }

        return next.Rank < node.Rank;
    }

    /// <summary>Makes live what a node reads before it assigns it, and returns what it assigns.</summary>
    private HashSet<object>? NoteReads(Node node)
    {
        HashSet<object>? assigned = null;
        foreach (var statement in node.Operations)
        {
            var simple = (statement as IExpressionStatementOperation)?.Operation ?? statement;
            var target = simple
                is ISimpleAssignmentOperation
                {
                    Target: { Kind: OperationKind.LocalReference or OperationKind.ParameterReference } variable
                }
                ? variable
                : null;
            _cursor.Start(statement);
            while (_cursor.Next() is { } operation)
            {
                if (operation == target || FlowGraph.VariableOf(operation) is not { } read)
                    continue;
                if (assigned?.Contains(read) != true)
                    node.Live.Add(read);
                if (read is CaptureId capture && FlowGraph.IsAssigned(operation))
                    (_targets ??= []).Add(capture);
            }

            if (
                (target is null ? (statement as IFlowCaptureOperation)?.Id : FlowGraph.VariableOf(target)) is
                { } written
            )
            {
                (assigned ??= []).Add(written);
            }
        }

        return assigned;
    }
}
