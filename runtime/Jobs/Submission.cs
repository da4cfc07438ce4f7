using System.Text;

namespace TypedIpp.Jobs;

/// <summary>
/// Turns open documents into one job. A request is sent again only after the printer has answered that it did not act.
/// </summary>
/// <param name="printer">Where it goes.</param>
/// <param name="ticket">The job's attributes, if it has any.</param>
/// <param name="operation">The caller's operation attributes, of which each request gets those that it takes.</param>
/// <param name="cancellation">The caller's token.</param>
internal sealed class Submission(
    Conversation printer,
    IppView? ticket,
    IppAttributeCollection operation,
    CancellationToken cancellation
)
{
    // RFC 8011 §5.1.3
    private const int LongestName = 255;

    private readonly IppAttributeCollection _status = [];
    private readonly IppAttributeCollection _unsupported = [];
    private PrinterAbilities _abilities = PrinterAbilities.Unknown;
    private long _bytesOfEarlierDocuments;

    public required TimeSpan BusyLimit { get; init; }

    public required IProgress<long>? Progress { get; init; }

    public required string? JobName { get; init; }

    /// <summary>The first valid ID that a reply gave.</summary>
    private int? JobId { get; set; }

    public async Task<JobTracker> RunAsync(IReadOnlyList<OpenDocument> documents)
    {
        var first = documents[0];

        // A later pipe may get its bytes only when the ones before it have been drained.
        foreach (var document in documents.Where(document => document == first || document.CanRewind))
            await document.ReadHeadAsync(cancellation).ConfigureAwait(false);

        var needsCreateJob = documents.Count > 1 || first.Template is { Attributes.Count: > 0 };

        // A document that can be sent again needs no question: a refusal of its format is answer enough.
        if (needsCreateJob || (!first.CanRewind && IsFormatOpen(first)))
            _abilities = await PrinterAbilities.AskAsync(printer, BusyLimit, cancellation).ConfigureAwait(false);

        try
        {
            var sending = needsCreateJob ? SendInPartsAsync(documents) : SendAsync(first, () => PrintJobFor(first));
            await sending.ConfigureAwait(false);

            // The reply may have been awaited only for its ID.
            cancellation.ThrowIfCancellationRequested();
        }
        catch when (JobId is { } id)
        {
            await printer
                .TidyAsync(printer.Create(Operation.CancelJob, AttributeNames.JobId, id))
                .ConfigureAwait(false);
            throw;
        }

        return new JobTracker(printer, RequireJobId()) { Latest = _status, Unsupported = _unsupported };
    }

    /// <summary>A file's name may be longer than IPP allows, or have control characters.</summary>
    private static void SetNameIfAbsent(IppRequest request, string attribute, string? name)
    {
        if (string.IsNullOrEmpty(name) || request.OperationStore.Contains(attribute))
            return;

        var printable = name!.Take(LongestName).Select(character => char.IsControl(character) ? ' ' : character);
        var text = new string([.. printable]);
        while (Encoding.UTF8.GetByteCount(text) > LongestName || text is [.., >= '\uD800' and <= '\uDBFF'])
            text = text.Substring(0, text.Length - 1);

        request.OperationStore.Set(attribute, IppValue.FromName(text));
    }

    private static void Describe(IppRequest request, OpenDocument document, string? format)
    {
        if (format is not null)
            request.OperationStore.Set(Names.DocumentFormat, IppValue.FromString(IppTag.MimeMediaType, format));

        SetNameIfAbsent(request, Names.DocumentName, document.Name);
    }

    private async Task SendInPartsAsync(IReadOnlyList<OpenDocument> documents)
    {
        var createJob = CreateJobFor(documents[0]);
        _abilities.ThrowIfUnableToCreate(createJob, documents.Count);
        foreach (var document in documents)
            Rehearse(document, isLast: document == documents[^1]);

        await Backoff
            .RetryAsync(
                () => NoteAsync(printer.CreateAsync(createJob, cancellation)),
                failure => Failures.IsBusy(failure) && JobId is null,
                BusyLimit,
                cancellation
            )
            .ConfigureAwait(false);

        foreach (var document in documents)
        {
            var isLast = document == documents[^1];
            var id = RequireJobId();
            await document.ReadHeadAsync(cancellation).ConfigureAwait(false);
            await SendAsync(document, () => SendDocumentFor(id, document, isLast)).ConfigureAwait(false);
            _bytesOfEarlierDocuments += document.BytesRead;
        }
    }

    /// <summary>Finds a broken rule before any document has begun to print.</summary>
    private void Rehearse(OpenDocument document, bool isLast)
    {
        var request = SendDocumentFor(jobId: 1, document, isLast);
        Describe(request, document, FormatOf(document));
        request.SetDocument(new MemoryStream([0]));
        printer.Rehearse(request);
    }

    private async Task SendAsync(OpenDocument document, Func<IppRequest> createRequest)
    {
        var idBefore = JobId;
        var format = FormatOf(document);
        try
        {
            await SendAsAsync(format).ConfigureAwait(false);
        }
        catch (IppStatusException refusal) when (Failures.RefusesFormat(refusal) && MayChangeFormat())
        {
            try
            {
                await SendAsAsync(DocumentFormats.Automatic).ConfigureAwait(false);
            }
            catch (IppStatusException second) when (Failures.RefusesFormat(second))
            {
                // The first refusal names the real format.
                throw refusal;
            }
        }

        // A refusal that names a new job has made one, which may print.
        bool MayRepeat() => document.IsWhole && JobId == idBefore;

        bool MayChangeFormat() => IsFormatOpen(document) && format != DocumentFormats.Automatic && MayRepeat();

        Task SendAsAsync(string? chosen) =>
            Backoff.RetryAsync(
                () => AttemptAsync(createRequest(), document, chosen),
                failure => Failures.IsBusy(failure) && MayRepeat(),
                BusyLimit,
                cancellation
            );
    }

    private async Task<IppMessage> AttemptAsync(IppRequest request, OpenDocument document, string? format)
    {
        var reader = await document.BeginAttemptAsync(Report, cancellation).ConfigureAwait(false);
        Describe(request, document, format);
        request.SetDocument(reader);
        try
        {
            var sending = JobId is null
                ? printer.CreateAsync(request, () => reader.HasReachedEnd, cancellation)
                : printer.SendAsync(request, cancellation);
            return await NoteAsync(sending).ConfigureAwait(false);
        }
        catch
        {
            reader.Retire();
            throw;
        }

        void Report(long count) => Progress?.Report(_bytesOfEarlierDocuments + count);
    }

    /// <summary>Keeps what a reply says of the job, whatever its status.</summary>
    private async Task<IppMessage> NoteAsync(Task<IppMessage> sending)
    {
        try
        {
            var reply = await sending.ConfigureAwait(false);
            NoteJob(reply);
            _unsupported.PutAll(reply.Find(IppGroupTag.Unsupported) ?? []);
            return reply;
        }
        catch (IppStatusException refusal)
        {
            NoteJob(refusal.Reply);
            throw;
        }
    }

    private void NoteJob(IppMessage reply)
    {
        _status.PutAll(reply.Find(IppGroupTag.Job) ?? []);
        JobId ??= _status.Id(AttributeNames.JobId);
        if (JobId is { } id)
            _status.Set(AttributeNames.JobId, id);
    }

    private string? FormatOf(OpenDocument document) =>
        IsFormatOpen(document) ? _abilities.FormatFor(document.DetectedFormat) : document.GivenFormat;

    private bool IsFormatOpen(OpenDocument document) =>
        document.GivenFormat is null && !operation.Contains(Names.DocumentFormat);

    private int RequireJobId() =>
        JobId
        ?? throw new InvalidDataException(
            $"The printer accepted the job, but its reply has no \"{AttributeNames.JobId}\". The job may still print."
        );

    private IppRequest PrintJobFor(OpenDocument document) =>
        Fill(printer.Create(Operation.PrintJob), operation, document);

    private IppRequest CreateJobFor(OpenDocument first)
    {
        var request = printer.Create(Operation.CreateJob);
        var sendDocument = printer.Create(Operation.SendDocument);
        var ofJob = operation.Where(one => request.IsGiven(one.Name) || !sendDocument.IsGiven(one.Name));
        return Fill(request, ofJob, first);
    }

    private IppRequest Fill(IppRequest request, IEnumerable<IppAttribute> attributes, OpenDocument first)
    {
        request.OperationStore.PutAll(attributes);
        if (JobName is not null)
            request.OperationStore.Set(Names.JobName, IppValue.FromName(JobName));

        SetNameIfAbsent(request, Names.JobName, first.Name);
        request.PutGroup(ticket);
        return request;
    }

    private IppRequest SendDocumentFor(int jobId, OpenDocument document, bool isLast)
    {
        var request = printer.Create(Operation.SendDocument, AttributeNames.JobId, jobId);
        request.OperationStore.PutAll(operation.Where(attribute => request.IsGiven(attribute.Name)));
        request.OperationStore.Set(Names.LastDocument, isLast);
        request.PutGroup(document.Template);
        return request;
    }
}
