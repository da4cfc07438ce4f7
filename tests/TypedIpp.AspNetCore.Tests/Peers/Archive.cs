namespace TypedIpp.AspNetCore.Tests.Peers;

/// <summary>The handler of the manual's short printer, which copies each document to a file.</summary>
internal static class Archive
{
    public static Func<IppPrinterJob, CancellationToken, Task> In(Scratch folder) =>
        async (job, cancellation) =>
        {
            foreach (var document in job.Documents)
            {
                await using var source = document.OpenRead();
                await using var target = File.Create(folder.PathOf($"job-{job.Id}-{document.Number}"));
                await source.CopyToAsync(target, cancellation);
            }
        };
}
