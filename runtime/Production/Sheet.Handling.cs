using TypedIpp.Production;

namespace TypedIpp;

public sealed partial class Sheet
{
    /// <summary>
    /// How it is stapled, punched, folded and so on. <see cref="SheetSet"/> says which sheets are finished together.
    /// </summary>
    public IReadOnlyList<SheetFinishing> Finishings => Handling.FinishingsOf(this);

    /// <summary>The bin in which it lands, or null if neither the ticket nor the printer says.</summary>
    public string? OutputBin => SheetHandling.OutputBinOf(this);

    /// <summary>Whether side one faces up in the bin, or null if neither the ticket nor the printer says.</summary>
    public bool? IsFaceUp => SheetHandling.IsFaceUp(this);

    /// <summary>
    /// A copy of the attributes that say how it is printed and move nothing, such as "print-quality". They are those of
    /// its first page. <see cref="SheetCell.Find"/> gives those of another.
    /// </summary>
    public IppAttributeCollection Carried => Handling.CarriedBy(this);

    /// <summary>The plan sets this before it hands the sheet out.</summary>
    internal SheetHandling Handling { get; set; } = null!;
}
