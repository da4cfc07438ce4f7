namespace TypedIpp.Runtime.Tests.Codec;

/// <summary>RFC 8010 appendix A. Where the text misprints a number, its declared length decides.</summary>
public class Rfc8010ExampleTests
{
    private const string Printer = "ipp://printer.example.com/ipp/print/pinetree";

    [Fact]
    public void A1_PrintJobRequest()
    {
        var expected = Request(0x0002)
            .Add(0x42, "job-name", "foobar")
            .Add(0x22, "ipp-attribute-fidelity", [0x01])
            .Group(0x02)
            .Add(0x21, "copies", 20)
            .Add(0x44, "sides", "two-sided-long-edge")
            .End("%!PDF...");

        var request = new PrintJobRequest
        {
            Operation = { JobName = "foobar", IppAttributeFidelity = true },
            Job = { Copies = 20, Sides = Sides.TwoSidedLongEdge },
            Document = new MemoryStream("%!PDF..."u8.ToArray()),
        };

        Assert.Equal(expected, Encode(request));
        Assert.Equal("%!PDF..."u8, RoundTrip(expected).Data.Span);
    }

    [Fact]
    public void A2_SuccessfulResponse()
    {
        var expected = WithJob(Response(0x0000, "successful-ok")).End();

        var reply = RoundTrip(expected);
        var job = reply.Get<JobAttributes>();
        Assert.Equal((IppVersion.V1p1, 0, 1), (reply.Version, reply.Code, reply.RequestId));
        Assert.Equal((147, new Uri($"{Printer}/147"), JobState.Pending), (job.JobId, job.JobUri, job.JobState));

        var built = new IppMessage(0) { Version = IppVersion.V1p1 }
            .Add(
                new OperationAttributes
                {
                    StatusMessage = "successful-ok",
                    AttributesNaturalLanguage = "en-us",
                    AttributesCharset = "utf-8",
                }
            )
            .Add(
                new JobAttributes
                {
                    JobId = 147,
                    JobUri = new Uri($"{Printer}/147"),
                    JobState = JobState.Pending,
                }
            );
        Assert.Equal(expected, built.Encode());
    }

    [Fact]
    public void A3_FailureResponse()
    {
        var reply = RoundTrip(
            WithUnsupported(Response(0x040B, "client-error-attributes-or-values-not-supported")).End()
        );

        Assert.Equal(StatusCode.ClientErrorAttributesOrValuesNotSupported, (StatusCode)reply.Code);
        Assert.Equal(IppGroupTag.Unsupported, reply.Groups[1].Tag);
        var unsupported = new JobTemplate(reply.Groups[1].Attributes);
        Assert.Equal(20, unsupported.Copies);
        Assert.Null(unsupported.Sides);
        Assert.Equal(IppOutOfBand.Unsupported, unsupported.Attributes["sides"].OutOfBand);
        Assert.Null(reply.Get<JobAttributes>());
    }

    [Fact]
    public void A4_ResponseWithIgnoredAttributes()
    {
        var reply = RoundTrip(
            WithJob(WithUnsupported(Response(0x0001, "successful-ok-ignored-or-substituted-attributes"))).End()
        );

        Assert.Equal(
            [IppGroupTag.Operation, IppGroupTag.Unsupported, IppGroupTag.Job],
            reply.Groups.Select(group => group.Tag)
        );
        Assert.Equal(147, reply.Get<JobAttributes>().JobId);
    }

    [Fact]
    public void A5_PrintUriRequest()
    {
        var expected = Request(0x0003)
            .Add(0x45, "document-uri", "ftp://foo.example.com/foo")
            .Add(0x42, "job-name", "foobar")
            .Group(0x02)
            .Add(0x21, "copies", 1)
            .End();

        var request = new PrintUriRequest
        {
            Operation = { DocumentUri = new Uri("ftp://foo.example.com/foo"), JobName = "foobar" },
            Job = { Copies = 1 },
        };

        Assert.Equal(expected, Encode(request));
    }

