namespace TypedIpp;

/// <summary>Neighbouring sheets that get a finishing together, apart from the rest of their set.</summary>
public sealed class SheetSubset
{
    internal SheetSubset(SheetFinishing finishing, long firstSheet, long sheetCount)
    {
        Finishing = finishing;
        FirstSheet = firstSheet;
        SheetCount = sheetCount;
    }

    /// <summary>What is done to them.</summary>
    public SheetFinishing Finishing { get; }

    /// <summary>The place of the first of them in the set, from 1 in output order.</summary>
    public long FirstSheet { get; }

    /// <summary>How many there are.</summary>
    public long SheetCount { get; }

    /// <summary>The finishing and the sheets, such as <c>Staple TopLeft: 2-4</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Finishing}: {FirstSheet}-{FirstSheet + SheetCount - 1}");
}
