using TypedIpp;

namespace PrintJob;

/// <summary>The client's side: checks a ticket against a printer, prints with it, and follows the job.</summary>
internal static class Printing
{
    private static readonly TimeSpan PauseBeforeProgress = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan PauseDuringProgress = TimeSpan.FromMilliseconds(500);

    public static async Task PrintAsync(Uri printerUri, JobTemplate ticket, string name, Stream document)
    {
        using var client = new IppClient(printerUri);
        await ShowViolationsAsync(client, ticket);

        var request = new PrintJobRequest
        {
            Operation =
            {
                RequestingUserName = Environment.UserName,
                JobName = name,
                DocumentFormat = FormatOf(name),
            },
            Job = ticket,
            Document = document,
        };
        var reply = await client.PrintJobAsync(request);
        var job = reply.Job;
        Console.WriteLine($"The printer answered {reply.Status}: job {job.JobId} is {job.JobState}.");

        job = await FollowAsync(client, job);
        var sides = job.SidesActual ?? ["unknown"];
        Console.WriteLine($"Sides used: {string.Join(", ", sides)}.");
    }

    private static async Task ShowViolationsAsync(IppClient client, JobTemplate ticket)
    {
        var reply = await client.GetPrinterAttributesAsync();
        var violations = ticket.Validate(reply.Printer);
        Console.WriteLine($"The ticket has {violations.Count} violations.");
        foreach (var violation in violations)
            Console.WriteLine($"  {violation}");
    }

    /// <summary>Shows a job's progress until it ends, and returns what the printer last said of it.</summary>
    private static async Task<JobAttributes> FollowAsync(IppClient client, JobAttributes job)
    {
        var query = new GetJobAttributesRequest
        {
            Operation = { JobId = job.JobId, RequestedAttributes = [RequestedAttributes.JobDescription] },
        };
        while (IsUnderWay(job))
        {
            var pause = job.JobImpressionsCompleted is null ? PauseBeforeProgress : PauseDuringProgress;
            await Task.Delay(pause);

            var reply = await client.GetJobAttributesAsync(query);
            job = reply.Job;
            var impressions = job.JobImpressionsCompleted;
            var copy = job.SheetCompletedCopyNumber;
            Console.WriteLine($"  {job.JobState}, impressions: {impressions}, copy: {copy}");
        }

        return job;
    }

    // The states in which a job ends have the highest numbers: canceled, aborted and completed.
    private static bool IsUnderWay(JobAttributes job) => job.JobId is not null && job.JobState < JobState.Canceled;

    private static string FormatOf(string name) =>
        Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".pdf" => "application/pdf",
            ".jpg" or ".jpeg" => "image/jpeg",
            ".txt" => "text/plain",
            _ => "application/octet-stream",
        };
}
