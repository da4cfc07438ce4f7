using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.IO.Compression;
using static TypedIpp.Runtime.Tests.Client.Requests;

namespace TypedIpp.Runtime.Tests.Client;

public class RequestTests
{
    [Theory]
    [InlineData("own", "option", "ada", "own")]
    [InlineData(null, "option", "ada", "option")]
    [InlineData(null, null, "ada", "ada")]
    [InlineData(null, "", "ada", null)]
    public async Task A_request_names_its_user(string own, string option, string login, string sent)
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));
        var request = new GetJobsRequest { Operation = { RequestingUserName = own } };

        await server.SendAsync(request, new() { UserName = option, Credentials = new(login, "secret") });

        Assert.Equal(
            sent,
            IppMessage.Decode(server.Requests.Single().Body).Get<OperationAttributes>().RequestingUserName
        );
        Assert.Equal(own, request.Operation.RequestingUserName);
    }

    [Theory]
    [InlineData("gzip", true)]
    [InlineData("gzip", false)]
    [InlineData("deflate", false)]
    public async Task A_document_is_compressed_on_request(string compression, bool canSeek)
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));
        var request = canSeek ? Print() : Print(Source.Of("page"));
        request.Operation.Compression = compression;

        await server.SendAsync(request, new() { CompressesDocuments = true });

        var sent = new MemoryStream(IppMessage.Decode(server.Requests.Single().Body).Data.ToArray());
        using var reader = new StreamReader(
            compression == "gzip"
                ? new GZipStream(sent, CompressionMode.Decompress)
                : new DeflateStream(sent, CompressionMode.Decompress)
        );
        Assert.Equal("page", await reader.ReadToEndAsync());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_callers_own_gzip_passes_as_it_is(bool compresses)
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));
        var packed = Compress("gzip", "page"u8.ToArray());
        var request = Print(new MemoryStream(packed));
        request.Operation.Compression = Compression.Gzip;

        await server.SendAsync(request, new() { CompressesDocuments = compresses });

        Assert.Equal(packed, IppMessage.Decode(server.Requests.Single().Body).Data.ToArray());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_stream_at_its_end_makes_no_empty_job(bool canSeek)
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));
        using Stream document = canSeek ? new MemoryStream("page"u8.ToArray()) : Source.Of("page");
        await document.CopyToAsync(Stream.Null);

        var fault = await Assert.ThrowsAsync<ArgumentException>(() => server.SendAsync(Print(document)));

        Assert.Contains("stands at its end", fault.Message);
        Assert.All(server.Requests, request => Assert.Null(request.Body));
    }

    [Fact]
    public async Task One_client_gives_each_of_64_tasks_its_own_reply()
    {
        var allHaveArrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var arrivals = 0;
        await using var server = MockServer.Answering(
            async (request, connection) =>
            {
                if (Interlocked.Increment(ref arrivals) == 64)
                    allHaveArrived.SetResult();
                await allHaveArrived.Task.WaitAsync(TimeSpan.FromSeconds(60));
                var id = IppMessage.Decode(request.Body).RequestId;
                await connection.SendAsync(
                    WireBuilder.Start(requestId: id).Group(2).Add(0x42, "job-name", request.Document).End()
                );
            }
        );
        using var client = new IppClient(server.Uri);
        var names = Enumerable.Range(0, 64).Select(number => $"page {number}").ToArray();

        for (var round = 0; round < 3; round++)
        {
            var replies = await Task.WhenAll(
                names.Select(name => Task.Run(() => client.SendAsync(Print(Source.Of(name)))))
            );

            Assert.Equal(names, replies.Select(reply => reply.Get<JobAttributes>().JobName));
            Assert.Equal(64, replies.DistinctBy(reply => reply.RequestId).Count());
        }

        Assert.Equal(3 * 64, server.Requests.Count);
    }

    [Fact]
    public async Task Traces_and_metrics_tell_the_outcome_and_no_secret()
    {
        await using var server = new MockServer(connection =>
            connection.AnswerEachAsync(WireBuilder.Start(0x0403).Add(0x41, "status-message", "secret").End())
        );
        var port = new KeyValuePair<string, object>("server.port", server.Uri.Port);
        var activities = new ConcurrentQueue<Activity>();
        var measurements = new ConcurrentDictionary<string, (double Value, KeyValuePair<string, object>[] Tags)>();
        void Record(Instrument instrument, double value, KeyValuePair<string, object>[] tags)
        {
            if (tags.Contains(port))
                measurements[instrument.Name] = (value, tags);
        }

        using var tracer = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "TypedIpp",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = activities.Enqueue,
        };
        ActivitySource.AddActivityListener(tracer);
        using var meter = new MeterListener();
        meter.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Meter.Name == "TypedIpp")
                listener.EnableMeasurementEvents(instrument);
        };
        meter.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Record(instrument, value, [.. tags]));
        meter.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Record(instrument, value, [.. tags]));
        meter.Start();
        using var client = new IppClient(new Uri($"ipp://ada:secret@{server.Uri.Authority}/secret?secret"));

        await Assert.ThrowsAsync<IppStatusException>(() => client.SendAsync(Print()));

        var activity = Assert.Single(activities, activity => activity.TagObjects.Contains(port));
        Assert.Equal(
            ("Print-Job", ActivityStatusCode.Error, null),
            (activity.DisplayName, activity.Status, activity.StatusDescription)
        );
        Assert.Equal(
            $"[ipp.operation, Print-Job][server.address, 127.0.0.1]{port}[ipp.status_code, 1027][error.type, TypedIpp.IppStatusException][ipp.attempts, 1]",
            string.Concat(activity.TagObjects)
        );
        Assert.Equal(4, measurements["ipp.client.document.sent"].Value);
        Assert.Equal(activity.TagObjects.SkipLast(1), measurements["ipp.client.request.duration"].Tags);
    }

    [Fact]
    public async Task An_empty_stream_may_close_a_job()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));
        var closing = new SendDocumentRequest
        {
            Operation = { JobId = 7, LastDocument = true },
            Document = new MemoryStream(),
        };

        await server.SendAsync(closing);

        Assert.Equal(closing.Code, IppMessage.Decode(server.Requests.Single().Body).Code);
    }

    [Fact]
    public async Task The_trace_of_a_success_has_its_status_and_no_attribute()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted));
        var port = new KeyValuePair<string, object>("server.port", server.Uri.Port);
        var activities = new ConcurrentQueue<Activity>();
        using var tracer = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "TypedIpp",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = activities.Enqueue,
        };
        ActivitySource.AddActivityListener(tracer);

        await server.SendAsync(
            new CreateJobRequest { Operation = { JobName = "secret" } },
            new() { UserName = "secret" }
        );

        var activity = Assert.Single(activities, activity => activity.TagObjects.Contains(port));
        Assert.Equal(ActivityStatusCode.Unset, activity.Status);
        Assert.Equal(0, activity.GetTagItem("ipp.status_code"));
        Assert.DoesNotContain("secret", string.Concat(activity.TagObjects));
    }
}
