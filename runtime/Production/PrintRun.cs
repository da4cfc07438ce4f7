namespace TypedIpp.Production;

/// <summary>
/// The copies that are printed in one go: a job's proofs, or its final copies. Puts their sets in order, with the
/// separators between them.
/// </summary>
internal sealed class PrintRun
{
    private readonly JobTickets _tickets;
    private readonly List<OutputDocument> _documents;
    private readonly List<CopyRun> _runs;

    public PrintRun(JobTickets tickets, bool hasBannerPage, long firstCopy = 1, int lastCopy = int.MaxValue)
    {
        _tickets = tickets;
        _documents = FindDocuments(hasBannerPage);

        var mostCopies = _documents.Select(document => document.Copies).DefaultIfEmpty().Max();
        _runs = FindCopyRuns(firstCopy, Math.Min(lastCopy, mostCopies));
    }

    public bool IsProof { get; init; }

    /// <summary>How many copies "proof-print" puts before the copy that the ticket calls the first.</summary>
    public int AddedCopies { get; init; }

    public long CollatedSets =>
        _documents.Sum(document => document.Sets.LongCount() * RunsOf(document).Sum(run => run.Count));

    public IEnumerable<Sheet> Sheets(OutputStack stack)
    {
        if (_tickets.Job.IsUncollated)
            return _documents.SelectMany(document => SheetBySheet(document, stack));

        if (_tickets.Job.RepeatsDocuments)
            return _documents.SelectMany(document => DocumentByDocument(document, stack));

        return _runs.SelectMany(run => CopyByCopy(run, stack));
    }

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

    private List<OutputDocument> FindDocuments(bool hasBannerPage)
    {
        var documents = new List<OutputDocument>();
        foreach (var numbers in GroupDocuments())
        {
            var ticket = _tickets.Job.JoinsDocuments ? _tickets.Job : _tickets.TicketOf(numbers[0]);
            var pages = PageSelection.Of(_tickets, numbers, hasBannerPage);
            if (pages.Count > 0)
                documents.Add(new OutputDocument(ticket, pages));
        }

        if (_tickets.Job.IsReversed)
            documents.Reverse();

        return documents;
    }

    /// <summary>The numbers of the documents of each output document.</summary>
    private IEnumerable<int[]> GroupDocuments()
    {
        var documents = Enumerable.Range(1, _tickets.Documents.Count);
        if (_tickets.Job.JoinsDocuments)
            return [documents.ToArray()];

        return documents.Select(document => new[] { document });
    }

    private List<CopyRun> FindCopyRuns(long firstCopy, int lastCopy)
    {
        // The copies that may differ from the copy before them.
        var boundaries = new SortedSet<long> { lastCopy + 1L };
        foreach (var ticket in _tickets.Documents)
        {
            boundaries.Add(ticket.Copies + 1L);
            foreach (var pageOverride in ticket.Overrides)
                boundaries.UnionWith(pageOverride.CopyBoundaries(ticket.Copies));
        }

        // The first copy has no slip sheet before it, and the second has.
        if (!_tickets.Job.IsUncollated && _documents.Exists(document => document.Separators.AreSlipSheets))
            boundaries.Add(2);

        var runs = new List<CopyRun>();
        var first = firstCopy;
        foreach (var boundary in boundaries)
        {
            if (boundary <= first || boundary > lastCopy + 1L)
                continue;

            runs.Add(new CopyRun((int)first, (int)(boundary - first)));
            first = boundary;
        }

        return runs;
    }

    private IEnumerable<CopyRun> RunsOf(OutputDocument document) => _runs.Where(run => run.First <= document.Copies);

    /// <summary>Two copies of documents A and B come out as A B A B.</summary>
    private IEnumerable<Sheet> CopyByCopy(CopyRun run, OutputStack stack)
    {
        var documents = _documents.FindAll(document => run.First <= document.Copies);
        return run.Parts(stack.IsFolded).SelectMany(copies => SheetsOfCopy(documents, copies, stack));
    }

    /// <summary>Two copies of documents A and B come out as A A B B.</summary>
    private IEnumerable<Sheet> DocumentByDocument(OutputDocument document, OutputStack stack)
    {
        var parts = RunsOf(document).SelectMany(run => run.Parts(stack.IsFolded));
        return parts.SelectMany(copies => SheetsOfCopy([document], copies, stack));
    }

    /// <summary>One copy of some documents, which stands for all of these copies.</summary>
    private IEnumerable<Sheet> SheetsOfCopy(List<OutputDocument> documents, CopyRun copies, OutputStack stack)
    {
        var setsBefore = stack.Sets;
        var sidesByDocument = new Dictionary<int, int>();
        foreach (var document in documents)
        {
            foreach (var set in document.Sets)
            {
                stack.Sets++;
                var sheets = set.Sheets(copies.First, stack.IsFolded, sidesByDocument);
                var placed = sheets.Select(sheet => Place(sheet, copies, stack));
                foreach (var sheet in document.Separators.Surround(placed, stack.Sets, copies.Count))
                    yield return sheet;
            }
        }

        var setsInCopy = stack.Sets - setsBefore;
        stack.Sets = setsBefore + (setsInCopy * copies.Count);
    }

    /// <summary>
    /// Two copies of sheets 1 and 2 come out as 1 1 2 2, and the copies of one sheet count as a set (RFC 3381 §3.1).
    /// Overrides may give some copies more sheets than others.
    /// </summary>
    private IEnumerable<Sheet> SheetBySheet(OutputDocument document, OutputStack stack)
    {
        var sidesByRun = _runs.ToDictionary(run => run, _ => new Dictionary<int, int>());
        foreach (var set in document.Sets)
        {
            var walks = _runs.ConvertAll(run =>
            {
                var sheets = set.Sheets(run.First, isFolded: false, sidesByRun[run]);
                return new Walk(run, sheets.GetEnumerator());
            });
            for (walks = Advance(walks); walks.Count > 0; walks = Advance(walks))
            {
                stack.Sets++;
                var copies = CopiesOfCurrentSheet(walks, stack);
                foreach (var sheet in document.Separators.Surround(copies, stack.Sets, repeats: 1))
                    yield return sheet;
            }
        }
    }

    private IEnumerable<Sheet> CopiesOfCurrentSheet(List<Walk> walks, OutputStack stack)
    {
        foreach (var walk in walks)
        {
            foreach (var copies in walk.Run.Parts(stack.IsFolded))
                yield return Place(walk.Sheets.Current, copies, stack);
        }
    }

    private Sheet Place(Sheet sheet, CopyRun copies, OutputStack stack)
    {
        var first = (int)Math.Min((long)AddedCopies + copies.First, int.MaxValue);
        return sheet.PlacedIn(stack.Sets, new CopyRun(first, copies.Count), IsProof);
    }

    /// <summary>How far the sheets of one run of copies have been walked.</summary>
    private readonly record struct Walk(CopyRun Run, IEnumerator<Sheet> Sheets);
}
