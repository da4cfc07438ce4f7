using System.Security.Cryptography;

namespace SpoolTrials;

/// <summary>Kills a busy printer again and again, on one spool.</summary>
internal sealed class KillTrial
{
    private const int Kills = 100;
    private const int Clients = 3;
    private const int MostBytes = 1 << 20;

    private readonly Ledger _ledger = new();
    private volatile bool _isKilling;

    public async Task RunAsync(string folder)
    {
        var inHandler = 0;
        var inUpload = 0;
        for (var seed = 0; seed < Kills; seed++)
        {
            using var child = await Child.StartAsync(folder, Pace.Slow, _ledger);
            var cutUploads = await KillOnceAsync(child, seed);
            inHandler += child.IsHandling ? 1 : 0;
            inUpload += cutUploads > 0 ? 1 : 0;
        }

        using var last = await Child.StartAsync(folder, Pace.Fast, _ledger);
        await last.UntilIdleAsync();
        await last.KillAsync();
        Console.WriteLine($"{Kills} kills: {inUpload} with a job being sent, {inHandler} inside the handler");
        _ledger.Check();
    }

    /// <summary>Returns how many clients were in the middle of a job.</summary>
    private async Task<int> KillOnceAsync(Child child, int seed)
    {
        _isKilling = false;
        var random = new Random(seed);
        var goal = _ledger.Acknowledgements + random.Next(1, 8);
        var clients = Enumerable.Range(0, Clients).Select(number => SendAsync(child, seed * Clients + number)).ToList();
        while (_ledger.Acknowledgements < goal && !clients.Exists(client => client.IsCompleted))
            await Task.Delay(1);

        await Task.Delay(random.Next(60));
        _isKilling = true;
        await child.KillAsync();
        var wereCut = await Task.WhenAll(clients);
        return wereCut.Count(wasCut => wasCut);
    }

    private async Task<bool> SendAsync(Child child, int seed)
    {
        await Task.Yield();
        using var client = child.Connect();
        var random = new Random(seed);
        try
        {
            for (var count = 0; !_isKilling; count++)
            {
                var name = $"{seed}-{count}";
                var first = Ledger.RandomDocument(random, MostBytes);
                if (random.Next(3) == 0)
                    await SendTwoAsync(client, name, first, Ledger.RandomDocument(random, MostBytes));
                else
                    await _ledger.PrintAsync(client, name, first);
            }

            return false;
        }
        catch (Exception failure) when (_isKilling && failure is not IppStatusException)
        {
            return true;
        }
    }

    private async Task SendTwoAsync(IppClient client, string name, byte[] first, byte[] second)
    {
        _ledger.Sending(name, SHA256.HashData(first), SHA256.HashData(second));
        var created = await client.CreateJobAsync(new() { Operation = { JobName = name } });
        var id = created.Job.JobId.Value;
        _ledger.Numbered(id, name);
        await AddAsync(first, isLast: false);
        await AddAsync(second, isLast: true);
        _ledger.Acknowledged(id, name);

        Task AddAsync(byte[] document, bool isLast) =>
            client.SendDocumentAsync(
                new() { Operation = { JobId = id, LastDocument = isLast }, Document = new MemoryStream(document) }
            );
    }
}
