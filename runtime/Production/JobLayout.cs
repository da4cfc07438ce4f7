namespace TypedIpp.Production;

/// <summary>Puts a job's proofs before its final copies, and the job's own sheets around them all.</summary>
internal sealed class JobLayout
{
    private readonly JobTickets _tickets;
    private readonly JobSheets _jobSheets;
    private readonly PrintRun[] _printRuns;

    public JobLayout(JobTickets tickets)
    {
        _tickets = tickets;
        _jobSheets = new JobSheets(tickets.Job, hasFirstPage: tickets.PageCountOf(1) > 0);
        _printRuns = FindPrintRuns().ToArray();
    }

    /// <summary>The number of sets. Null if sheets are uncollated: then only a walk of the sheets can tell.</summary>
    public long? CollatedSets
    {
        get
        {
            if (_tickets.Job.IsUncollated)
                return null;

            return _printRuns.Sum(printRun => printRun.CollatedSets);
        }
    }

    /// <summary>Whether anything is printed more than once.</summary>
    public bool HasCopies => _printRuns.Length > 1 || _tickets.Documents.Any(document => document.Copies > 1);

    /// <summary>All that the tickets ask for and the plan does not do.</summary>
    public PlanNotice[] FindNotices()
    {
        var unmet = new UnmetRequests(_tickets, ActualValues()).Find();

        // Several documents, overrides or inserts may have the same fault.
        var alike = _tickets.Notices.Concat(unmet).GroupBy(notice => (notice.Attribute, notice.Message));
        return alike.Select(group => group.First()).ToArray();
    }

    /// <summary>Walks the sheets once if an insert may be refused, so that no later walk throws.</summary>
    /// <exception cref="IppValidationException">An insert falls within a sheet, and must not.</exception>
    public void CheckInserts()
    {
        if (_tickets.Documents.Any(Inserts.HasStrictRequest))
            _ = Sheets(isFolded: true).LongCount();
    }

    public ActualValues ActualValues() => new(_tickets.Job, Sheets(isFolded: true));

    /// <summary>The sheets in output order. Folded, each run of like copies is walked only once.</summary>
    public IEnumerable<Sheet> Sheets(bool isFolded) =>
        _jobSheets.Opening().Concat(SheetsOfSets(isFolded)).Concat(_jobSheets.Closing());

    private IEnumerable<Sheet> SheetsOfSets(bool isFolded)
    {
        var stack = new OutputStack(isFolded);
        foreach (var sheet in _printRuns.SelectMany(printRun => printRun.Sheets(stack)))
            yield return sheet;
    }

    private IEnumerable<PrintRun> FindPrintRuns()
    {
        var hasBannerPage = _jobSheets.HasBannerPage;

        // "proof-print" adds copies to those of "copies" (PWG 5100.11 §6.2.3.1).
        var added = 0;
        if (ProofPrint.From(_tickets.Job) is { } proof)
        {
            added = proof.Copies;
            yield return new PrintRun(_tickets.ForProofs(proof), hasBannerPage) { IsProof = true };
        }

        // "proof-copies" takes the first of them (§6.2.2).
        var taken = _tickets.Job.Style.Number(PlanAttributes.ProofCopies);
        if (taken > 0)
        {
            yield return new PrintRun(_tickets, hasBannerPage, lastCopy: taken) { IsProof = true, AddedCopies = added };
        }

        yield return new PrintRun(_tickets, hasBannerPage, firstCopy: Math.Max(0, taken) + 1L) { AddedCopies = added };
    }
}
