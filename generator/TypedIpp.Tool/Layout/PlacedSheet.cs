namespace TypedIpp.Tool.Layout;

/// <summary>A sheet of the plan, with its size and the places of its pages.</summary>
internal sealed record PlacedSheet(Sheet Sheet, Extent Size, Placement[] Front, Placement[] Back)
{
    /// <summary>The first side that has pages, or null.</summary>
    public SheetSide? PrintedSide => Sheet.Front ?? Sheet.Back;

    /// <summary>Is equal for two sheets that a proof would show alike.</summary>
    public string Look =>
        $"{Sheet.Kind} {Sheet.Media} {Size.Width} {Size.Height} {LookOf(Front)}/{LookOf(Back)} {Flip}";

    /// <summary>The edge that puts the back the right way up, or none if the back is blank.</summary>
    public SheetFlipEdge Flip => Sheet.Back is null ? SheetFlipEdge.None : Sheet.FlipEdge;

    /// <summary>Whether the sheet is read with a long edge at the top.</summary>
    public bool IsSideways
    {
        get
        {
            if (PrintedSide is null)
                return Sheet.HasFold;

            var placements = Front.Length > 0 ? Front : Back;
            var sideways = placements.Count(placement => Turns.IsSideways(placement.QuarterTurns));
            var isMixed = sideways > 0 && sideways < placements.Length;
            if (isMixed)
                return Turns.IsSideways(Turns.Of(PrintedSide.Orientation));

            return sideways > 0;
        }
    }

    private static string LookOf(Placement[] placements) => string.Join(",", placements.Select(LookOf));

    private static string LookOf(Placement placement)
    {
        var target = placement.Target;
        var place = $"{target.Left} {target.Bottom} {target.Width} {placement.QuarterTurns}";
        return $"{placement.Document}.{placement.Page} {place}";
    }
}
