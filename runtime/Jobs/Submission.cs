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

    private int? JobId => _status.Integer(AttributeNames.JobId);

    public async Task<JobTracker> RunAsync(IReadOnlyList<OpenDocument> documents)
    {
        var first = documents[0];
        var needsCreateJob = documents.Count > 1 || first.Template is { Attributes.Count: > 0 };

        // A document that can be sent again needs no question: a refusal of its format is answer enough.
        if (needsCreateJob || (!first.CanRewind && IsFormatOpen(first)))
            _abilities = await PrinterAbilities.AskAsync(printer, BusyLimit, cancellation).ConfigureAwait(false);

        try
        {
            var sending = needsCreateJob ? SendInPartsAsync(documents) : SendAsync(first, () => PrintJobFor(first));
            await sending.ConfigureAwait(false);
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

    private async Task SendInPartsAsync(IReadOnlyList<OpenDocument> documents)
    {
        var createJob = CreateJobFor(documents[0]);
        _abilities.ThrowIfUnableToCreate(createJob, documents.Count);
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
            await SendAsync(document, () => SendDocumentFor(document, isLast)).ConfigureAwait(false);
            _bytesOfEarlierDocuments += document.BytesRead;
        }
    }

    private async Task SendAsync(OpenDocument document, Func<IppRequest> createRequest)
    {
        var idBefore = JobId;
        var format = document.GivenFormat;
        if (IsFormatOpen(document))
            format = _abilities.FormatFor(document.DetectedFormat);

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

    private Task<IppMessage> AttemptAsync(IppRequest request, OpenDocument document, string? format)
    {
        if (format is not null)
            request.OperationStore.Set(Names.DocumentFormat, IppValue.FromString(IppTag.MimeMediaType, format));

        SetNameIfAbsent(request, Names.DocumentName, document.Name);
        request.SetDocument(document.BeginAttempt(count => Progress?.Report(_bytesOfEarlierDocuments + count)));
        return NoteAsync(printer.SendAsync(request, cancellation));
    }

    /// <summary>Keeps what a reply says of the job, whatever its status.</summary>
    private async Task<IppMessage> NoteAsync(Task<IppMessage> sending)
    {
        try
        {
            var reply = await sending.ConfigureAwait(false);
            _status.PutAll(reply.Find(IppGroupTag.Job) ?? []);
            _unsupported.PutAll(reply.Find(IppGroupTag.Unsupported) ?? []);
            return reply;
        }
        catch (IppStatusException refusal)
        {
            _status.PutAll(refusal.Reply.Find(IppGroupTag.Job) ?? []);
            throw;
        }
    }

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

    private IppRequest SendDocumentFor(OpenDocument document, bool isLast)
    {
        var request = printer.Create(Operation.SendDocument, AttributeNames.JobId, RequireJobId());
        request.OperationStore.PutAll(operation.Where(attribute => request.IsGiven(attribute.Name)));
        request.OperationStore.Set(Names.LastDocument, isLast);
        request.PutGroup(document.Template);
        return request;
    }
}
