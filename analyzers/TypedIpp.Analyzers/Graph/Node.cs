using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace TypedIpp.Analyzers.Graph;

/// <summary>
/// Code that runs from start to end without a branch: one basic block, or the several into which Roslyn cuts a
/// statement with nested initializers. A block in a <c>finally</c> has one node for each place to go on to afterwards.
/// </summary>
internal sealed class Node
{
    public Node(BasicBlock first)
    {
        Operations = [.. first.Operations];
        LastBlock = first;
        while (NextBlockOfStatement(LastBlock) is { } next)
        {
            Operations.AddRange(next.Operations);
            LastBlock = next;
        }

        if (LastBlock.BranchValue is not null)
            Operations.Add(LastBlock.BranchValue);
    }

    public BasicBlock LastBlock { get; }

    /// <summary>The statements, then the condition or the returned or thrown value, if there is one.</summary>
    public List<IOperation> Operations { get; }

    /// <summary>The position in <see cref="FlowGraph.Nodes"/>.</summary>
    public int Index { get; set; }

    /// <summary>Where control goes unless it jumps. Null where the body ends or throws.</summary>
    public Node? FallThrough { get; set; }

    /// <summary>Where control goes if the condition makes it jump.</summary>
    public Node? Conditional { get; set; }

    /// <summary>Where an exception in this node may be caught.</summary>
    public Node[] Handlers { get; set; } = [];

    /// <summary>The variables that may be read from here on.</summary>
    public HashSet<object> LiveVariables { get; } = [];

    /// <summary>The block that goes on with the same statement, or null.</summary>
    private static BasicBlock? NextBlockOfStatement(BasicBlock block)
    {
        if (block.BranchValue is not null)
            return null;
        if (block.FallThroughSuccessor is not { Destination: { } next } branch)
            return null;
        if (next.Kind != BasicBlockKind.Block || next.Predecessors.Length != 1)
            return null;
        if (next.Ordinal <= block.Ordinal)
            return null;

        var commonRegion = block.EnclosingRegion;
        if (branch.LeavingRegions is [.., { EnclosingRegion: { } aroundOutermost }])
            commonRegion = aroundOutermost;

        // A region that owns flow captures lasts for one statement.
        if (commonRegion.CaptureIds.IsEmpty)
            return null;
        if (!branch.LeavingRegions.All(IsOnlyScope) || !branch.EnteringRegions.All(IsOnlyScope))
            return null;
        return next;
    }

    private static bool IsOnlyScope(ControlFlowRegion region) => region.Kind == ControlFlowRegionKind.LocalLifetime;
}
