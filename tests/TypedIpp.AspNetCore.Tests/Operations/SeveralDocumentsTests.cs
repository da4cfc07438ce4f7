using static TypedIpp.OperationsSupported;
using static TypedIpp.StatusCode;

namespace TypedIpp.AspNetCore.Tests.Operations;

/// <summary>RFC 8011 §4.2.4 and §4.3.1, PWG 5100.5, and PWG 5100.7 §5.3.</summary>
public class SeveralDocumentsTests
{
    [Theory]
    [InlineData(CloseJob)]
    [InlineData(SendDocument)]
    public async Task A_job_waits_until_it_is_closed_and_closing_adds_no_document(OperationsSupported closing)
    {
        await using var printer = await StartWithOpenJobAsync();
        var open = await printer.JobAsync(1);

        var reply = await printer.AskAsync(
            closing,
            new() { JobId = 1, LastDocument = closing == SendDocument ? true : null }
        );

        Assert.Contains(JobStateReasons.JobIncoming, open.JobStateReasons);
        Assert.Equal(SuccessfulOk, reply.Status());
        Assert.DoesNotContain(JobStateReasons.JobIncoming, reply.Get<JobAttributes>().JobStateReasons);
        Assert.Equal(2, (await printer.UntilAsync(1, JobState.Completed)).NumberOfDocuments);
        Assert.Equal(ClientErrorNotPossible, (await SendAsync(printer, "late")).Status());
    }

    [Fact]
    public async Task A_refused_document_leaves_its_job_open()
    {
        await using var printer = await StartWithOpenJobAsync();

        var withoutLast = await printer.AskAsync(SendDocument, new() { JobId = 1 }, text: "Hello");
        var gif = await printer.AskAsync(
            SendDocument,
            new()
            {
                JobId = 1,
                LastDocument = true,
                DocumentFormat = "image/gif",
            },
            text: "GIF89a"
        );
        var third = await SendAsync(printer, "third");

        Assert.Equal(ClientErrorBadRequest, withoutLast.Status());
        Assert.Equal(ClientErrorDocumentFormatNotSupported, gif.Status());
        Assert.Equal(3, third.Get<DocumentAttributes>().DocumentNumber);
    }

    [Fact]
    public async Task Get_documents_lists_the_numbers_unless_more_is_requested()
    {
        await using var printer = await StartWithOpenJobAsync();

        var plain = await printer.AskAsync(GetDocuments, new() { JobId = 1 });
        var named = await printer.AskAsync(
            GetDocuments,
            new()
            {
                JobId = 1,
                Limit = 1,
                RequestedAttributes = ["document-name"],
            }
        );

        Assert.Equal(
            ["document-number=1", "document-number=2"],
            plain.GetAll<DocumentAttributes>().Select(each => $"{each}")
        );
        Assert.Equal("document-name=first", Assert.Single(named.GetAll<DocumentAttributes>()).ToString());
    }

    [Fact]
    public async Task Get_document_attributes_describes_one_document()
    {
        await using var printer = await StartWithOpenJobAsync();
        await printer.AskAsync(CloseJob, new() { JobId = 1 });
        await printer.UntilAsync(1, JobState.Completed);

        var second = await printer.AskAsync(GetDocumentAttributes, new() { JobId = 1, DocumentNumber = 2 });
        var third = await printer.AskAsync(GetDocumentAttributes, new() { JobId = 1, DocumentNumber = 3 });
        var unnamed = await printer.AskAsync(GetDocumentAttributes, new() { JobId = 1 });

        var document = second.Get<DocumentAttributes>();
        Assert.Equal("second", document.DocumentName);
        Assert.Equal("text/plain", document.DocumentFormat);
        Assert.Equal(DocumentState.Completed, document.DocumentState);
        Assert.Equal(1, document.DocumentJobId);
        Assert.True(document.LastDocument);
        Assert.Equal(ClientErrorNotFound, third.Status());
        Assert.Equal(ClientErrorBadRequest, unnamed.Status());
    }

    private static async Task<TestPrinter> StartWithOpenJobAsync()
    {
        var printer = await TestPrinter.StartAsync();
        await printer.AskAsync(CreateJob);
        await SendAsync(printer, "first");
        await SendAsync(printer, "second");
        return printer;
    }

    private static Task<IppMessage> SendAsync(TestPrinter printer, string name) =>
        printer.AskAsync(
            SendDocument,
            new()
            {
                JobId = 1,
                LastDocument = false,
                DocumentName = name,
                DocumentFormat = "text/plain",
            },
            text: "Hello"
        );
}
