using Microsoft.CodeAnalysis.FlowAnalysis;

namespace TypedIpp.Analyzers.Graph;

/// <summary>
/// Roslyn's control-flow graph, with the paths through <c>finally</c> and into <c>catch</c> made explicit. A
/// <c>finally</c> is copied for each branch that enters it, so that each copy knows where to go when it ends.
/// </summary>
internal sealed class FlowGraph
{
    private const int MostCopiesPerBlock = 16;

    private readonly ControlFlowGraph _source;

    // In the order in which they were made.
    private readonly List<BlockCopy> _copies = [];

    // By the ordinal of the block that they start with.
    private readonly BlockCopy[]?[] _copiesByBlock;

    private HashSet<CaptureId>? _assignedCaptures;

    private FlowGraph(ControlFlowGraph source)
    {
        _source = source;
        _copiesByBlock = new BlockCopy[]?[source.Blocks.Length];

        // Roslyn's entry block is empty, and always leads to another.
        var firstBlock = source.Blocks[0].FallThroughSuccessor!.Destination!;
        Entry = GetOrAddNode(firstBlock.Ordinal, pending: null);
    }

    public Node Entry { get; }

    /// <summary>Sorted so that, loops aside, each comes after those that lead to it.</summary>
    public Node[] Nodes { get; private set; } = [];

    /// <summary>Returns null for a body with too many ways through its <c>finally</c> blocks to follow.</summary>
    public static FlowGraph? Build(ControlFlowGraph source)
    {
        var graph = new FlowGraph(source);
        var mostCopies = MostCopiesPerBlock * source.Blocks.Length;

        // Linking a node adds its successors to the list.
        for (var i = 0; i < graph._copies.Count; i++)
        {
            if (graph._copies.Count > mostCopies)
                return null;
            graph.Link(graph._copies[i]);
        }

        graph.SortNodes();
        var liveness = new Liveness();
        liveness.FillLiveVariables(graph.Nodes);
        graph._assignedCaptures = liveness.AssignedCaptures;
        return graph;
    }

    /// <summary>Whether a flow capture stands for the target of an assignment rather than for a value.</summary>
    public bool IsAssignmentTarget(CaptureId capture) =>
        _assignedCaptures is not null && _assignedCaptures.Contains(capture);

    private static bool IsEndOfFinally(ControlFlowBranch branch)
    {
        // The end of an exception filter has the same semantics.
        if (branch.Semantics != ControlFlowBranchSemantics.StructuredExceptionHandling)
            return false;

        for (var region = branch.Source.EnclosingRegion; region is not null; region = region.EnclosingRegion)
        {
            if (region.Kind == ControlFlowRegionKind.Finally)
                return true;
            if (region.Kind is ControlFlowRegionKind.Filter or ControlFlowRegionKind.Root)
                return false;
        }

        return false;
    }

    private Node GetOrAddNode(int ordinal, PendingBranch? pending)
    {
        var existing = _copiesByBlock[ordinal] ?? [];
        foreach (var copy in existing)
        {
            if (copy.Pending == pending)
                return copy.Node;
        }

        var node = new Node(_source.Blocks[ordinal]);
        var added = new BlockCopy(node, pending);
        _copiesByBlock[ordinal] = [.. existing, added];
        _copies.Add(added);
        return node;
    }

    private void SortNodes()
    {
        Nodes = new Node[_copies.Count];
        var index = 0;
        foreach (var copies in _copiesByBlock)
        {
            if (copies is null)
                continue;

            foreach (var copy in copies)
            {
                copy.Node.Index = index;
                Nodes[index] = copy.Node;
                index++;
            }
        }
    }

    private void Link(BlockCopy copy)
    {
        var node = copy.Node;
        node.FallThrough = SuccessorAlong(node.LastBlock.FallThroughSuccessor, copy.Pending);
        node.Conditional = SuccessorAlong(node.LastBlock.ConditionalSuccessor, copy.Pending);
        LinkHandlers(node, copy.Pending);
    }

    private void LinkHandlers(Node node, PendingBranch? pending)
    {
        // The search stops at the root. The root of a lambda's graph lies in the regions of the method around it,
        // whose blocks are another graph's.
        var region = node.LastBlock.EnclosingRegion;
        while (region.Kind != ControlFlowRegionKind.Root && region.EnclosingRegion is { } outer)
        {
            // An exception that leaves a finally abandons the branch that entered it.
            if (region.Kind == ControlFlowRegionKind.Finally)
                pending = pending?.Outer;
            else if (region.Kind == ControlFlowRegionKind.Try && outer.Kind == ControlFlowRegionKind.TryAndCatch)
                AddHandlers(node, outer, pending);

            region = outer;
        }
    }

    private void AddHandlers(Node node, ControlFlowRegion tryAndCatch, PendingBranch? pending)
    {
        // The first nested region is the try itself.
        var catchRegions = tryAndCatch.NestedRegions.Skip(1);
        foreach (var catchRegion in catchRegions)
        {
            var handler = GetOrAddNode(catchRegion.FirstBlockOrdinal, pending);
            node.Handlers = [.. node.Handlers, handler];
        }
    }

    private Node? SuccessorAlong(ControlFlowBranch? branch, PendingBranch? pending)
    {
        if (branch is null)
            return null;
        if (pending is not null && IsEndOfFinally(branch))
            return NextNodeOf(pending.Branch, pending.FinallyIndex + 1, pending.Outer);
        if (branch.Destination is null)
            return null;
        return NextNodeOf(branch, finallyIndex: 0, pending);
    }

    /// <summary>The next <c>finally</c> that a branch has to run, or after the last of them its destination.</summary>
    private Node? NextNodeOf(ControlFlowBranch branch, int finallyIndex, PendingBranch? outer)
    {
        if (finallyIndex < branch.FinallyRegions.Length)
        {
            var finallyRegion = branch.FinallyRegions[finallyIndex];
            var pending = new PendingBranch(branch, finallyIndex, outer);
            return GetOrAddNode(finallyRegion.FirstBlockOrdinal, pending);
        }

        var destination = branch.Destination;
        if (destination is null || destination.Kind == BasicBlockKind.Exit)
            return null;
        return GetOrAddNode(destination.Ordinal, outer);
    }

    /// <summary>A block's node for one pending branch. Outside any <c>finally</c>, no branch is pending.</summary>
    private sealed record BlockCopy(Node Node, PendingBranch? Pending);

    /// <summary>A branch that waits for a <c>finally</c> to end.</summary>
    /// <param name="Branch">The branch that entered the <c>finally</c>.</param>
    /// <param name="FinallyIndex">Which of the branch's <c>finally</c> regions is running.</param>
    /// <param name="Outer">The branch that was waiting already, if this one is itself inside a <c>finally</c>.</param>
    private sealed record PendingBranch(ControlFlowBranch Branch, int FinallyIndex, PendingBranch? Outer);
}
