using PrintJob;
using PrintJob.Printer;
using TypedIpp;

try
{
    switch (args)
    {
        case []:
            await using (var printer = await EmbeddedPrinter.StartAsync(Console.Out))
            {
                await PrintAsync(
                    printer.Uri,
                    Tickets.Production(),
                    "report.txt",
                    new MemoryStream("One\fTwo\fThree\fFour\fFive\fSix"u8.ToArray())
                );
            }

            return 0;
        case ["--serve"] or ["--serve", _] when ushort.TryParse(args.ElementAtOrDefault(1) ?? "0", out var port):
            await using (var printer = await EmbeddedPrinter.StartAsync(Console.Out, port))
            {
                Console.WriteLine($"Listening on {printer.Uri}");
                await printer.WaitForShutdownAsync();
            }

            return 0;
        case [var address, var path] when Uri.TryCreate(address, UriKind.Absolute, out var uri):
            await using (var file = File.OpenRead(path))
                await PrintAsync(uri, Tickets.Production(), Path.GetFileName(path), file);
            return 0;
        default:
            Console.Error.WriteLine("usage: PrintJob [PRINTER-URI FILE | --serve [PORT]]");
            return 2;
    }
}
catch (Exception exception)
    when (exception
            is IppStatusException
                or HttpRequestException
                or TimeoutException
                or IppFormatException
                or IOException
                or ArgumentException
    )
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}

static async Task PrintAsync(Uri printer, JobTemplate ticket, string name, Stream document)
{
    using var client = new IppClient(printer);
    var capabilities = (await client.SendAsync(new GetPrinterAttributesRequest())).Get<PrinterAttributes>() ?? new();
    var violations = ticket.Validate(capabilities);
    Console.WriteLine($"The ticket has {violations.Count} violations.");
    foreach (var violation in violations)
        Console.WriteLine($"  {violation}");

    var reply = await client.SendAsync(
        new PrintJobRequest
        {
            Operation =
            {
                RequestingUserName = Environment.UserName,
                JobName = name,
                DocumentFormat = FormatOf(name),
            },
            Job = ticket,
            Document = document,
        }
    );

    var job = reply.Get<JobAttributes>();
    Console.WriteLine($"The printer answered {(StatusCode)reply.Code}: job {job?.JobId} is {job?.JobState}.");

    var query = new GetJobAttributesRequest
    {
        Operation = { JobId = job?.JobId, RequestedAttributes = [RequestedAttributes.JobDescription] },
    };
    while (job is { JobId: not null, JobState: < JobState.Canceled })
    {
        await Task.Delay(job.JobImpressionsCompleted is null ? 100 : 500);
        job = (await client.SendAsync(query)).Get<JobAttributes>();
        Console.WriteLine(
            $"  {job?.JobState}, impressions: {job?.JobImpressionsCompleted}, copy: {job?.SheetCompletedCopyNumber}"
        );
    }

    Console.WriteLine($"Sides used: {string.Join(", ", job?.SidesActual ?? ["unknown"])}.");
}

static string FormatOf(string name) =>
    Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".pdf" => "application/pdf",
        ".jpg" or ".jpeg" => "image/jpeg",
        ".txt" => "text/plain",
        _ => "application/octet-stream",
    };
