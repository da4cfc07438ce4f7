namespace TypedIpp.Production;

/// <summary>
/// Puts the copies of the sets in order, with the separators between them and the job's own sheets around them.
/// </summary>
internal sealed class JobLayout
{
    private readonly Ticket _ticket;
    private readonly JobSheets _jobSheets;
    private readonly Separators _separators;
    private readonly List<SetLayout> _sets;
    private readonly List<CopyRun> _runs;

    public JobLayout(Ticket ticket, int[] pageCounts)
    {
        _ticket = ticket;
        _jobSheets = new JobSheets(ticket, hasFirstPage: pageCounts[0] > 0);
        _separators = new Separators(ticket);
        _sets = FindSets(pageCounts);
        _runs = FindCopyRuns();
    }

    /// <summary>The number of sets. Null if sheets are uncollated: then only a walk of the sheets can tell.</summary>
    public long? CollatedSets
    {
        get
        {
            if (_ticket.IsUncollated)
                return null;

            return (long)_ticket.Copies * _sets.Count;
        }
    }

    /// <summary>The sheets in output order. Folded, each run of like copies is walked only once.</summary>
    public IEnumerable<Sheet> Sheets(bool isFolded) =>
        _jobSheets.Opening().Concat(SheetsOfSets(isFolded)).Concat(_jobSheets.Closing());

    /// <summary>Moves each walk to its next sheet, and returns the walks that have one.</summary>
    private static List<Walk> Advance(List<Walk> walks)
    {
        var unfinished = new List<Walk>(walks.Count);
        foreach (var walk in walks)
        {
            var hasSheet = walk.Sheets.MoveNext();
            if (hasSheet)
                unfinished.Add(walk);
        }

        return unfinished;
    }

    private static IEnumerable<Sheet> CopiesOfCurrentSheet(List<Walk> walks, long setNumber, bool isFolded)
    {
        foreach (var walk in walks)
        {
            foreach (var copies in walk.Run.Parts(isFolded))
                yield return walk.Sheets.Current.PlacedIn(setNumber, copies);
        }
    }

    private List<SetLayout> FindSets(int[] pageCounts)
    {
        var sets = new List<SetLayout>();
        foreach (var documents in GroupDocuments(pageCounts.Length))
        {
            var pages = new PageSelection(_ticket, pageCounts, documents, _jobSheets.HasBannerPage);
            if (pages.Count > 0)
                sets.Add(new SetLayout(_ticket, pages));
        }

        if (_ticket.IsReversed)
            sets.Reverse();

        return sets;
    }

    /// <summary>The numbers of the documents of each set.</summary>
    private IEnumerable<int[]> GroupDocuments(int documentCount)
    {
        var documents = Enumerable.Range(1, documentCount);
        if (_ticket.JoinsDocuments)
            return [documents.ToArray()];

        return documents.Select(document => new[] { document });
    }

    private List<CopyRun> FindCopyRuns()
    {
        // The copies that may differ from the copy before them.
        var boundaries = new SortedSet<long>();
        foreach (var pageOverride in _ticket.Overrides)
            boundaries.UnionWith(pageOverride.CopyBoundaries(_ticket.Copies));

        // The first copy has no slip sheet before it, and the second has.
        if (_separators.AreSlipSheets && !_ticket.IsUncollated)
            boundaries.Add(2);

        var runs = new List<CopyRun>();
        var first = 1;
        foreach (var boundary in boundaries)
        {
            if (boundary <= first || boundary > _ticket.Copies)
                continue;

            var next = (int)boundary;
            runs.Add(new CopyRun(first, next - first));
            first = next;
        }

        runs.Add(new CopyRun(first, _ticket.Copies - first + 1));
        return runs;
    }

    private IEnumerable<Sheet> SheetsOfSets(bool isFolded)
    {
        if (_ticket.IsUncollated)
            return _sets.SelectMany(set => SheetBySheet(set, isFolded));

        if (_ticket.RepeatsDocuments)
            return DocumentByDocument(isFolded);

        return CopyByCopy(isFolded);
    }

    /// <summary>Two copies of documents A and B come out as A B A B.</summary>
    private IEnumerable<Sheet> CopyByCopy(bool isFolded)
    {
        foreach (var copies in AllCopies(isFolded))
        {
            var setsBefore = (copies.First - 1L) * _sets.Count;
            for (var index = 0; index < _sets.Count; index++)
            {
                var setNumber = setsBefore + index + 1;
                foreach (var sheet in SheetsOfSet(_sets[index], setNumber, copies, isFolded))
                    yield return sheet;
            }
        }
    }

    /// <summary>Two copies of documents A and B come out as A A B B.</summary>
    private IEnumerable<Sheet> DocumentByDocument(bool isFolded)
    {
        for (var index = 0; index < _sets.Count; index++)
        {
            var setsBefore = (long)index * _ticket.Copies;
            foreach (var copies in AllCopies(isFolded))
            {
                var setNumber = setsBefore + copies.First;
                foreach (var sheet in SheetsOfSet(_sets[index], setNumber, copies, isFolded))
                    yield return sheet;
            }
        }
    }

    /// <summary>
    /// Two copies of sheets 1 and 2 come out as 1 1 2 2, and the copies of one sheet count as a set (RFC 3381 §3.1).
    /// Overrides may give some copies more sheets than others.
    /// </summary>
    private IEnumerable<Sheet> SheetBySheet(SetLayout layout, bool isFolded)
    {
        var walks = new List<Walk>();
        foreach (var run in _runs)
        {
            var sheets = layout.Sheets(run.First, isFolded: false);
            walks.Add(new Walk(run, sheets.GetEnumerator()));
        }

        for (var setNumber = 1L; ; setNumber++)
        {
            walks = Advance(walks);
            if (walks.Count == 0)
                yield break;

            var set = CopiesOfCurrentSheet(walks, setNumber, isFolded);
            foreach (var sheet in _separators.Surround(set, setNumber, repeats: 1))
                yield return sheet;
        }
    }

    private IEnumerable<CopyRun> AllCopies(bool isFolded) => _runs.SelectMany(run => run.Parts(isFolded));

    private IEnumerable<Sheet> SheetsOfSet(SetLayout layout, long setNumber, CopyRun copies, bool isFolded)
    {
        var sheets = layout.Sheets(copies.First, isFolded);
        var placed = sheets.Select(sheet => sheet.PlacedIn(setNumber, copies));
        return _separators.Surround(placed, setNumber, copies.Count);
    }

    /// <summary>How far the sheets of one run of copies have been walked.</summary>
    private readonly record struct Walk(CopyRun Run, IEnumerator<Sheet> Sheets);
}
