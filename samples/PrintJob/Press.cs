using TypedIpp;

namespace PrintJob;

/// <summary>What the embedded printer does with a job.</summary>
internal static class Press
{
    private const int MostPages = 100_000;
    private const int ChunkSize = 64 * 1024;
    private const byte FormFeed = (byte)'\f';

    private static readonly TimeSpan TimePerImpression = TimeSpan.FromMilliseconds(20);

    public static async Task PrintAsync(IppPrinterJob job, CancellationToken cancellation)
    {
        Show(job);

        var pageCounts = new List<int>();
        foreach (var document in job.Documents)
            pageCounts.Add(await CountPagesAsync(document, cancellation));

        // The plan gives clients the "-actual" attributes, and each step tells them how far the job has come.
        var plan = job.Plan([.. pageCounts]);
        foreach (var step in plan.Progress)
        {
            job.Report(step);
            await Task.Delay(TimePerImpression, cancellation);
        }
    }

    private static void Show(IppPrinterJob job)
    {
        var bytes = job.Documents.Sum(document => document.Length);
        Console.WriteLine($"The printer received job {job.Id} with {bytes} bytes of data:");
        foreach (var attribute in job.Get<JobTemplate>().Attributes)
            Console.WriteLine($"  {attribute}");
    }

    /// <summary>Form feeds separate the pages of a text.</summary>
    private static async Task<int> CountPagesAsync(IppPrinterDocument document, CancellationToken cancellation)
    {
        await using var text = document.OpenRead();
        var chunk = new byte[ChunkSize];
        var pages = 1;
        while (pages < MostPages)
        {
            var length = await text.ReadAsync(chunk, cancellation);
            if (length == 0)
                return pages;

            pages += chunk.AsSpan(0, length).Count(FormFeed);
        }

        return MostPages;
    }
}
