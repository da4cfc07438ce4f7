namespace SpoolTrials;

/// <summary>Fills a small file system with jobs, kills the printer, and has the jobs end on the full disk.</summary>
internal static class FullDiskTrial
{
    private const int MostJobs = 2_000;

    public static async Task RunAsync(string folder)
    {
        var ledger = new Ledger();
        using (var stuck = await Child.StartAsync(folder, Pace.Stuck, ledger))
        {
            await FillAsync(stuck, ledger, mostBytes: 512 << 10);
            await FillAsync(stuck, ledger, mostBytes: 100);
            await stuck.KillAsync();
        }

        using var child = await Child.StartAsync(folder, Pace.Fast, ledger);
        using var client = child.Connect();
        await child.UntilIdleAsync();
        await ledger.PrintAsync(client, "afterwards", [1]);
        await child.UntilIdleAsync();
        await child.KillAsync();

        Console.WriteLine("A full disk: a large and a small job were refused");
        ledger.Check();
    }

    private static async Task FillAsync(Child child, Ledger ledger, int mostBytes)
    {
        using var client = child.Connect();
        var random = new Random(mostBytes);
        try
        {
            for (var count = 0; count < MostJobs; count++)
                await ledger.PrintAsync(client, $"{mostBytes}-{count}", Ledger.RandomDocument(random, mostBytes));
        }
        catch (IppStatusException refusal) when (refusal.Status == (int)StatusCode.ServerErrorTemporaryError)
        {
            return;
        }

        throw new InvalidOperationException("The disk did not fill up.");
    }
}