    [Fact]
    public void A6_CreateJobRequest() => Assert.Equal(Request(0x0005).End(), Encode(new CreateJobRequest()));

    [Fact]
    public void A7_CreateJobRequestWithCollection()
    {
        // The example has no job group tag, so the collection stands among the operation attributes.
        var expected = Request(0x0005)
            .Open("media-col")
            .Member("media-size")
            .Open()
            .Member("x-dimension")
            .Add(0x21, "", 0x5208)
            .Member("y-dimension")
            .Add(0x21, "", 0x7404)
            .Close()
            .Member("media-type")
            .Add(0x44, "", "stationery")
            .Close()
            .End();

        var media = new MediaCol
        {
            MediaSize = new() { XDimension = 21000, YDimension = 29700 },
            MediaType = MediaType.Stationery,
        };
        var request = new CreateJobRequest();
        request.Operation.Attributes.Add("media-col", IppValue.FromCollection(media.Attributes));

        Assert.Equal(expected, Encode(request));
        Assert.Equal(29700, new JobTemplate(RoundTrip(expected).Groups[0].Attributes).MediaCol.MediaSize.YDimension);
    }

    [Fact]
    public void A8_GetJobsRequest()
    {
        var expected = Request(0x000A, 0x7B)
            .Add(0x21, "limit", 0x32)
            .Add(0x44, "requested-attributes", "job-id")
            .Add(0x44, "", "job-name")
            .Add(0x44, "", "document-format")
            .End();

        var request = new GetJobsRequest
        {
            RequestId = 123,
            Operation = { Limit = 50, RequestedAttributes = ["job-id", "job-name", "document-format"] },
        };

        Assert.Equal(expected, Encode(request));
    }

    [Fact]
    public void A9_GetJobsResponse()
    {
        var bytes = Response(0x0000, "successful-ok", 0x7B)
            .Group(0x02)
            .Add(0x21, "job-id", 147)
            .Localized(0x36, "job-name", "fr-ca", "fou")
            .Group(0x02)
            .Group(0x02)
            .Add(0x21, "job-id", 148)
            .Localized(0x36, "job-name", "de-CH", "isch guet")
            .End();

        var jobs = RoundTrip(bytes).GetAll<JobAttributes>();

        Assert.Equal([147, null, 148], jobs.Select(job => job.JobId));
        Assert.Equal(["fou", null, "isch guet"], jobs.Select(job => job.JobName));
        Assert.Equal(["fr-ca", null, "de-CH"], jobs.Select(job => job.Attributes["job-name"]?.Values[0].Language));
    }

    private static WireBuilder Request(int operation, int id = 1) =>
        WireBuilder.Start(operation, id, 0x0101, language: "en-us").Add(0x45, "printer-uri", Printer);

    private static WireBuilder Response(int status, string message, int id = 1) =>
        WireBuilder.Start(status, id, 0x0101, language: "en-us").Add(0x41, "status-message", message);

    private static WireBuilder WithJob(WireBuilder wire) =>
        wire.Group(0x02).Add(0x21, "job-id", 147).Add(0x45, "job-uri", $"{Printer}/147").Add(0x23, "job-state", 3);

    private static WireBuilder WithUnsupported(WireBuilder wire) =>
        wire.Group(0x05).Add(0x21, "copies", 20).Add(0x10, "sides");

    // The leading attributes are assigned last, and backwards.
    private static byte[] Encode(IppRequest<OperationAttributes> request)
    {
        request.Version = IppVersion.V1p1;
        request.Operation.PrinterUri = new Uri(Printer);
        request.Operation.AttributesNaturalLanguage = "en-us";
        return request.ToMessage().Encode();
    }

    private static IppMessage RoundTrip(byte[] bytes)
    {
        var message = IppMessage.Decode(bytes);
        Assert.Equal(bytes, message.Encode());
        return message;
    }
}
