using System.Collections.Concurrent;

namespace TypedIpp.AspNetCore.Tests.Spooling;

/// <summary>A handler that notes each job as its ID and the texts of its documents.</summary>
internal sealed class Tray
{
    private readonly ConcurrentQueue<IppPrinterJob> _jobs = new();
    private readonly ConcurrentQueue<string> _lines = new();

    public IppPrinterJob[] Jobs => [.. _jobs];

    public string[] Lines => [.. _lines];

    public async Task TakeAsync(IppPrinterJob job, CancellationToken cancellation)
    {
        var line = $"{job.Id}";
        foreach (var document in job.Documents)
        {
            using var reader = new StreamReader(document.OpenRead());
            line += " " + await reader.ReadToEndAsync(cancellation);
        }

        _jobs.Enqueue(job);
        _lines.Enqueue(line);
    }
}
