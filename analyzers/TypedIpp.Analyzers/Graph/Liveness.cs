using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Collections;

namespace TypedIpp.Analyzers.Graph;

/// <summary>
/// Works out which variables are live at each node: those that may still be read before they are next assigned.
/// An object is out of use once no live variable leads to it.
/// </summary>
internal sealed class Liveness
{
    private readonly OperationCursor _cursor = new();

    /// <summary>The flow captures that are assigned to, or null if none is.</summary>
    public HashSet<CaptureId>? AssignedCaptures { get; private set; }

    /// <summary>Fills each node's <see cref="Node.LiveVariables"/>.</summary>
    public void FillLiveVariables(Node[] nodes)
    {
        var assignedByNode = Array.ConvertAll(nodes, ScanNode);

        // A pass runs backward, so one is enough unless there is a loop.
        var hasLoop = Array.Exists(nodes, LeadsBackward);
        bool hasChanged;
        do
        {
            hasChanged = InheritFromSuccessors(nodes, assignedByNode);
        } while (hasChanged && hasLoop);
    }

    private static bool LeadsBackward(Node node)
    {
        if (node.FallThrough?.Index < node.Index || node.Conditional?.Index < node.Index)
            return true;

        foreach (var handler in node.Handlers)
        {
            if (handler.Index < node.Index)
                return true;
        }

        return false;
    }

    /// <summary>Makes one pass over the nodes, and returns whether any of them gained a live variable.</summary>
    private static bool InheritFromSuccessors(Node[] nodes, HashSet<object>?[] assignedByNode)
    {
        var hasChanged = false;
        for (var i = nodes.Length - 1; i >= 0; i--)
        {
            var node = nodes[i];
            var countBefore = node.LiveVariables.Count;
            Inherit(node, node.FallThrough, except: assignedByNode[i]);
            Inherit(node, node.Conditional, except: assignedByNode[i]);

            // An exception may be thrown before the node has assigned anything.
            foreach (var handler in node.Handlers)
                Inherit(node, handler, except: null);

            if (node.LiveVariables.Count != countBefore)
                hasChanged = true;
        }

        return hasChanged;
    }

    private static void Inherit(Node node, Node? successor, HashSet<object>? except)
    {
        if (successor is null || successor == node)
            return;

        foreach (var variable in successor.LiveVariables)
        {
            if (except is null || !except.Contains(variable))
                node.LiveVariables.Add(variable);
        }
    }

    /// <summary>The <c>x</c> of a statement <c>x = ...</c>, if it is a local or a parameter.</summary>
    private static IOperation? SimpleTargetOf(IOperation statement)
    {
        if (statement is IExpressionStatementOperation expressionStatement)
            statement = expressionStatement.Operation;
        if (statement is not ISimpleAssignmentOperation assignment)
            return null;
        if (assignment.Target.Kind is OperationKind.LocalReference or OperationKind.ParameterReference)
            return assignment.Target;
        return null;
    }

    /// <summary>Makes live what a node reads before it assigns it. Returns what it assigns, if anything.</summary>
    private HashSet<object>? ScanNode(Node node)
    {
        HashSet<object>? assigned = null;
        foreach (var statement in node.Operations)
        {
            var target = SimpleTargetOf(statement);
            ScanReads(node, statement, target, assigned);

            var written = target?.ReferencedVariable();
            if (statement is IFlowCaptureOperation capture)
                written = capture.Id;
            if (written is null)
                continue;

            assigned ??= [];
            assigned.Add(written);
        }

        return assigned;
    }

    private void ScanReads(Node node, IOperation statement, IOperation? target, HashSet<object>? assignedEarlier)
    {
        _cursor.Start(statement);
        while (_cursor.HasNext)
        {
            var operation = _cursor.TakeNext();
            if (operation == target || operation.ReferencedVariable() is not { } variable)
                continue;

            if (assignedEarlier is null || !assignedEarlier.Contains(variable))
                node.LiveVariables.Add(variable);

            if (variable is CaptureId capture && operation.IsAssigned())
            {
                AssignedCaptures ??= [];
                AssignedCaptures.Add(capture);
            }
        }
    }
}
