using TypedIpp;

namespace PrintJob;

/// <summary>The client's side: checks a ticket against a printer, prints with it, and follows the job.</summary>
internal static class Printing
{
    public static async Task PrintAsync(Uri printerUri, JobTemplate ticket, string name, Stream document)
    {
        using var client = new IppClient(printerUri);
        await ShowViolationsAsync(client, ticket);

        var job = await client.PrintAsync(new IppDocument(document) { Name = name }, ticket);
        Console.WriteLine(
            $"The printer accepted job {job.Id}, and ignored {job.UnsupportedAttributes.Count} attributes."
        );

        var done = await job.WaitAsync(new ConsoleProgress());
        var sides = done.SidesActual ?? ["unknown"];
        Console.WriteLine($"Sides used: {string.Join(", ", sides)}.");
    }

    private static async Task ShowViolationsAsync(IppClient client, JobTemplate ticket)
    {
        var violations = ticket.Validate(await client.DescribeAsync());
        Console.WriteLine($"The ticket has {violations.Count} violations.");
        foreach (var violation in violations)
            Console.WriteLine($"  {violation}");
    }

    /// <summary>Writes at once. <see cref="Progress{T}"/> would write later, on another thread.</summary>
    private sealed class ConsoleProgress : IProgress<JobAttributes>
    {
        public void Report(JobAttributes job)
        {
            var impressions = job.JobImpressionsCompleted;
            var copy = job.SheetCompletedCopyNumber;
            Console.WriteLine($"  {job.JobState}, impressions: {impressions}, copy: {copy}");
        }
    }
}
