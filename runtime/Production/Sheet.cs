using TypedIpp.Production;

namespace TypedIpp;

/// <summary>One sheet of a job's output.</summary>
public sealed partial class Sheet
{
    private readonly PageStyle _styleIfBlank;

    internal Sheet(
        SheetKind kind,
        SheetMedium media,
        PageStyle styleIfBlank,
        int document = 0,
        SheetSide? front = null,
        SheetSide? back = null
    )
    {
        _styleIfBlank = styleIfBlank;
        Kind = kind;
        Media = media;
        Document = document;
        Front = front;
        Back = back;
    }

    /// <summary>What it is for.</summary>
    public SheetKind Kind { get; }

    /// <summary>
    /// The document that it belongs to, from 1; the first, if it has pages of several. 0 for a sheet of the whole job.
    /// </summary>
    public int Document { get; }

    /// <summary>The copy that it belongs to, from 1. 0 for a sheet of the whole job, and for a separator.</summary>
    public int Copy { get; private set; }

    /// <summary>
    /// The set that it is in, from 1 in output order. 0 for a sheet of the whole job, and for a separator.
    /// </summary>
    public long Set { get; private set; }

    /// <summary>What it is made of.</summary>
    public SheetMedium Media { get; }

    /// <summary>Side one, or null if no input page is on it.</summary>
    public SheetSide? Front { get; }

    /// <summary>Side two, or null if no input page is on it.</summary>
    public SheetSide? Back { get; }

    /// <summary>The edge on which it turns. A two-sided sheet has one even if its back stays blank.</summary>
    public SheetFlipEdge FlipEdge { get; internal init; }

    /// <summary>
    /// Whether it is part of a booklet, and so is folded in half, parallel to its short edges. Such a cover is both
    /// the front and the back cover.
    /// </summary>
    public bool HasFold { get; internal init; }

    /// <summary>Whether its copy is one that "proof-print" or "proof-copies" asks for.</summary>
    public bool IsProof { get; private set; }

    /// <summary>Whether it is a separator that ends the set before it. Any other goes with the next set.</summary>
    public bool FollowsItsSet { get; internal init; }

    /// <summary>How many like sheets this one stands for in <see cref="JobPlan.FoldedSheets"/>; 1 elsewhere.</summary>
    public long Repeats { get; internal set; } = 1;

    /// <summary>The value of "insert-sheet" that asked for it.</summary>
    internal IppValue Cause { get; init; }

    /// <summary>The attributes of its first page. A blank sheet in a set has those of the page beside it.</summary>
    internal PageStyle Style => (Front ?? Back)?.Cells[0].Style ?? _styleIfBlank;

    /// <summary>The sides that have input pages, front first.</summary>
    internal IEnumerable<SheetSide> Sides => new[] { Front, Back }.OfType<SheetSide>();

    /// <summary>The kind and the pages, such as <c>Body 1,2/3,4</c> or <c>FrontCover 1/-</c>.</summary>
    public override string ToString()
    {
        if (Front is null && Back is null)
            return Kind.ToString();

        var front = Front?.ToString() ?? "-";
        var back = Back?.ToString() ?? "-";
        return $"{Kind} {front}/{back}";
    }

    /// <summary>A sheet of the documents' pages. At least one of its sides is not null.</summary>
    internal static Sheet Body(PageStyle style, SheetSide? front, SheetSide? back)
    {
        var firstOnFront = front?.FirstDocument ?? int.MaxValue;
        var firstOnBack = back?.FirstDocument ?? int.MaxValue;
        var document = Math.Min(firstOnFront, firstOnBack);

        // The halves of a booklet's sheet back each other only if it turns about its fold.
        var turnsAboutFold = style.IsBooklet && style.IsTwoSided;
        return new Sheet(SheetKind.Body, style.Medium, style, document, front, back)
        {
            HasFold = style.IsBooklet,
            FlipEdge = turnsAboutFold ? SheetFlipEdge.ShortEdge : style.FlipEdge,
        };
    }

    /// <summary>A clone that knows its set, and that stands for this sheet in all of these copies.</summary>
    internal Sheet PlacedIn(long set, CopyRun copies, bool isProof)
    {
        var placed = (Sheet)MemberwiseClone();
        placed.Set = set;
        placed.Copy = copies.First;
        placed.IsProof = isProof;
        placed.Repeats = Repeats * copies.Count;
        return placed;
    }
}
