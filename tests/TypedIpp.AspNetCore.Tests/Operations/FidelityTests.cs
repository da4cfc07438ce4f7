using static TypedIpp.OperationsSupported;
using static TypedIpp.StatusCode;

namespace TypedIpp.AspNetCore.Tests.Operations;

/// <summary>What the printer does with what it does not support (RFC 8011 §4.1.7 and Appendix C).</summary>
public class FidelityTests
{
    private readonly TaskCompletionSource<string> _ticket = new();

    [Theory]
    [InlineData("value", "number-up=3", "copies=2")]
    [InlineData("one of several values", "finishings=12", "copies=2 finishings=staple-top-left")]
    [InlineData("member", "media-col={", "copies=2 media-col={media-color=blue}")]
    [InlineData("member's value", "media-col={", "copies=2 media-col={media-color=blue}")]
    [InlineData("attribute", "acme-varnish=", "copies=2")]
    public async Task What_is_unsupported_is_listed_and_kept_from_the_handler(string what, string listed, string kept)
    {
        await using var printer = await StartAsync();

        var reply = await printer.AskAsync(PrintJob, ticket: TicketWithUnsupported(what), text: "Hello");

        Assert.Equal(SuccessfulOkIgnoredOrSubstitutedAttributes, reply.Status());
        Assert.StartsWith(listed, reply.Unsupported());
        Assert.Equal(
            [IppGroupTag.Operation, IppGroupTag.Unsupported, IppGroupTag.Job],
            reply.Groups.Select(group => group.Tag)
        );
        Assert.Equal(kept, await HandledAsync());
    }

    [Theory]
    [InlineData("value")]
    [InlineData("one of several values")]
    [InlineData("member")]
    [InlineData("member's value")]
    [InlineData("attribute")]
    public async Task With_fidelity_what_is_unsupported_refuses_the_job(string what)
    {
        await using var printer = await StartAsync();

        foreach (var code in new[] { ValidateJob, CreateJob, PrintJob })
        {
            var text = code == PrintJob ? "Hello" : null;
            var reply = await printer.AskAsync(
                code,
                new() { IppAttributeFidelity = true },
                TicketWithUnsupported(what),
                text
            );

            Assert.Equal(ClientErrorAttributesOrValuesNotSupported, reply.Status());
            Assert.NotEmpty(reply.Unsupported());
        }

        Assert.Empty((await printer.AskAsync(GetJobs, new() { WhichJobs = WhichJobs.All })).JobIds());
    }

