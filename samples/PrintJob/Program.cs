using PrintJob;
using TypedIpp;

const int Success = 0;
const int Failure = 1;
const int WrongUsage = 2;
const int AnyFreePort = 0;

try
{
    switch (args)
    {
        case []:
            await PrintToEmbeddedPrinterAsync();
            return Success;
        case ["--serve"]:
            await ServeAsync(AnyFreePort);
            return Success;
        case ["--serve", var digits] when ushort.TryParse(digits, out var port):
            await ServeAsync(port);
            return Success;
        case [var address, var path] when Uri.TryCreate(address, UriKind.Absolute, out var printerUri):
            await PrintFileAsync(printerUri, path);
            return Success;
        default:
            Console.Error.WriteLine("usage: PrintJob [PRINTER-URI FILE | --serve [PORT]]");
            return WrongUsage;
    }
}
catch (Exception exception) when (IsExpected(exception))
{
    Console.Error.WriteLine(exception.Message);
    return Failure;
}

static async Task PrintToEmbeddedPrinterAsync()
{
    await using var printer = await EmbeddedPrinter.StartAsync(AnyFreePort);
    using var sixPages = new MemoryStream("One\fTwo\fThree\fFour\fFive\fSix"u8.ToArray());
    await Printing.PrintAsync(printer.Uri, Tickets.Production(), "report.txt", sixPages);
}

static async Task PrintFileAsync(Uri printerUri, string path)
{
    await using var file = File.OpenRead(path);
    await Printing.PrintAsync(printerUri, Tickets.Production(), Path.GetFileName(path), file);
}

static async Task ServeAsync(int port)
{
    await using var printer = await EmbeddedPrinter.StartAsync(port);
    Console.WriteLine($"Listening on {printer.Uri}");
    await printer.WaitForShutdownAsync();
}

// What a printer, the network, a file or a wrong argument can cause.
static bool IsExpected(Exception exception) =>
    exception
        is IppStatusException
            or HttpRequestException
            or TimeoutException
            or IppFormatException
            or IOException
            or ArgumentException;
