using TypedIpp.AspNetCore.Jobs;
using TypedIpp.Core.Protocol;
using TypedIpp.Tickets;

namespace TypedIpp;

/// <summary>
/// A job that has arrived whole. It completes when the handler returns, and is aborted if that throws.
/// </summary>
public sealed class IppPrinterJob
{
    private readonly Job _job;
    private readonly JobRecord _record;
    private readonly JobDescriber _describer;
    private readonly JobReporter _reporter;

    internal IppPrinterJob(
        Job job,
        IIppJobStore store,
        JobDescriber describer,
        JobReporter reporter,
        IServiceProvider services
    )
    {
        _job = job;
        _record = job.Record;
        _describer = describer;
        _reporter = reporter;
        Services = services;
        Documents =
        [
            .. _record.Documents.Select((document, index) => new IppPrinterDocument(document, store, Id, index + 1)),
        ];
    }

    /// <summary>Its "job-id", which no other job of this spool ever has.</summary>
    public int Id => _record.Id;

    /// <summary>The name that the client gave it. That may be any text, so do not make a path of it.</summary>
    public string Name => JobDescriber.NameOf(_record);

    /// <summary>Its owner. Unless <see cref="IsUserAuthenticated"/>, this is only what the client claims.</summary>
    public string UserName => _record.Owner.Name;

    /// <summary>Whether the host authenticated <see cref="UserName"/>.</summary>
    public bool IsUserAuthenticated => _record.Owner.IsAuthenticated;

    /// <summary>Whether it is from before a restart. The handler may then have had it already.</summary>
    public bool WasRecovered => _job.WasRecovered;

    /// <summary>Its documents in order. There is at least one.</summary>
    public IReadOnlyList<IppPrinterDocument> Documents { get; }

    /// <summary>The host's services, in a scope that lasts until the handler returns.</summary>
    public IServiceProvider Services { get; }

    /// <summary>A copy of some of its attributes.</summary>
    /// <typeparam name="T">
    /// <c>JobTemplate</c> for the ticket, without what the printer ignored and without its defaults.
    /// <c>OperationAttributes</c> for those of the request that created the job. <c>JobAttributes</c> for its status.
    /// </typeparam>
    public T Get<T>()
        where T : IppView, IIppGroup, new()
    {
        var view = new T();
        var attributes = ((IppGroupTag)view.Shape.Code, view.Shape.Side) switch
        {
            (IppGroupTag.Operation, _) => _record.Operation,
            (IppGroupTag.Job, Side.Request) => _record.Ticket,
            (IppGroupTag.Job, _) => _describer.Describe(_job, printerUri: null, showsPrivate: true),
            _ => throw new InvalidOperationException(
                $"A job has no {view.Shape.TypeName}. Ask for JobTemplate, OperationAttributes or JobAttributes."
            ),
        };
        return Copies.Of(attributes).ViewAs<T>();
    }

    /// <summary>
    /// Works out the job's sheets, and shows its "-actual" attributes to clients. Leave the call out if the pages
    /// cannot be counted.
    /// </summary>
    /// <param name="pageCounts">The number of pages of each document, in order.</param>
    /// <exception cref="IppValidationException">The ticket cannot be carried out with these pages.</exception>
    public JobPlan Plan(params int[] pageCounts)
    {
        ArgumentNullException.ThrowIfNull(pageCounts);

        if (pageCounts.Length != Documents.Count)
        {
            var problem = $"The job has {Documents.Count} documents, and there are {pageCounts.Length} page counts.";
            throw new ArgumentException(problem, nameof(pageCounts));
        }

        return _reporter.Plan(pageCounts);
    }

    /// <summary>
    /// Shows clients how far the job has come, and sends its 'job-progress' event. The printer reports the steps that
    /// are left when the handler returns.
    /// </summary>
    /// <param name="progress">A step of <see cref="JobPlan.Progress"/>.</param>
    public void Report(JobProgress progress)
    {
        ArgumentNullException.ThrowIfNull(progress);
        _reporter.Report(progress);
    }

    /// <summary>The job's ID and its number of documents.</summary>
    public override string ToString() => $"job: {Id}, documents: {Documents.Count}";

    internal void ReportTheRest() => _reporter.ReportTheRest();
}
