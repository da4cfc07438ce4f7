namespace TypedIpp.Jobs;

/// <summary>
/// Lists jobs page by page (PWG 5100.13 §8.4). Each page starts with the last job of the one before. That shows when
/// the list has shifted meanwhile, and when the printer does not page at all.
/// </summary>
/// <param name="printer">Whom to ask.</param>
/// <param name="query">The caller's operation attributes. Its "limit" counts the jobs of all pages.</param>
internal sealed class JobPages(Conversation printer, IppAttributeCollection query) : Feed
{
    private const int PageSize = 200;

    private static readonly string[] Selectors = [Names.FirstIndex, Names.Limit];

    private readonly HashSet<string> _seen = [];
    private readonly int _start = query.Integer(Names.FirstIndex) ?? 1;
    private readonly int _most = query.Integer(Names.Limit) ?? int.MaxValue;
    private int _offset;
    private int _seenAtLastShift;
    private bool _overlaps;
    private List<IppAttributeCollection> _previous = [];

    public override async Task<List<IppAttributeCollection>> ReadAsync(CancellationToken cancellation)
    {
        // "job-ids" excludes "limit" (PWG 5100.7 §7.4).
        if (query.Contains(Names.JobIds))
        {
            HasEnded = true;
            return await ListAsync(CreateRequest(query), cancellation).ConfigureAwait(false);
        }

        List<IppAttributeCollection> jobs;
        try
        {
            jobs = await ReadPageAsync(cancellation).ConfigureAwait(false);
        }
        catch (IppStatusException refusal) when (MayRefusePaging(refusal))
        {
            jobs = await ReadRestAsync(cancellation).ConfigureAwait(false);
        }

        var fresh = new List<IppAttributeCollection>();
        foreach (var job in jobs.TakeWhile(_ => _seen.Count < _most))
        {
            var isNew = _seen.Add(KeyOf(job));
            if (isNew)
                fresh.Add(job);
        }

        HasEnded |= _seen.Count >= _most;
        return fresh;
    }

    private static string KeyOf(IppAttributeCollection job) => job[AttributeNames.JobId]?.ToString() ?? job.ToString();

    private bool MayRefusePaging(IppStatusException refusal) =>
        !HasEnded && !Failures.IsBusy(refusal) && !Failures.IsGone(refusal);

    private bool IsSeen(IppAttributeCollection job) => _seen.Contains(KeyOf(job));

    private async Task<List<IppAttributeCollection>> ReadPageAsync(CancellationToken cancellation)
    {
        var request = CreateRequest(query);
        request.OperationStore.Set(Names.Limit, _offset == 0 ? Math.Min(PageSize, _most) : PageSize);
        if (_offset > 0)
            request.OperationStore.Set(Names.FirstIndex, _start + _offset);

        var page = await ListAsync(request, cancellation).ConfigureAwait(false);
        var hasShifted = _overlaps && _offset > 0 && (page.Count == 0 || !IsSeen(page[0]));
        if (hasShifted)
        {
            var hasFailedHereBefore = _previous.Count > 0 && _seen.Count == _seenAtLastShift;
            if (hasFailedHereBefore)
                return await ReadRestAsync(cancellation).ConfigureAwait(false);

            _seenAtLastShift = _seen.Count;
            _offset = Math.Max(0, _offset - (PageSize - 1));
            _previous = [];
            return [];
        }

        var isStuck = page.Count > 0 && _previous.Count > 0 && KeyOf(page[0]) == KeyOf(_previous[0]);
        var bringsOnlyRepeats = _offset > _seen.Count + PageSize;
        if (bringsOnlyRepeats || (isStuck && page.Count >= PageSize))
            return await ReadRestAsync(cancellation).ConfigureAwait(false);

        // A short page is not the end, because a printer may have a lower limit of its own.
        var hasOnlyOverlap = page.Count <= 1 && page.All(IsSeen);
        HasEnded = isStuck || hasOnlyOverlap;
        _overlaps = page.Count > 1;
        _offset += Math.Max(1, page.Count - 1);
        _previous = page;
        return page;
    }

    /// <summary>Does without "first-index".</summary>
    private async Task<List<IppAttributeCollection>> ReadRestAsync(CancellationToken cancellation)
    {
        HasEnded = true;
        var request = CreateRequest(query.Where(attribute => !Selectors.Contains(attribute.Name)));
        var reply = await printer.SendAsync(request, cancellation).ConfigureAwait(false);
        var jobs = reply.FindAll(IppGroupTag.Job);

        // CUPS says so when it cuts a reply short.
        if (jobs.Count >= reply.Find(IppGroupTag.Operation).Integer(Names.Limit))
            jobs.AddRange(await ReadByIdAsync(jobs, cancellation).ConfigureAwait(false));

        return [.. jobs.Skip(_start - 1)];
    }

    /// <summary>The jobs that a reply left out. CUPS does not cut short a list of mere IDs.</summary>
    private async Task<List<IppAttributeCollection>> ReadByIdAsync(
        List<IppAttributeCollection> known,
        CancellationToken cancellation
    )
    {
        var listing = CreateRequest(query.Where(attribute => !Selectors.Contains(attribute.Name)));
        listing.OperationStore.SetKeywords(AttributeNames.RequestedAttributes, AttributeNames.JobId);
        var all = await ListAsync(listing, cancellation).ConfigureAwait(false);
        var missing = IdsOf(all).Except(IdsOf(known)).ToArray();

        var jobs = new List<IppAttributeCollection>();
        for (var done = 0; done < missing.Length; done += PageSize)
        {
            var request = CreateRequest(query.Only([AttributeNames.RequestedAttributes]));
            request.OperationStore.Set(Names.JobIds, [.. missing.Skip(done).Take(PageSize)]);
            jobs.AddRange(await ListAsync(request, cancellation).ConfigureAwait(false));
        }

        return jobs;

        static IEnumerable<IppValue> IdsOf(List<IppAttributeCollection> list) =>
            list.SelectMany(job => job.ValuesOf(AttributeNames.JobId));
    }

    private IppRequest CreateRequest(IEnumerable<IppAttribute> attributes)
    {
        var request = printer.Create(Operation.GetJobs);
        var operation = request.OperationStore;
        operation.PutAll(attributes);

        // Only its ID tells a job that is listed twice.
        var requested = operation.ValuesOf(AttributeNames.RequestedAttributes);
        var id = IppValue.FromKeyword(AttributeNames.JobId);
        if (requested.Count == 0)
            operation.SetKeywords(AttributeNames.RequestedAttributes, AttributeFilter.All);
        else if (!requested.Contains(id))
            operation.Set(AttributeNames.RequestedAttributes, [.. requested, id]);

        return request;
    }

    private async Task<List<IppAttributeCollection>> ListAsync(IppRequest request, CancellationToken cancellation)
    {
        var reply = await printer.SendAsync(request, cancellation).ConfigureAwait(false);
        return [.. reply.FindAll(IppGroupTag.Job).Where(job => job.Count > 0)];
    }
}
