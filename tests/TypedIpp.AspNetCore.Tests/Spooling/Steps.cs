using System.Text;

namespace TypedIpp.AspNetCore.Tests.Spooling;

/// <summary>What the tests of the spool do again and again.</summary>
internal static class Steps
{
    public static JobTemplate Held => new() { JobHoldUntil = JobHoldUntil.Indefinite };

    /// <summary>A handler that keeps its job until that is canceled or the application stops.</summary>
    public static Task Stuck(IppPrinterJob job, CancellationToken cancellation) =>
        Task.Delay(Timeout.Infinite, cancellation);

    public static Task Until(Func<bool> condition) => TestPrinter.UntilAsync(() => Task.FromResult(condition()));

    public static async Task RefusedAsync(StatusCode expected, Func<Task> request)
    {
        var refusal = await Assert.ThrowsAsync<IppStatusException>(request);
        Assert.Equal(expected, (StatusCode)refusal.Status);
    }

    public static async Task<int> CreateAsync(this TestPrinter printer, JobTemplate ticket = null) =>
        (await printer.Client.CreateJobAsync(new() { Job = ticket ?? new() })).Job.JobId.Value;

    public static Task AddAsync(this TestPrinter printer, int id, string text, bool isLast = false) =>
        printer.Client.SendDocumentAsync(
            new() { Operation = { JobId = id, LastDocument = isLast }, Document = TestPrinter.Text(text) }
        );

    public static Task CancelAsync(this TestPrinter printer, int id) =>
        printer.Client.CancelJobAsync(new() { Operation = { JobId = id } });

    public static Task ReleaseAsync(this TestPrinter printer, int id) =>
        printer.Client.ReleaseJobAsync(new() { Operation = { JobId = id } });

    public static async Task<int[]> ListAsync(this TestPrinter printer)
    {
        var listed = await printer.Client.GetJobsAsync(new() { Operation = { WhichJobs = WhichJobs.All } });
        return [.. listed.Jobs.Select(job => job.JobId.Value).Order()];
    }

    public static Task UntilListedAsync(this TestPrinter printer, params int[] ids) =>
        TestPrinter.UntilAsync(async () => (await printer.ListAsync()).SequenceEqual(ids));

    public static string[] Files(this TestPrinter printer, string pattern = "*") =>
        Directory.GetFiles(printer.SpoolFolder, pattern, SearchOption.AllDirectories);

    /// <summary>A request without its document, for what the typed requests do not allow.</summary>
    public static IppMessage Raw(this TestPrinter printer, int operation, string user = "owner")
    {
        var attributes = new IppAttributeCollection
        {
            { "attributes-charset", IppValue.FromString(IppTag.Charset, "utf-8") },
            { "attributes-natural-language", IppValue.FromString(IppTag.NaturalLanguage, "en") },
            { "printer-uri", IppValue.FromString(IppTag.Uri, printer.Uri.ToString()) },
            { "requesting-user-name", IppValue.FromName(user) },
        };
        return new IppMessage(operation) { Groups = { new IppGroup(IppGroupTag.Operation, attributes) } };
    }

    /// <summary>The reply, be it a refusal.</summary>
    public static async Task<IppMessage> ReplyToAsync(this IppClient client, IppMessage request)
    {
        try
        {
            return await client.SendAsync(request);
        }
        catch (IppStatusException refusal)
        {
            return refusal.Reply;
        }
    }

    /// <summary>All of a message, with nothing masked.</summary>
    public static string Bytes(this IppMessage message) => Encoding.Latin1.GetString(message.Encode());
}

/// <summary>The codes of RFC 8011, PWG 5100.5 and PWG 5100.7.</summary>
internal static class Codes
{
    public const int PrintJob = 0x02;
    public const int ValidateJob = 0x04;
    public const int SendDocument = 0x06;
    public const int CancelJob = 0x08;
    public const int GetJobAttributes = 0x09;
    public const int GetJobs = 0x0A;
    public const int HoldJob = 0x0C;
    public const int ReleaseJob = 0x0D;
    public const int GetDocumentAttributes = 0x34;
    public const int GetDocuments = 0x35;
    public const int CancelMyJobs = 0x39;
    public const int CloseJob = 0x3B;
}
