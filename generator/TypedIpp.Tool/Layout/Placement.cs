namespace TypedIpp.Tool.Layout;

/// <summary>Where a page lands on a side that is held as portrait.</summary>
/// <param name="Document">The page's document, from 1.</param>
/// <param name="Page">Its number in that document, from 1.</param>
/// <param name="Target">What the whole page covers, once it is scaled and turned. It may reach off the sheet.</param>
/// <param name="QuarterTurns">How far the page is turned anticlockwise, from 0 to 3.</param>
/// <param name="Clip">Nothing of the page is printed outside this.</param>
internal readonly record struct Placement(int Document, int Page, Area Target, int QuarterTurns, Area Clip)
{
    public Placement UpsideDownOn(Extent sheet) =>
        this with
        {
            Target = Target.TurnedWith(sheet, Turns.Half),
            QuarterTurns = Turns.Reduce(QuarterTurns + Turns.Half),
            Clip = Clip.TurnedWith(sheet, Turns.Half),
        };
}
