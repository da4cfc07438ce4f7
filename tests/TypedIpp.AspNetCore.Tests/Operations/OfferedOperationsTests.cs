using System.Net;
using System.Net.Sockets;
using static TypedIpp.OperationsSupported;
using static TypedIpp.StatusCode;

namespace TypedIpp.AspNetCore.Tests.Operations;

public class OfferedOperationsTests
{
    [Fact]
    public async Task The_printer_knows_each_operation_that_it_lists_and_no_other()
    {
        await using var printer = await TestPrinter.StartAsync();
        var listed = (await printer.AskAsync(GetPrinterAttributes)).Get<PrinterAttributes>().OperationsSupported;

        var known = new List<OperationsSupported>();
        foreach (var code in Enum.GetValues<OperationsSupported>().Distinct())
        {
            var status = (await printer.AskAsync(code)).Status();
            Assert.NotEqual(ServerErrorInternalError, status);
            if (status != ServerErrorOperationNotSupported)
                known.Add(code);
        }

        Assert.Equal(listed, known);
    }

    [Fact]
    public async Task A_document_is_never_fetched()
    {
        using var source = new TcpListener(IPAddress.Loopback, 0);
        source.Start();
        var uri = new Uri($"http://{source.LocalEndpoint}/report.pdf");
        await using var printer = await TestPrinter.StartAsync();
        await printer.AskAsync(CreateJob);

        var print = await printer.AskAsync(PrintUri, new() { DocumentUri = uri });
        var send = await printer.AskAsync(
            SendUri,
            new()
            {
                JobId = 1,
                LastDocument = true,
                DocumentUri = uri,
            }
        );

        Assert.Equal(ServerErrorOperationNotSupported, print.Status());
        Assert.Equal(ServerErrorOperationNotSupported, send.Status());
        Assert.False(source.Pending());
    }

    [Fact]
    public async Task The_clients_everyday_calls_work()
    {
        await using var printer = await TestPrinter.StartAsync();
        using var client = new IppClient(printer.Uri, new IppClientOptions { CompressesDocuments = true });
        var held = new JobTemplate { JobHoldUntil = JobHoldUntil.Indefinite };
        var cover = new IppDocument(TestPrinter.Text()) { Template = { Sides = Sides.OneSided } };

        var book = await client.PrintAsync([cover, new IppDocument(TestPrinter.Text())], held);
        var dropped = await client.PrintAsync(TestPrinter.Text(), held);
        await dropped.HoldAsync();
        await dropped.CancelAsync();
        await book.ReleaseAsync();
        var events = await book.WatchAsync().ToListAsync();

        Assert.Empty(book.UnsupportedAttributes);
        Assert.Equal(JobState.Completed, events[^1].JobState);
        Assert.Equal(2, (await book.WaitAsync()).NumberOfDocuments);
        var ended = await client.ListJobsAsync(new() { Operation = { WhichJobs = WhichJobs.Completed } }).ToListAsync();
        Assert.Equal([JobState.Completed, JobState.Canceled], ended.Select(job => job.JobState.Value));
        Assert.NotEmpty((await client.DescribeAsync()).MediaColDatabase);
    }
}