    [Fact]
    public async Task An_unknown_attribute_comes_back_with_the_value_unsupported()
    {
        await using var printer = await StartAsync();

        var reply = await printer.AskAsync(ValidateJob, ticket: TicketWithUnsupported("attribute"));

        Assert.Equal(IppOutOfBand.Unsupported, Assert.Single(reply.Groups[1].Attributes).OutOfBand);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_unknown_operation_attribute_is_ignored_whatever_the_fidelity(bool fidelity)
    {
        await using var printer = await StartAsync();
        var operation = new OperationAttributes
        {
            IppAttributeFidelity = fidelity,
            Attributes = { { "acme-rush", true } },
        };

        var reply = await printer.AskAsync(PrintJob, operation, new() { Copies = 2 }, "Hello");

        Assert.Equal(SuccessfulOkIgnoredOrSubstitutedAttributes, reply.Status());
        Assert.StartsWith("acme-rush=", reply.Unsupported());
        Assert.Equal("copies=2", await HandledAsync());
    }

    [Fact]
    public async Task A_tickets_attribute_stays_if_its_namesake_among_the_operation_attributes_is_ignored()
    {
        await using var printer = await StartAsync();

        await printer.AskAsync(PrintJob, new() { Attributes = { { "copies", 5 } } }, new() { Copies = 2 }, "Hello");

        Assert.Equal("copies=2", await HandledAsync());
    }

    // PWG 5100.7 §6.1.5.
    [Theory]
    [InlineData("value", "number-up", false)]
    [InlineData("value", "copies", true)]
    [InlineData("attribute", "acme-varnish", false)]
    [InlineData("member's value", "media-col", false)]
    [InlineData("member's value", "media-col.media-type", false)]
    [InlineData("member's value", "media-col.media-color", true)]
    [InlineData("member", "media-col.media-grain", false)]
    [InlineData("member", "media-col.media-color", true)]
    [InlineData("collection", "acme-foil.color", false)]
    public async Task Only_what_is_mandatory_must_be_supported(string what, string mandatory, bool isAccepted)
    {
        await using var printer = await StartAsync();

        var reply = await printer.AskAsync(
            ValidateJob,
            new() { JobMandatoryAttributes = [mandatory] },
            TicketWithUnsupported(what)
        );

        var expected = isAccepted
            ? SuccessfulOkIgnoredOrSubstitutedAttributes
            : ClientErrorAttributesOrValuesNotSupported;
        Assert.Equal(expected, reply.Status());
    }

    // PWG 5100.7 §7.2.
    [Fact]
    public async Task Fidelity_outranks_the_mandatory_attributes()
    {
        await using var printer = await StartAsync();
        var operation = new OperationAttributes
        {
            IppAttributeFidelity = false,
            JobMandatoryAttributes = ["number-up"],
        };

        var reply = await printer.AskAsync(ValidateJob, operation, TicketWithUnsupported("value"));

        Assert.Equal(SuccessfulOkIgnoredOrSubstitutedAttributes, reply.Status());
    }

    [Fact]
    public async Task Values_that_a_constraint_forbids_together_conflict()
    {
        await using var printer = await StartAsync(
            new()
            {
                JobConstraintsSupported =
                [
                    new()
                    {
                        ResolverName = "r",
                        Copies = 2,
                        NumberUp = 2,
                    },
                ],
                JobResolversSupported = [new() { ResolverName = "r", NumberUp = 1 }],
            }
        );
        var ticket = new JobTemplate
        {
            Copies = 2,
            NumberUp = 2,
            Sides = Sides.OneSided,
        };

        var strict = await printer.AskAsync(PrintJob, new() { IppAttributeFidelity = true }, ticket, "Hello");
        var lenient = await printer.AskAsync(PrintJob, ticket: ticket, text: "Hello");

        Assert.Equal(ClientErrorConflictingAttributes, strict.Status());
        Assert.Equal(SuccessfulOkConflictingAttributes, lenient.Status());
        Assert.Contains("number-up=2", lenient.Unsupported());
        Assert.DoesNotContain("number-up=2", await HandledAsync());
        Assert.Contains("sides=one-sided", await HandledAsync());
    }

    [Fact]
    public async Task An_unsupported_format_or_compression_refuses_the_job_without_fidelity_too()
    {
        await using var printer = await StartAsync();

        var format = await printer.AskAsync(PrintJob, new() { DocumentFormat = "image/gif" }, text: "GIF89a");
        var compression = await printer.AskAsync(PrintJob, new() { Compression = Compression.Compress }, text: "Hello");

        Assert.Equal(ClientErrorDocumentFormatNotSupported, format.Status());
        Assert.Equal("document-format=image/gif", format.Unsupported());
        Assert.Equal(ClientErrorCompressionNotSupported, compression.Status());
        Assert.Empty((await printer.AskAsync(GetJobs, new() { WhichJobs = WhichJobs.All })).JobIds());
    }

    [Theory]
    [InlineData(false, SuccessfulOkIgnoredOrSubstitutedAttributes)]
    [InlineData(true, ClientErrorAttributesOrValuesNotSupported)]
    public async Task A_documents_template_is_judged_with_its_jobs_fidelity(bool fidelity, StatusCode expected)
    {
        await using var printer = await StartAsync();
        await printer.AskAsync(CreateJob, new() { IppAttributeFidelity = fidelity });
        var request = Asking.RequestTo(printer.Uri, SendDocument, new() { JobId = 1, LastDocument = true }, "owner");
        request.Add(new DocumentTemplate { NumberUp = 3 }).Document = TestPrinter.Text();

        var reply = await Asking.PostAsync(printer.Uri, request);

        Assert.Equal(expected, reply.Status());
        Assert.Equal("number-up=3", reply.Unsupported());
    }

    [Fact]
    public async Task A_printer_that_accepts_no_jobs_refuses_them()
    {
        await using var printer = await StartAsync(new() { PrinterIsAcceptingJobs = false });

        Assert.Equal(ServerErrorNotAcceptingJobs, (await printer.AskAsync(PrintJob, text: "Hello")).Status());
        Assert.Equal(ServerErrorNotAcceptingJobs, (await printer.AskAsync(CreateJob)).Status());
    }

    private static JobTemplate TicketWithUnsupported(string what) =>
        what switch
        {
            "value" => new() { Copies = 2, NumberUp = 3 },
            "one of several values" => new() { Copies = 2, Finishings = [Finishings.StapleTopLeft, Finishings.Bale] },
            "member" => new()
            {
                Copies = 2,
                MediaCol = new() { MediaColor = "blue", MediaGrain = "x-direction" },
            },
            "member's value" => new()
            {
                Copies = 2,
                MediaCol = new() { MediaColor = "blue", MediaType = "glass" },
            },
            "collection" => new()
            {
                Attributes = { { "acme-foil", IppValue.FromCollection(new() { { "color", 1 } }) } },
            },
            _ => new() { Copies = 2, Attributes = { { "acme-varnish", true } } },
        };

    private Task<string> HandledAsync() => _ticket.Task.WaitAsync(TimeSpan.FromMinutes(1));

    private Task<TestPrinter> StartAsync(PrinterAttributes description = null) =>
        TestPrinter.StartAsync(
            (job, _) => Task.FromResult(_ticket.TrySetResult(job.Get<JobTemplate>().ToString())),
            new() { Description = description }
        );
}
