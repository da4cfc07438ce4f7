namespace TypedIpp.Tool.Plans;

/// <summary>A set with the separators that come with it, or, without a set, one sheet of the whole job.</summary>
internal sealed record SheetGroup(SheetSet? Set, IReadOnlyList<SheetCount> Sheets)
{
    public IEnumerable<SheetCount> Before => Sheets.TakeWhile(counted => !counted.IsInSet);

    public IEnumerable<SheetCount> Inside => Sheets.Where(counted => counted.IsInSet);

    public IEnumerable<SheetCount> After => Sheets.Skip(Before.Count() + Inside.Count());
}
