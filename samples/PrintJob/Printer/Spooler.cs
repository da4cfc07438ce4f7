using TypedIpp;

namespace PrintJob.Printer;

/// <summary>The operations of the embedded printer.</summary>
internal sealed class Spooler(TextWriter log)
{
    // What a reply says of a job that has just been created or given a document.
    private static readonly string[] Receipt = ["job-id", "job-uri", "job-state", "job-state-reasons"];

    private readonly List<Job> _jobs = [];

    public IppMessage Answer(IppMessage request, TextDocument document, Uri printerUri)
    {
        if (request.Version.Major is not (1 or 2))
            return request.CreateResponse(StatusCode.ServerErrorVersionNotSupported);

        lock (_jobs)
            return ValidateAndPerform(request, document, printerUri);
    }

    private static IppMessage AddDocument(AcceptedRequest request, Job job, bool isLast)
    {
        if (!job.AwaitsDocuments)
            return request.Refuse(StatusCode.ClientErrorNotPossible);

        job.Add(request.Document, isLast, request.Printer);
        return request.ReplyWith(job.Describe(), Receipt);
    }

    private static IppMessage CancelJob(AcceptedRequest request, Job job)
    {
        if (job.HasEnded)
            return request.Refuse(StatusCode.ClientErrorNotPossible);

        job.Cancel();
        return request.Reply;
    }

    private static bool IsTarget(Job job, OperationAttributes operation)
    {
        if (job.Id == operation.JobId)
            return true;

        return operation.JobUri is { IsAbsoluteUri: true } uri && uri.AbsolutePath == job.Uri.AbsolutePath;
    }

    private static bool IsListed(Job job, OperationAttributes operation)
    {
        if (!HasWantedState(job, operation))
            return false;

        var wantsOnlyOwnJobs = operation.MyJobs ?? false;
        return !wantsOnlyOwnJobs || job.User == operation.RequestingUserName;
    }

    private static bool HasWantedState(Job job, OperationAttributes operation)
    {
        if (operation.WhichJobs == WhichJobs.All)
            return true;

        if (operation.WhichJobs == WhichJobs.Completed)
            return job.HasEnded;

        return !job.HasEnded;
    }

    private IppMessage ValidateAndPerform(IppMessage request, TextDocument document, Uri printerUri)
    {
        var activeJobs = _jobs.Count(job => !job.HasEnded);
        var printer = Description.Of(printerUri, activeJobs);
        var operation = request.Get<OperationAttributes>() ?? new();

        // One call checks the request against the standards and against this printer. The verdict says what to answer.
        var violations = request.Validate(new() { IsRequest = true, Printer = printer });
        var verdict = IppVerdict.For(violations, operation.IppAttributeFidelity ?? false);
        var reply = verdict.CreateResponse(request);
        if (!verdict.IsAccepted)
            return reply;

        var ticket = request.Get<JobTemplate>() ?? new();
        foreach (var ignored in verdict.UnsupportedAttributes)
            ticket.Attributes.Remove(ignored.Name);

        var accepted = new AcceptedRequest
        {
            Message = request,
            Operation = operation,
            Ticket = ticket,
            Document = document,
            PrinterUri = printerUri,
            Printer = printer,
            Reply = reply,
        };
        if (document.Bytes > 0)
            Log(accepted);

        return Perform(accepted);
    }

    private IppMessage Perform(AcceptedRequest request)
    {
        var requested = request.Operation.RequestedAttributes;
        return request.Code switch
        {
            OperationsSupported.GetPrinterAttributes => request.ReplyWith(request.Printer, requested),
            OperationsSupported.GetJobs => GetJobs(request),
            OperationsSupported.ValidateJob => request.Reply,
            OperationsSupported.CreateJob => CreateJob(request),
            OperationsSupported.PrintJob => PrintJob(request),
            _ => PerformOnJob(request),
        };
    }

    private IppMessage PerformOnJob(AcceptedRequest request)
    {
        var operation = request.Operation;
        var job = _jobs.Find(candidate => IsTarget(candidate, operation));
        if (job is null)
            return request.Refuse(StatusCode.ClientErrorNotFound);

        return request.Code switch
        {
            OperationsSupported.SendDocument => AddDocument(request, job, operation.LastDocument ?? false),
            OperationsSupported.CancelJob => CancelJob(request, job),

            // Get-Job-Attributes is the only other operation that this printer accepts.
            _ => request.ReplyWith(job.Describe(), operation.RequestedAttributes),
        };
    }

    private IppMessage CreateJob(AcceptedRequest request)
    {
        var job = AddJob(request);
        return request.ReplyWith(job.Describe(), Receipt);
    }

    private IppMessage PrintJob(AcceptedRequest request)
    {
        var job = AddJob(request);
        return AddDocument(request, job, isLast: true);
    }

    private IppMessage GetJobs(AcceptedRequest request)
    {
        var operation = request.Operation;
        var requested = operation.RequestedAttributes ?? ["job-id", "job-uri"];
        var jobs = _jobs.Where(job => IsListed(job, operation));
        foreach (var job in jobs.Take(operation.Limit ?? int.MaxValue))
            request.ReplyWith(job.Describe(), requested);

        return request.Reply;
    }

    private Job AddJob(AcceptedRequest request)
    {
        var id = _jobs.Count + 1;
        var job = new Job(id, request.Operation, request.Ticket, request.PrinterUri);
        _jobs.Add(job);
        return job;
    }

    private void Log(AcceptedRequest request)
    {
        log.WriteLine($"The printer received {request.Code} with {request.Document.Bytes} bytes of data:");
        foreach (var attribute in request.Message.Groups.SelectMany(group => group.Attributes))
            log.WriteLine($"  {attribute}");
    }
}
