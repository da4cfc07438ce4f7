using TypedIpp.Production;

namespace TypedIpp;

public sealed partial class JobPlan
{
    private readonly SheetHandling _handling;

    /// <summary>The sets in output order, each made when it is asked for.</summary>
    public IEnumerable<SheetSet> Sets => SetGatherer.SetsOf(Sheets, _ticket.IsUncollated);

    /// <summary>
    /// The sets with each run of like copies given once, and its length in <see cref="SheetSet.Repeats"/>.
    /// </summary>
    public IEnumerable<SheetSet> FoldedSets => SetGatherer.SetsOf(FoldedSheets, _ticket.IsUncollated);
}
