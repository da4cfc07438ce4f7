using Microsoft.Extensions.DependencyInjection;

namespace TypedIpp.Runtime.Tests.Client;

public class OperationMethodTests
{
    [SkippableFact]
    public async Task The_reference_printer_answers_the_generated_methods()
    {
        using var printer = await ReferencePrinter.StartAsync();
        using var client = new IppClient($"{printer.Uri}");

        var all = await client.GetPrinterAttributesAsync();
        var some = await client.GetPrinterAttributesAsync(
            new() { Operation = { RequestedAttributes = [PrinterNames.PrinterState, PrinterNames.PrinterName] } }
        );
        var id = (await client.CreateJobAsync()).Job.JobId;
        var jobs = (await client.GetJobsAsync(new() { Operation = { MyJobs = true } })).Jobs;
        await client.CancelJobAsync(new() { Operation = { JobId = id } });
        var job = (await client.GetJobAttributesAsync(new() { Operation = { JobId = id } })).Job;
        var refusal = await Assert.ThrowsAsync<IppStatusException>(() =>
            client.CancelJobAsync(new() { Operation = { JobId = 7000 } })
        );

        Assert.Equal(StatusCode.SuccessfulOk, all.Status);
        Assert.Contains(OperationsSupported.PrintJob, all.Printer.OperationsSupported);
        Assert.Equal(["printer-name", "printer-state"], some.Printer.Attributes.Select(one => one.Name).Order());
        Assert.Equal(id, Assert.Single(jobs).JobId);
        Assert.Equal(JobState.Canceled, job.JobState);
        Assert.Equal(StatusCode.ClientErrorNotFound, refusal.GetStatusCode());
    }

    [SkippableFact]
    public async Task Cups_answers_the_generated_methods()
    {
        using var cups = new PrivateCups();
        await cups.StartAsync();
        using var client = new IppClient(cups.Uri);

        var subscribed = await client.CreatePrinterSubscriptionsAsync(
            new() { Subscriptions = [new() { NotifyPullMethod = "ippget", NotifyEvents = ["job-created"] }] }
        );
        var subscription = Assert.Single(subscribed.Subscriptions).NotifySubscriptionId.Value;
        var printed = await client.PrintJobAsync(
            new() { Job = { JobHoldUntil = JobHoldUntil.Indefinite }, Document = Source.Of("page") }
        );
        var id = printed.Job.JobId;
        var fetched = await client.CupsGetDocumentAsync(new() { Operation = { JobId = id, DocumentNumber = 1 } });
        var notified = await client.GetNotificationsAsync(
            new() { Operation = { NotifySubscriptionIds = [subscription] } }
        );

        Assert.Equal("page", await new StreamReader(fetched.Document).ReadToEndAsync());
        Assert.Equal(subscription, Assert.Single(notified.Events).NotifySubscriptionId);
        Assert.Equal(id, Assert.Single((await client.GetJobsAsync()).Jobs).JobId);
        Assert.Contains((await client.CupsGetPrintersAsync()).Printers, queue => queue.PrinterName == "press");
    }

    [Fact]
    public async Task A_fake_answers_with_responses()
    {
        var fake = new FakePrinter();

        Assert.Equal("Lobby", (await fake.GetPrinterAttributesAsync()).Printer.PrinterName);
        Assert.Equal(7, Assert.Single((await fake.GetJobsAsync()).Jobs).JobId);
        Assert.Contains(
            "server-error-busy",
            (await Assert.ThrowsAsync<IppStatusException>(() => fake.CreateJobAsync())).Message
        );
        await Assert.ThrowsAsync<IppStatusException>(() => fake.PausePrinterAsync());
        await Assert.ThrowsAsync<ArgumentNullException>("request", () => fake.CancelJobAsync(null));
        await Assert.ThrowsAsync<OperationCanceledException>(() => fake.GetJobsAsync(cancellationToken: new(true)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("localhost")]
    [InlineData("localhost:631/ipp/print")]
    [InlineData("/ipp/print")]
    [InlineData("lpd://user:secret@localhost/queue")]
    public void Text_that_is_no_printer_URI_is_refused_with_an_example(string text)
    {
        var refusal = Assert.Throws<ArgumentException>("printerUri", () => new IppClient(text));

        Assert.Contains("ipp://host/ipp/print", refusal.Message);
        Assert.DoesNotContain("secret", refusal.Message);
    }

    [Fact]
    public async Task Options_need_no_type_name()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Requests.Accepted));
        using var fromUri = new IppClient(server.Uri, new() { UserName = "first" });
        using var fromText = new IppClient($"{server.Uri}", new() { UserName = "second" });

        await fromUri.GetJobsAsync();
        await fromText.GetJobsAsync();

        var operations = server.Requests.Select(request => IppMessage.Decode(request.Body).Get<OperationAttributes>());
        Assert.Equal(["first", "second"], operations.Select(operation => operation.RequestingUserName));
    }

    [Fact]
    public async Task A_client_from_AddHttpClient_posts_again_after_a_redirect_and_has_no_total_time_limit()
    {
        await using var server = MockServer.Answering(
            (request, connection) =>
                request.Path == "/moved"
                    ? connection.SendAsync(Requests.Accepted)
                    : connection.SendPageAsync("301 Moved Permanently", "Location: /moved")
        );
        var uri = $"{server.Uri}";
        var services = new ServiceCollection();
        services
            .AddHttpClient("printer", http => http.Timeout = Timeout.InfiniteTimeSpan)
            .ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler { AllowAutoRedirect = false })
            .AddTypedClient<IIppClient>(http => new IppClient(uri, http));
        await using var provider = services.BuildServiceProvider();

        var response = await provider.GetRequiredService<IIppClient>().PrintJobAsync(Requests.Print());

        Assert.Equal(7, response.Job.JobId);
        Assert.Equal("page"u8.ToArray(), IppMessage.Decode(server.Requests.Last().Body).Data.ToArray());
        using var http = provider.GetRequiredService<IHttpClientFactory>().CreateClient("printer");
        Assert.Equal(Timeout.InfiniteTimeSpan, http.Timeout);
    }

    private sealed class FakePrinter : IIppClient
    {
        public Task<IppMessage> SendAsync(IppRequest request, CancellationToken cancellationToken = default)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return Task.FromResult<IppMessage>(
                request switch
                {
                    GetPrinterAttributesRequest => new GetPrinterAttributesResponse
                    {
                        Printer = { PrinterName = "Lobby" },
                    },
                    GetJobsRequest => new GetJobsResponse { Jobs = [new() { JobId = 7 }] },
                    CreateJobRequest => new CreateJobResponse { Status = StatusCode.ServerErrorBusy },
                    _ => throw new IppStatusException(StatusCode.ServerErrorOperationNotSupported),
                }
            );
        }
    }
}
