using PrintJob;
using TypedIpp;

try
{
    switch (args)
    {
        case []:
            await using (var printer = await EmbeddedPrinter.StartAsync(Console.Out))
                await PrintAsync(printer.Uri, Tickets.Production(), "report.txt", new MemoryStream("One\fTwo\fThree\fFour\fFive\fSix"u8.ToArray()));
            return 0;
        case [var address, var path] when Uri.TryCreate(address, UriKind.Absolute, out var uri):
            await using (var file = File.OpenRead(path))
                await PrintAsync(uri, Tickets.Production(), Path.GetFileName(path), file);
            return 0;
        default:
            Console.Error.WriteLine("usage: PrintJob [PRINTER-URI FILE]");
            return 2;
    }
}
catch (Exception exception) when (exception is IppStatusException or HttpRequestException or IOException or ArgumentException)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}

static async Task PrintAsync(Uri printer, JobTemplate ticket, string name, Stream document)
{
    var violations = ticket.Validate();
    Console.WriteLine($"The ticket has {violations.Count} violations.");
    foreach (var violation in violations)
        Console.WriteLine($"  {violation}");

    using var client = new IppClient(printer);
    var reply = await client.SendAsync(new PrintJobRequest
    {
        Operation = { RequestingUserName = Environment.UserName, JobName = name, DocumentFormat = FormatOf(name) },
        Job = ticket,
        Document = document,
    });

    var job = reply.Get<JobAttributes>();
    Console.WriteLine($"The printer answered {(StatusCode)reply.Code}: job {job?.JobId} is {job?.JobState}.");
}

static string FormatOf(string name) => Path.GetExtension(name).ToLowerInvariant() switch
{
    ".pdf" => "application/pdf",
    ".jpg" or ".jpeg" => "image/jpeg",
    ".txt" => "text/plain",
    _ => "application/octet-stream",
};
