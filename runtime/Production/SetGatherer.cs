namespace TypedIpp.Production;

/// <summary>Sums up the sheets of one set, without keeping them.</summary>
internal sealed class SetGatherer(Sheet first, bool isUncollated)
{
    private readonly SortedSet<int> _documents = [];

    // Each finishing with a run of neighbouring sheets that have it, and the runs that reach the latest sheet.
    private readonly List<Run> _runs = [];
    private List<Run> _open = [];

    // These count the sheets of all the sets that a folded one stands for.
    private long _sheets;
    private long _leastRepeats = long.MaxValue;

    private long Number => first.Set;

    public static IEnumerable<SheetSet> SetsOf(IEnumerable<Sheet> sheets, bool isUncollated)
    {
        SetGatherer? current = null;
        foreach (var sheet in sheets.Where(sheet => sheet.Set > 0))
        {
            if (current is not null && current.Number != sheet.Set)
            {
                yield return current.ToSet();
                current = null;
            }

            current ??= new SetGatherer(sheet, isUncollated);
            current.Add(sheet);
        }

        if (current is not null)
            yield return current.ToSet();
    }

    private void Add(Sheet sheet)
    {
        _documents.Add(sheet.Document);
        _documents.UnionWith(sheet.Sides.SelectMany(side => side.Cells).Select(cell => cell.Document));

        _open = sheet.Finishings.Select(ContinueOrStart).ToList();
        _sheets = checked(_sheets + sheet.Repeats);
        _leastRepeats = Math.Min(_leastRepeats, sheet.Repeats);
        foreach (var run in _open)
            run.End = _sheets;
    }

    private Run ContinueOrStart(SheetFinishing finishing)
    {
        if (_open.Find(run => run.Finishing.Equals(finishing)) is { } open)
            return open;

        var started = new Run(finishing, _sheets);
        _runs.Add(started);
        return started;
    }

    private SheetSet ToSet()
    {
        // Only an insert repeats within a collated set. Uncollated, all the copies of a sheet are in the one set.
        var repeats = isUncollated ? 1 : _leastRepeats;
        var finishings = new List<SheetFinishing>();
        var subsets = new List<SheetSubset>();
        foreach (var run in _runs)
        {
            var length = run.End - run.Start;
            if (length == _sheets)
                finishings.Add(run.Finishing);
            else
                subsets.Add(new SheetSubset(run.Finishing, (run.Start / repeats) + 1, length / repeats));
        }

        return new SheetSet(first)
        {
            Documents = _documents.ToList().AsReadOnly(),
            SheetCount = _sheets / repeats,
            Repeats = repeats,
            Finishings = finishings.AsReadOnly(),
            Subsets = subsets.AsReadOnly(),
        };
    }

    /// <summary>Its bounds are the numbers of sheets before its first sheet, and up to its last.</summary>
    private sealed class Run(SheetFinishing finishing, long start)
    {
        public SheetFinishing Finishing => finishing;

        public long Start => start;

        public long End { get; set; }
    }
}
