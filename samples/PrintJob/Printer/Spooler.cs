using TypedIpp;

namespace PrintJob.Printer;

/// <summary>The operations of the embedded printer.</summary>
internal sealed class Spooler(TextWriter log)
{
    private static readonly string[] Receipt = ["job-id", "job-uri", "job-state", "job-state-reasons"];

    private readonly List<Job> _jobs = [];

    public IppMessage Answer(IppMessage request, TextDocument document, Uri uri)
    {
        if (request.Version.Major is not (1 or 2))
            return request.CreateResponse((int)StatusCode.ServerErrorVersionNotSupported);

        lock (_jobs)
        {
            // One call checks the request against the standards and against this printer, and the verdict says what to answer.
            var printer = Description.Of(uri, _jobs.Count(job => !job.HasEnded));
            var operation = request.Get<OperationAttributes>() ?? new();
            var verdict = IppVerdict.For(
                request.Validate(new() { IsRequest = true, Printer = printer }),
                operation.IppAttributeFidelity == true
            );
            var reply = verdict.CreateResponse(request);
            if (!verdict.IsAccepted)
                return reply;

            var ticket = request.Get<JobTemplate>() ?? new();
            foreach (var ignored in verdict.UnsupportedAttributes)
                ticket.Attributes.Remove(ignored.Name);
            if (document.Bytes > 0)
                Show(request, document);

            var refusal = (OperationsSupported)request.Code switch
            {
                OperationsSupported.GetPrinterAttributes => Describe(reply, printer, operation.RequestedAttributes),
                OperationsSupported.GetJobs => List(reply, operation),
                OperationsSupported.ValidateJob => null,
                OperationsSupported.CreateJob => Describe(reply, Create(operation, ticket, uri).Describe(), Receipt),
                OperationsSupported.PrintJob => Send(
                    reply,
                    Create(operation, ticket, uri),
                    document,
                    isLast: true,
                    printer
                ),
                var onJob => _jobs.Find(job =>
                    job.Id == operation.JobId || job.Uri.AbsolutePath == PathOf(operation.JobUri)
                ) switch
                {
                    null => StatusCode.ClientErrorNotFound,
                    var job when onJob == OperationsSupported.SendDocument => Send(
                        reply,
                        job,
                        document,
                        operation.LastDocument == true,
                        printer
                    ),
                    var job when onJob == OperationsSupported.CancelJob => Cancel(job),
                    var job => Describe(reply, job.Describe(), operation.RequestedAttributes),
                },
            };
            return refusal is { } status ? request.CreateResponse((int)status) : reply;
        }
    }

    private static string? PathOf(Uri? uri) => uri is { IsAbsoluteUri: true } ? uri.AbsolutePath : null;

    private static StatusCode? Describe<T>(IppMessage reply, IppView attributes, IEnumerable<T>? requested)
        where T : notnull
    {
        reply.Groups.Add(IppModel.Schema.Select(attributes, requested));
        return null;
    }

    private static StatusCode? Send(
        IppMessage reply,
        Job job,
        TextDocument document,
        bool isLast,
        PrinterAttributes printer
    )
    {
        if (!job.AwaitsDocuments)
            return StatusCode.ClientErrorNotPossible;

        job.Add(document, isLast, printer);
        return Describe(reply, job.Describe(), Receipt);
    }

    private static StatusCode? Cancel(Job job)
    {
        if (job.HasEnded)
            return StatusCode.ClientErrorNotPossible;

        job.Cancel();
        return null;
    }

    private Job Create(OperationAttributes operation, JobTemplate ticket, Uri uri)
    {
        _jobs.Add(new Job(_jobs.Count + 1, operation, ticket, uri));
        return _jobs[^1];
    }

    private StatusCode? List(IppMessage reply, OperationAttributes operation)
    {
        var jobs = _jobs
            .Where(job =>
                operation.WhichJobs == WhichJobs.All || job.HasEnded == (operation.WhichJobs == WhichJobs.Completed)
            )
            .Where(job => operation.MyJobs != true || job.User == operation.RequestingUserName);
        foreach (var job in jobs.Take(operation.Limit ?? int.MaxValue))
            Describe(reply, job.Describe(), operation.RequestedAttributes ?? ["job-id", "job-uri"]);
        return null;
    }

    private void Show(IppMessage request, TextDocument document)
    {
        log.WriteLine($"The printer received {(OperationsSupported)request.Code} with {document.Bytes} bytes of data:");
        foreach (var attribute in request.Groups.SelectMany(group => group.Attributes))
            log.WriteLine($"  {attribute}");
    }
}
