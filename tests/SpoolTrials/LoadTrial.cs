using System.Diagnostics;

namespace SpoolTrials;

/// <summary>Many clients send many jobs at once.</summary>
internal static class LoadTrial
{
    private const int Clients = 64;
    private const int Jobs = 5_000;
    private const int MostBytes = 256 << 10;
    private const int MostMebibytes = 250;

    public static async Task RunAsync(string folder)
    {
        var ledger = new Ledger();
        using var child = await Child.StartAsync(folder, Pace.Fast, ledger);
        var watch = Stopwatch.StartNew();
        await Task.WhenAll(Enumerable.Range(0, Clients).Select(first => SendAsync(child, ledger, first)));
        var sent = watch.Elapsed;
        await child.UntilIdleAsync();
        var peak = child.PeakMebibytes;
        await child.KillAsync();

        Console.WriteLine(
            $"{Clients} clients: acknowledged in {sent.TotalSeconds:F0} s, "
                + $"handled in {watch.Elapsed.TotalSeconds:F0} s, peak {peak} MiB"
        );
        ledger.Check();
        Ledger.Require(ledger.Acknowledgements == Jobs && ledger.Repeats == 0, "each job arrived once");
        Ledger.Require(peak < MostMebibytes, $"the peak is under {MostMebibytes} MiB");
    }

    private static async Task SendAsync(Child child, Ledger ledger, int first)
    {
        using var client = child.Connect();
        var random = new Random(first);
        for (var number = first; number < Jobs; number += Clients)
            await ledger.PrintAsync(client, $"load-{number}", Ledger.RandomDocument(random, MostBytes));
    }
}
