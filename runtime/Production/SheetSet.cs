using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>The sheets that are finished and delivered together. That is usually one copy of one document.</summary>
public sealed class SheetSet
{
    private readonly Sheet _first;

    internal SheetSet(Sheet first) => _first = first;

    /// <summary>Its place in the output, from 1, as in <see cref="Sheet.Set"/>.</summary>
    public long Number => _first.Set;

    /// <summary>The copy that its first sheet belongs to, from 1.</summary>
    public int Copy => _first.Copy;

    /// <summary>The documents that it has sheets of, from 1, in rising order.</summary>
    public IReadOnlyList<int> Documents { get; internal init; } = [];

    /// <summary>The number of its sheets, with covers and inserts.</summary>
    public long SheetCount { get; internal init; }

    /// <summary>How many like sets this one stands for in <see cref="JobPlan.FoldedSets"/>; 1 elsewhere.</summary>
    public long Repeats { get; internal init; }

    /// <summary>What is done to all its sheets.</summary>
    public IReadOnlyList<SheetFinishing> Finishings { get; internal init; } = [];

    /// <summary>What overrides have done to only some of its sheets, in order of the first sheet.</summary>
    public IReadOnlyList<SheetSubset> Subsets { get; internal init; } = [];

    /// <summary>The <see cref="Sheet.OutputBin"/> of its first sheet.</summary>
    public string? OutputBin => _first.OutputBin;

    /// <summary>The <see cref="Sheet.IsFaceUp"/> of its first sheet.</summary>
    public bool? IsFaceUp => _first.IsFaceUp;

    /// <summary>Its number, copy and size, such as <c>set: 3, copy: 2, sheets: 8</c>.</summary>
    public override string ToString() =>
        $"set: {Wording.Number(Number)}, copy: {Wording.Number(Copy)}, sheets: {Wording.Number(SheetCount)}";
}
