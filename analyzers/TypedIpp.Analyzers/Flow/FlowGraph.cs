using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Roslyn's control-flow graph, with the paths through <c>finally</c> and into <c>catch</c> made explicit.</summary>
internal sealed class FlowGraph
{
    private const int MostCopiesPerBlock = 16;

    private readonly ControlFlowGraph _graph;
    private readonly List<Copy> _copies = [];

    // By the ordinal of the block that they start with.
    private readonly Copy[]?[] _copiesOf;

    private FlowGraph(ControlFlowGraph graph)
    {
        (_graph, _copiesOf) = (graph, new Copy[]?[graph.Blocks.Length]);
        Entry = NodeAt(graph.Blocks[0].FallThroughSuccessor!.Destination!.Ordinal, null);
    }

    public Node Entry { get; }

    /// <summary>Sorted so that, loops aside, each comes after those that lead to it.</summary>
    public Node[] Nodes { get; private set; } = [];

    /// <summary>The flow captures that stand for the target of an assignment rather than for a value.</summary>
    public HashSet<CaptureId>? Targets { get; private set; }

    /// <summary>Returns null for a body with so many ways through its <c>finally</c> blocks that it is not followed.</summary>
    public static FlowGraph? Build(ControlFlowGraph source)
    {
        var graph = new FlowGraph(source);
        for (var i = 0; i < graph._copies.Count; i++)
        {
            if (graph._copies.Count > MostCopiesPerBlock * source.Blocks.Length)
                return null;
            graph.Link(graph._copies[i].Node, graph._copies[i].Next);
        }

        graph.RankNodes();
        graph.Targets = Liveness.Find(graph.Nodes);
        return graph;
    }

    public static object? VariableOf(IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.LocalReference => ((ILocalReferenceOperation)operation).Local,
            OperationKind.ParameterReference => ((IParameterReferenceOperation)operation).Parameter,
            OperationKind.FlowCaptureReference => ((IFlowCaptureReferenceOperation)operation).Id,
            _ => null,
        };

    public static bool IsAssigned(IOperation operation) =>
        operation.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == operation,
            IIncrementOrDecrementOperation => true,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            ITupleOperation or IDeclarationExpressionOperation => IsAssigned(operation.Parent),
            _ => false,
        };

    private Node NodeAt(int block, Continuation? next)
    {
        foreach (var known in _copiesOf[block] ?? [])
        {
            if (known.Next == next)
                return known.Node;
        }

        var copy = new Copy(new Node(_graph.Blocks[block]), next);
        _copiesOf[block] = [.. _copiesOf[block] ?? [], copy];
        _copies.Add(copy);
        return copy.Node;
    }

    private void RankNodes()
    {
        Nodes = new Node[_copies.Count];
        var rank = 0;
        foreach (var copies in _copiesOf)
        {
            foreach (var copy in copies ?? [])
                Nodes[copy.Node.Rank = rank++] = copy.Node;
        }
    }

    private void Link(Node node, Continuation? next)
    {
        node.FallThrough = Follow(node.Block.FallThroughSuccessor, next);
        node.Conditional = Follow(node.Block.ConditionalSuccessor, next);

        // The root of a lambda's graph lies in the regions of the method around it, whose blocks are another graph's.
        for (
            var region = node.Block.EnclosingRegion;
            region is { Kind: not ControlFlowRegionKind.Root, EnclosingRegion: { } outer };
            region = outer
        )
        {
            if (region.Kind == ControlFlowRegionKind.Finally)
                next = next?.Outer;
            else if (region.Kind == ControlFlowRegionKind.Try && outer.Kind == ControlFlowRegionKind.TryAndCatch)
                node.Handlers = [.. node.Handlers, .. HandlersOf(outer, next)];
        }
    }

    private IEnumerable<Node> HandlersOf(ControlFlowRegion tryAndCatch, Continuation? next) =>
        tryAndCatch.NestedRegions.Skip(1).Select(handler => NodeAt(handler.FirstBlockOrdinal, next));

    private Node? Follow(ControlFlowBranch? branch, Continuation? next)
    {
        if (
            branch is { Semantics: ControlFlowBranchSemantics.StructuredExceptionHandling }
            && next is not null
            && EndsFinally(branch.Source)
        )
        {
            return Enter(next.Branch, next.Finally + 1, next.Outer);
        }

        return branch?.Destination is null ? null : Enter(branch, 0, next);
    }

    private static bool EndsFinally(BasicBlock block)
    {
        var region = block.EnclosingRegion;
        while (
            region
                is {
                    Kind: not (
                        ControlFlowRegionKind.Finally
                        or ControlFlowRegionKind.Filter
                        or ControlFlowRegionKind.Root
                    ),
                    EnclosingRegion: { } outer
                }
        )
        {
            region = outer;
        }

        return region.Kind == ControlFlowRegionKind.Finally;
    }

    private Node? Enter(ControlFlowBranch branch, int index, Continuation? outer) =>
        index < branch.FinallyRegions.Length
            ? NodeAt(branch.FinallyRegions[index].FirstBlockOrdinal, new Continuation(branch, index, outer))
        : branch.Destination!.Kind == BasicBlockKind.Exit ? null
        : NodeAt(branch.Destination.Ordinal, outer);

    /// <summary>A block's node for one way on.</summary>
    private sealed record Copy(Node Node, Continuation? Next);

    /// <summary>Where to go when a <c>finally</c> ends: on with the branch that entered it.</summary>
    private sealed record Continuation(ControlFlowBranch Branch, int Finally, Continuation? Outer);
}
