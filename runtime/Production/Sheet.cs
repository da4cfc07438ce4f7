using TypedIpp.Core.Protocol;
using TypedIpp.Production;

namespace TypedIpp;

/// <summary>What a sheet is for.</summary>
public enum SheetKind
{
    /// <summary>A banner at the start or end of the job.</summary>
    JobSheet,

    /// <summary>A sheet before, after or between sets.</summary>
    Separator,

    /// <summary>The front cover of a set.</summary>
    FrontCover,

    /// <summary>A sheet of the documents' pages.</summary>
    Body,

    /// <summary>A blank sheet within a set.</summary>
    Insert,

    /// <summary>The back cover of a set.</summary>
    BackCover,

    /// <summary>The job's accounting report.</summary>
    Accounting,

    /// <summary>The job's error report.</summary>
    Error,
}

/// <summary>One sheet of a job's output.</summary>
public sealed class Sheet
{
    internal Sheet(
        SheetKind kind,
        SheetMedium media,
        int document = 0,
        SheetSide? front = null,
        SheetSide? back = null
    ) => (Kind, Media, Document, Front, Back) = (kind, media, document, front, back);

    /// <summary>What it is for.</summary>
    public SheetKind Kind { get; }

    /// <summary>The document that it belongs to, from 1; the first, if it has pages of several. 0 for a sheet of the whole job.</summary>
    public int Document { get; }

    /// <summary>The copy that it belongs to, from 1. 0 for a sheet of the whole job, and for a separator.</summary>
    public int Copy { get; private set; }

    /// <summary>The set that it is in, from 1 in output order. 0 for a sheet of the whole job, and for a separator.</summary>
    public long Set { get; private set; }

    /// <summary>What it is made of.</summary>
    public SheetMedium Media { get; }

    /// <summary>Side one, or null if no input page is on it.</summary>
    public SheetSide? Front { get; }

    /// <summary>Side two, or null if no input page is on it.</summary>
    public SheetSide? Back { get; }

    /// <summary>How many like sheets this one stands for in <see cref="JobPlan.FoldedSheets"/>; 1 elsewhere.</summary>
    public long Repeats { get; internal set; } = 1;

    /// <summary>The value of "insert-sheet" that asked for it.</summary>
    internal IppValue Cause { get; init; }

    internal IEnumerable<SheetSide> Sides => new[] { Front, Back }.OfType<SheetSide>();

    /// <summary>The kind and the pages, such as <c>Body 1,2/3,4</c> or <c>FrontCover 1/-</c>.</summary>
    public override string ToString() =>
        Front is null && Back is null
            ? Kind.ToString()
            : $"{Kind} {Front?.ToString() ?? "-"}/{Back?.ToString() ?? "-"}";

    internal Sheet In(long set, Copies copies)
    {
        var placed = (Sheet)MemberwiseClone();
        (placed.Set, placed.Copy, placed.Repeats) = (set, copies.First, Repeats * copies.Count);
        return placed;
    }
}
