namespace TypedIpp.Production;

/// <summary>The ticket of a job, and that of each of its documents.</summary>
internal sealed class JobTickets
{
    private readonly int[] _pageCounts;
    private readonly Ticket[] _documents;
    private readonly List<Override> _overrides = [];
    private readonly List<PlanNotice> _notices = [];

    public JobTickets(IppView job, IppView? printer, PlanDocument[] documents)
    {
        _pageCounts = Array.ConvertAll(documents, document => document.PageCount);
        PageCount = _pageCounts.Sum();

        var filter = new SupportFilter(printer, _notices);
        var ignored = new IgnoredAttributes(job.Shape, _notices);
        var fromClient = filter.Supported(job);
        Job = new Ticket(job.Shape, printer, fromClient);

        ignored.NoteIn(fromClient);
        var ofJob = ReadOverrides(fromClient);
        _documents = new Ticket[documents.Length];
        for (var index = 0; index < documents.Length; index++)
        {
            IppAttributeCollection own = [];
            if (documents[index].Template is { } template)
                own = filter.Supported(template);

            _documents[index] = TicketFor(index + 1, own, [.. ofJob, .. ReadOverrides(own)]);
            ignored.NoteIn(own);
        }

        foreach (var read in _overrides)
            ignored.NoteIn(read);

        _notices.AddRange(new Conflicts(job.Shape, printer).In(_documents));
    }

    private JobTickets(JobTickets final, ProofPrint proof)
    {
        _pageCounts = final._pageCounts;
        _documents = Array.ConvertAll(final._documents, document => document.ForProofs(proof));
        PageCount = final.PageCount;
        Job = final.Job.ForProofs(proof);
    }

    public Ticket Job { get; }

    public IReadOnlyList<Ticket> Documents => _documents;

    /// <summary>The pages of all the documents together.</summary>
    public int PageCount { get; }

    /// <summary>The overrides of the job and of its documents, whether or not they select anything.</summary>
    public IReadOnlyList<Override> Overrides => _overrides;

    /// <summary>What the plan leaves out whatever the pages are.</summary>
    public IReadOnlyList<PlanNotice> Notices => _notices;

    private Obstacles Obstacles => new(Job);

    public Ticket TicketOf(int document) => _documents[document - 1];

    public int PageCountOf(int document) => _pageCounts[document - 1];

    public JobTickets ForProofs(ProofPrint proof) => new(this, proof);

    /// <summary>The overrides among some attributes, the weakest first.</summary>
    private List<Override> ReadOverrides(IppAttributeCollection attributes)
    {
        var overrides = new List<Override>();
        foreach (var name in Override.AttributeNames)
        {
            var values = attributes[name]?.Values ?? [];
            foreach (var members in values.Select(value => value.AsCollection()).OfType<IppAttributeCollection>())
            {
                var read = WithoutIgnoredChanges(new Override(name, members, Job.JoinsDocuments));
                if (read.Changes.Length > 0)
                    overrides.Add(read);
            }
        }

        _overrides.AddRange(overrides);
        return overrides;
    }

    private Override WithoutIgnoredChanges(Override read)
    {
        var ignored = new List<string>();
        foreach (var change in read.Changes)
        {
            var name = change.Name;
            var obstacle = read.IsForWholeDocuments ? Obstacles.InDocument(name) : Obstacles.OnPages(name);
            obstacle ??= Obstacles.InChange(change);
            if (obstacle is null)
                continue;

            ignored.Add(name);
            _notices.Add(new PlanNotice($"{read.Name}/{name}", obstacle));
        }

        return read.Without(ignored);
    }

    private Ticket TicketFor(int document, IppAttributeCollection own, Override[] overrides)
    {
        var applying = Array.FindAll(overrides, candidate => candidate.HasDocument(document, _pageCounts.Length));
        var settings = new List<IppAttribute>();
        foreach (var attribute in own.Where(attribute => !Override.AttributeNames.Contains(attribute.Name)))
        {
            if (Obstacles.InDocument(attribute.Name) is not { } obstacle)
                settings.Add(attribute);
            else if (!Job.Style.Values(attribute.Name).SequenceEqual(attribute.Values))
                _notices.Add(new PlanNotice(attribute.Name, obstacle));
        }

        return Job.ForDocument(settings, applying);
    }
}
