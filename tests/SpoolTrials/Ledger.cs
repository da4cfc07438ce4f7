using System.Collections.Concurrent;
using System.Security.Cryptography;

namespace SpoolTrials;

/// <summary>Compares what clients sent with what the handler got. Each job has a name of its own.</summary>
internal sealed class Ledger
{
    private readonly ConcurrentDictionary<string, string> _sentHashes = new();
    private readonly ConcurrentBag<(int Id, string Name)> _ids = [];
    private readonly ConcurrentBag<string> _acknowledged = [];
    private readonly ConcurrentBag<(string Name, string Hashes)> _handled = [];

    public int Acknowledgements => _acknowledged.Count;

    public int Repeats => _handled.Count - _handled.Distinct().Count();

    public static void Require(bool holds, string claim)
    {
        if (!holds)
            throw new InvalidOperationException($"It is not true that {claim}.");
    }

    public static byte[] RandomDocument(Random random, int mostBytes)
    {
        var bytes = new byte[random.Next(1, mostBytes + 1)];
        random.NextBytes(bytes);
        return bytes;
    }

    public static PrintJobRequest Request(string name, Stream document) =>
        new() { Operation = { JobName = name, DocumentFormat = "application/pdf" }, Document = document };

    public void Sending(string name, params byte[][] hashes) =>
        _sentHashes[name] = string.Join('+', hashes.Select(Convert.ToHexString));

    public void Numbered(int id, string name) => _ids.Add((id, name));

    public void Acknowledged(int id, string name)
    {
        Numbered(id, name);
        _acknowledged.Add(name);
    }

    public void Handled(int id, string name, string hashes)
    {
        Numbered(id, name);
        _handled.Add((name, hashes));
    }

    public async Task PrintAsync(IppClient client, string name, byte[] document)
    {
        Sending(name, SHA256.HashData(document));
        var reply = await client.PrintJobAsync(Request(name, new MemoryStream(document)));
        Acknowledged(reply.Job.JobId.Value, name);
    }

    public void Check()
    {
        var lost = _acknowledged.Except(_handled.Select(job => job.Name)).Count();
        var damaged = _handled.Count(job => _sentHashes.GetValueOrDefault(job.Name) != job.Hashes);
        var reused = _ids.Distinct().GroupBy(job => job.Id).Count(jobs => jobs.Count() > 1);
        Console.WriteLine(
            $"  {_sentHashes.Count} begun, {Acknowledgements} acknowledged, {lost} lost, {damaged} not intact, "
                + $"{reused} IDs reused, {Repeats} handled again"
        );
        Require(Acknowledgements > 0 && lost + damaged + reused == 0, "every job arrived intact under its own ID");
    }
}
