using System.ComponentModel;
using TypedIpp.Jobs;

namespace TypedIpp;

/// <summary>For generated code: runs the everyday calls with one model's classes.</summary>
/// <typeparam name="TJob">The generated <c>IppJob</c>.</typeparam>
/// <typeparam name="TAttributes">The model's class for a job's attributes.</typeparam>
/// <param name="createJob">Makes a job.</param>
/// <param name="requests">Make the requests that the tables' conventions list, in their order.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IppBinding<TJob, TAttributes>(Func<TJob> createJob, params Func<IppRequest>[] requests)
    where TJob : IppJob<TAttributes>
    where TAttributes : IppView, new()
{
    /// <summary>Prints documents as one job.</summary>
    public async Task<TJob> PrintAsync<TTemplate, TOperation>(
        IIppClient client,
        IEnumerable<IppDocument<TTemplate>> documents,
        IppView? ticket,
        IppPrintOptions<TOperation>? options,
        CancellationToken cancellationToken
    )
        where TTemplate : IppView, new()
        where TOperation : IppView, new()
    {
        var operation = options?.Operation.Attributes.Copy() ?? [];
        var submission = new Submission(Begin(client, operation), ticket, operation, cancellationToken)
        {
            BusyLimit = options?.BusyLimit ?? Conversation.DefaultPatience,
            Progress = options?.Progress,
            JobName = options?.JobName,
        };

        var opened = new List<OpenDocument>();
        try
        {
            foreach (var document in Require.NotNull(documents, nameof(documents)))
                opened.Add(Require.NotNull(document, nameof(document)).Open());
            if (opened.Count == 0)
                throw new ArgumentException("There is no document to print.", nameof(documents));

            return Wrap(await submission.RunAsync(opened).ConfigureAwait(false));
        }
        finally
        {
            opened.ForEach(document => document.Dispose());
        }
    }

    /// <summary>A job whose ID is known.</summary>
    public TJob GetJob(IIppClient client, int id)
    {
        if (id <= 0)
            throw new ArgumentOutOfRangeException(nameof(id), id, "A job's ID is at least 1.");

        return Wrap(new JobTracker(Begin(client), id));
    }

    /// <summary>Holds a job, with operation attributes that say for how long.</summary>
    public Task HoldAsync(TJob job, IppView operation, CancellationToken cancellationToken)
    {
        var tracker = Require.NotNull(job, nameof(job)).Tracker;
        var request = tracker.Printer.Create(Operation.HoldJob, AttributeNames.JobId, tracker.Id);
        request.OperationStore.PutAll(Require.NotNull(operation, nameof(operation)).Attributes);
        return tracker.Printer.SendAsync(request, cancellationToken);
    }

    /// <summary>The jobs that a Get-Jobs request selects, from all pages.</summary>
    public IppSequence<TAttributes> ListJobs(
        IIppClient client,
        IppRequest? request,
        CancellationToken cancellationToken
    )
    {
        var query = request?.OperationStore.Copy() ?? [];
        var printer = Begin(client, query, request?.Version);
        return new(() => new JobPages(printer, query), cancellationToken);
    }

    /// <summary>The printer's whole description.</summary>
    public async Task<TPrinter> DescribeAsync<TPrinter>(IIppClient client, CancellationToken cancellationToken)
        where TPrinter : IppView, new()
    {
        Require.NotNull(client, nameof(client));

        var query = new IppDescriptionQuery(client, requests[(int)Operation.GetPrinterAttributes]);
        var reply = await query.SendAsync(cancellationToken).ConfigureAwait(false);
        return reply.Find(IppGroupTag.Printer)?.ViewAs<TPrinter>() ?? new TPrinter();
    }

    /// <summary>The printer's events.</summary>
    public IppSequence<TEvent> WatchPrinter<TEvent, TTemplate>(
        IIppClient client,
        TTemplate? template,
        CancellationToken cancellationToken
    )
        where TEvent : IppView, new()
        where TTemplate : IppView, new()
    {
        var printer = Begin(client);
        return new(() => new PrinterEvents(printer, Prepare<TTemplate>(printer), CopyOf(template)), cancellationToken);
    }

    /// <summary>A job's events.</summary>
    public IppSequence<TEvent> WatchJob<TEvent, TTemplate>(
        TJob job,
        TTemplate? template,
        CancellationToken cancellationToken
    )
        where TEvent : IppView, new()
        where TTemplate : IppView, new()
    {
        var tracker = Require.NotNull(job, nameof(job)).Tracker;
        return new(
            () => new JobEvents(tracker, Prepare<TTemplate>(tracker.Printer), CopyOf(template)),
            cancellationToken
        );
    }

    private static Subscription Prepare<TTemplate>(Conversation printer)
        where TTemplate : IppView, new() =>
        new(printer, (request, template) => request.PutGroup(template.ViewAs<TTemplate>()));

    private static IppAttributeCollection CopyOf(IppView? template) => template?.Attributes.Copy() ?? [];

    private Conversation Begin(
        IIppClient client,
        IppAttributeCollection? operation = null,
        IppVersion? version = null
    ) => new(Require.NotNull(client, nameof(client)), requests, operation) { Version = version };

    private TJob Wrap(JobTracker tracker)
    {
        var job = createJob();
        job.Tracker = tracker;
        return job;
    }
}
