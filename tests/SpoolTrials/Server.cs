using System.Net;
using System.Security.Cryptography;

namespace SpoolTrials;

internal enum Pace
{
    Fast,

    /// <summary>The handler takes a while, and finished jobs leave no trace from which to tell their IDs.</summary>
    Slow,

    /// <summary>The handler never returns.</summary>
    Stuck,
}

/// <summary>The printer under trial. It tells on standard output what its handler is given.</summary>
internal static class Server
{
    public static async Task RunAsync(string spool, Pace pace)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        await using var app = builder.Build();

        var options = new IppPrinterOptions { SpoolFolder = spool };
        if (pace == Pace.Slow)
            options.MaxFinishedJobs = 0;

        app.MapIppPrinter("/ipp/print", IppModel.Schema, options, (job, stop) => HandleAsync(job, pace, stop));
        await app.StartAsync();
        Console.WriteLine($"ipp://127.0.0.1:{new Uri(app.Urls.First()).Port}/ipp/print");

        // The input ends when the trial does, even if that crashes.
        await Console.OpenStandardInput().CopyToAsync(Stream.Null);
    }

    private static async Task HandleAsync(IppPrinterJob job, Pace pace, CancellationToken stop)
    {
        Console.WriteLine("began");
        if (pace != Pace.Fast)
            await Task.Delay(pace == Pace.Slow ? 10 : Timeout.Infinite, stop);

        var hashes = new List<string>();
        foreach (var document in job.Documents)
        {
            await using var data = document.OpenRead();
            hashes.Add(Convert.ToHexString(await SHA256.HashDataAsync(data, stop)));
        }

        Console.WriteLine($"{job.Id} {job.Name} {string.Join('+', hashes)}");
    }
}
