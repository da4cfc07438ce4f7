using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.Analyzers.Flow;

/// <summary>A basic block. The blocks of a <c>finally</c> have one node for each way on.</summary>
internal sealed class Node(BasicBlock block, int order)
{
    public BasicBlock Block => block;

    /// <summary>Sorts nodes so that, loops aside, each comes after those that lead to it.</summary>
    public (int, int) Order => (block.Ordinal, order);

    /// <summary>Null where the body ends or throws.</summary>
    public Node? FallThrough { get; set; }

    public Node? Conditional { get; set; }

    /// <summary>Where an exception in this block may be caught.</summary>
    public List<Node> Handlers { get; } = [];

    /// <summary>The variables that may be read from here on.</summary>
    public HashSet<object> Live { get; } = [];

    public IEnumerable<IOperation> Operations => block.BranchValue is null ? block.Operations : block.Operations.Append(block.BranchValue);
}

/// <summary>Roslyn's control-flow graph, with the paths through <c>finally</c> and into <c>catch</c> made explicit.</summary>
internal sealed class FlowGraph
{
    private const int MostCopiesPerBlock = 16;

    private readonly ControlFlowGraph _graph;
    private readonly Dictionary<(int Block, Continuation? Next), Node> _nodes = [];
    private readonly Queue<(Node Node, Continuation? Next)> _unlinked = [];

    private FlowGraph(ControlFlowGraph graph)
    {
        _graph = graph;
        Entry = NodeAt(0, null);
    }

    public Node Entry { get; }

    public IReadOnlyList<Node> Nodes { get; private set; } = [];

    /// <summary>The flow captures that stand for the target of an assignment rather than for a value.</summary>
    public HashSet<CaptureId> Targets { get; } = [];

    /// <summary>Returns null for a body with so many ways through its <c>finally</c> blocks that it is not followed.</summary>
    public static FlowGraph? Build(ControlFlowGraph source)
    {
        var graph = new FlowGraph(source);
        while (graph._unlinked.Count > 0)
        {
            if (graph._nodes.Count > MostCopiesPerBlock * source.Blocks.Length)
                return null;
            var (node, next) = graph._unlinked.Dequeue();
            graph.Link(node, next);
        }

        graph.Nodes = graph._nodes.Values.OrderBy(node => node.Order).ToArray();
        graph.FindLiveVariables();
        return graph;
    }

    public static object? VariableOf(IOperation operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IFlowCaptureReferenceOperation capture => capture.Id,
        _ => null,
    };

    public static bool IsAssigned(IOperation operation) => operation.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == operation,
        IIncrementOrDecrementOperation => true,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
        ITupleOperation or IDeclarationExpressionOperation => IsAssigned(operation.Parent),
        _ => false,
    };

    private Node NodeAt(int block, Continuation? next)
    {
        if (!_nodes.TryGetValue((block, next), out var node))
        {
            _nodes.Add((block, next), node = new Node(_graph.Blocks[block], _nodes.Count));
            _unlinked.Enqueue((node, next));
        }

        return node;
    }

    private void Link(Node node, Continuation? next)
    {
        node.FallThrough = Follow(node.Block.FallThroughSuccessor, next);
        node.Conditional = Follow(node.Block.ConditionalSuccessor, next);

        // The root of a lambda's graph lies in the regions of the method around it, whose blocks are another graph's.
        for (var region = node.Block.EnclosingRegion; region is { Kind: not ControlFlowRegionKind.Root, EnclosingRegion: { } outer }; region = outer)
        {
            if (region.Kind == ControlFlowRegionKind.Finally)
                next = next?.Outer;
            else if (region.Kind == ControlFlowRegionKind.Try && outer.Kind == ControlFlowRegionKind.TryAndCatch)
                node.Handlers.AddRange(outer.NestedRegions.Skip(1).Select(handler => NodeAt(handler.FirstBlockOrdinal, next)));
        }
    }

    private Node? Follow(ControlFlowBranch? branch, Continuation? next)
    {
        if (branch is { Semantics: ControlFlowBranchSemantics.StructuredExceptionHandling } && next is not null && EndsFinally(branch.Source))
            return Enter(next.Branch, next.Finally + 1, next.Outer);
        return branch?.Destination is null ? null : Enter(branch, 0, next);
    }

    private static bool EndsFinally(BasicBlock block)
    {
        var region = block.EnclosingRegion;
        while (region is { Kind: not (ControlFlowRegionKind.Finally or ControlFlowRegionKind.Filter or ControlFlowRegionKind.Root), EnclosingRegion: { } outer })
            region = outer;
        return region.Kind == ControlFlowRegionKind.Finally;
    }

    private Node Enter(ControlFlowBranch branch, int index, Continuation? outer) =>
        index < branch.FinallyRegions.Length
            ? NodeAt(branch.FinallyRegions[index].FirstBlockOrdinal, new Continuation(branch, index, outer))
            : NodeAt(branch.Destination!.Ordinal, outer);

    private void FindLiveVariables()
    {
        var effects = Nodes.Reverse().Select(node => (Node: node, Effect: EffectOf(node))).ToArray();
        for (var changed = true; changed;)
        {
            changed = false;
            foreach (var (node, (read, assigned)) in effects)
            {
                var count = node.Live.Count;
                node.Live.UnionWith(read);
                foreach (var next in new[] { node.FallThrough, node.Conditional })
                    node.Live.UnionWith(next is null || next == node ? [] : next.Live.Where(variable => !assigned.Contains(variable)));
                foreach (var handler in node.Handlers)
                    node.Live.UnionWith(handler.Live);
                changed |= node.Live.Count != count;
            }
        }
    }

    private (HashSet<object> Read, HashSet<object> Assigned) EffectOf(Node node)
    {
        var (read, assigned) = (new HashSet<object>(), new HashSet<object>());
        foreach (var statement in node.Operations)
        {
            var simple = (statement as IExpressionStatementOperation)?.Operation ?? statement;
            var target = simple is ISimpleAssignmentOperation { Target: ILocalReferenceOperation or IParameterReferenceOperation } assignment ? assignment.Target : null;
            foreach (var operation in statement.DescendantsAndSelf())
            {
                if (operation != target && VariableOf(operation) is { } variable && !assigned.Contains(variable))
                    read.Add(variable);
                if (operation is IFlowCaptureReferenceOperation capture && IsAssigned(capture))
                    Targets.Add(capture.Id);
            }

            if ((target is null ? (statement as IFlowCaptureOperation)?.Id : VariableOf(target)) is { } written)
                assigned.Add(written);
        }

        return (read, assigned);
    }

    /// <summary>Where to go when a <c>finally</c> ends: on with the branch that entered it.</summary>
    private sealed record Continuation(ControlFlowBranch Branch, int Finally, Continuation? Outer);
}
