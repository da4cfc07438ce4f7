using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Flow;

/// <summary>
/// A basic block, or the several into which Roslyn cuts one statement with nested initializers.
/// The blocks of a <c>finally</c> have one node for each way on.
/// </summary>
internal sealed class Node
{
    public Node(BasicBlock block)
    {
        Operations = [.. block.Operations];
        while (ContinuationOf(block) is { } next)
            Operations.AddRange((block = next).Operations);
        if (block.BranchValue is not null)
            Operations.Add(block.BranchValue);
        Block = block;
    }

    /// <summary>The block that ends the node.</summary>
    public BasicBlock Block { get; }

    public List<IOperation> Operations { get; }

    /// <summary>The place in <see cref="FlowGraph.Nodes"/>.</summary>
    public int Rank { get; set; }

    /// <summary>Null where the body ends or throws.</summary>
    public Node? FallThrough { get; set; }

    public Node? Conditional { get; set; }

    /// <summary>Where an exception in this node may be caught.</summary>
    public Node[] Handlers { get; set; } = [];

    /// <summary>The variables that may be read from here on.</summary>
    public HashSet<object> Live { get; } = [];

    private static BasicBlock? ContinuationOf(BasicBlock block)
    {
        if (
            block
                is not {
                    BranchValue: null,
                    FallThroughSuccessor:
                    { Destination: { Kind: BasicBlockKind.Block, Predecessors.Length: 1 } next } branch
                }
            || next.Ordinal <= block.Ordinal
        )
        {
            return null;
        }

        // A region that owns flow captures lasts for one statement.
        var common = branch.LeavingRegions is [.., var outermost] ? outermost.EnclosingRegion! : block.EnclosingRegion;
        return !common.CaptureIds.IsEmpty && branch.LeavingRegions.All(IsPlain) && branch.EnteringRegions.All(IsPlain)
            ? next
            : null;
    }

    private static bool IsPlain(ControlFlowRegion region) => region.Kind == ControlFlowRegionKind.LocalLifetime;
}
