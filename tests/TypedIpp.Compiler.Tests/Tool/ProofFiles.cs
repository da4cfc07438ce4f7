using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary>Runs <c>plan --pdf</c> in a folder of its own.</summary>
internal sealed class ProofFiles : IDisposable
{
    public Scratch Files { get; } = new();

    public string Proof => Files.PathOf("proof.pdf");

    public void Dispose() => Files.Dispose();

    /// <summary>Writes a ticket from its attributes, such as "integer copies 2; keyword sides one-sided".</summary>
    public string Ticket(string attributes)
    {
        var lines = attributes.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return Files.Write("ticket.txt", string.Concat(lines.Select(line => $"ATTR {line}\n")));
    }

    public Task<ToolRun> RunAsync(string ticket, byte[] document, params string[] more)
    {
        var path = Files.Write("a.pdf", document);
        return ToolRun.OfAsync(["plan", Ticket(ticket), "--document", path, "--pdf", Proof, .. more]);
    }

    public async Task<ShownPage[]> ProveAsync(string ticket, TestPdf document, params string[] more)
    {
        var run = await RunAsync(ticket, document.ToBytes(), more);
        Assert.True(run.ExitCode == 0, run.Output + run.Error);
        return await Poppler.ReadAsync(Proof);
    }
}
