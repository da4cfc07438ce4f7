using System.IO.Compression;
using System.Security.Cryptography;

namespace SpoolTrials;

/// <summary>Sends 2 GiB, first plain and then with gzip.</summary>
internal static class LargeTrial
{
    private const long Length = 2L << 30;
    private const int MostMebibytes = 150;

    public static async Task RunAsync(string folder)
    {
        var plain = Path.Combine(folder, "large");
        var packed = Path.Combine(folder, "large.gz");
        var hash = WriteFiles(plain, packed);
        await SendAsync(folder, plain, Compression.None, hash);
        await SendAsync(folder, packed, Compression.Gzip, hash);
    }

    /// <summary>The document is a sparse file, with a random mark every 4 MiB.</summary>
    private static byte[] WriteFiles(string plain, string packed)
    {
        using var file = File.Create(plain);
        file.SetLength(Length);
        var random = new Random(1);
        for (var place = 0L; place < Length; place += 4 << 20)
        {
            file.Position = place;
            file.Write(Ledger.RandomDocument(random, 64 << 10));
        }

        file.Position = 0;
        using (var gzip = new GZipStream(File.Create(packed), CompressionLevel.Fastest))
            file.CopyTo(gzip);

        file.Position = 0;
        return SHA256.HashData(file);
    }

    private static async Task SendAsync(string folder, string path, Compression compression, byte[] hash)
    {
        var ledger = new Ledger();
        using var child = await Child.StartAsync(folder, Pace.Fast, ledger);
        using var client = child.Connect();
        await using var document = File.OpenRead(path);
        var request = Ledger.Request("large", document);
        request.Operation.Compression = compression;

        ledger.Sending("large", hash);
        var reply = await client.PrintJobAsync(request);
        ledger.Acknowledged(reply.Job.JobId.Value, "large");
        await child.UntilIdleAsync();
        var peak = child.PeakMebibytes;
        await child.KillAsync();

        Console.WriteLine($"2 GiB with compression {compression}: peak {peak} MiB");
        ledger.Check();
        Ledger.Require(peak < MostMebibytes, $"the peak is under {MostMebibytes} MiB");
    }
}
