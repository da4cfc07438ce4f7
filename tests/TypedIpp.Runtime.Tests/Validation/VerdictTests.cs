using static TypedIpp.Tests.WireBuilder;

namespace TypedIpp.Runtime.Tests.Validation;

public class VerdictTests
{
    [Fact]
    public void A_conflict_is_answered_with_both_parties()
    {
        var request = IppMessage.Decode(
            Start(5, requestId: 7)
                .Add(0x45, "printer-uri", "ipp://p.example/")
                .Group(0x02)
                .Add(0x21, "copies", 2)
                .Add(0x42, "media", "Blue")
                .Open("media-col")
                .Close()
                .End()
        );

        var verdict = IppVerdict.For(request.Validate());

        Assert.False(verdict.IsAccepted);
        Assert.Contains("\"media-size-name\" of \"media-col\"", verdict.Message);
        Assert.DoesNotContain("MediaCol", verdict.Message);
        Assert.Equal(
            Start(0x040E, requestId: 7)
                .Add(0x41, "status-message", verdict.Message)
                .Group(0x05)
                .Add(0x42, "media", "Blue")
                .Open("media-col")
                .Close()
                .End(),
            verdict.CreateResponse(request).Encode()
        );
    }

    // 0x0002 is both Print-Job and successful-ok-conflicting-attributes, 0x000B only an operation, 0x0400 only a status.
    [Theory]
    [InlineData(0x0002, "printer-uri", true)]
    [InlineData(0x0002, "printer-more-info", false)]
    [InlineData(0x000B, "printer-more-info", true)]
    [InlineData(0x4002, "printer-more-info", true)]
    [InlineData(0x0400, "printer-uri", false)]
    public void A_decoded_request_is_told_from_a_reply_by_its_code_and_target(
        int code,
        string attribute,
        bool isRequest
    ) =>
        Assert.Equal(
            isRequest,
            IppModel.Schema.IsRequest(IppMessage.Decode(Start(code).Add(0x45, attribute, "ipp://p.example/").End()))
        );

    [Fact]
    public void A_bad_request_outranks_a_conflict() =>
        Assert.Equal(
            0x0400,
            IppVerdict
                .For(
                    new JobTemplate
                    {
                        Media = "Blue",
                        MediaCol = new(),
                        PageRanges = [2, 1],
                    }.Validate()
                )
                .Status
        );

    [Theory]
    [InlineData(false, 0x0001)]
    [InlineData(true, 0x040B)]
    public void A_job_attribute_in_an_override_follows_fidelity(bool fidelity, int status)
    {
        var verdict = IppVerdict.For(
            new JobTemplate { Overrides = [new() { Pages = [1], Copies = 2 }] }.Validate(),
            fidelity
        );

        Assert.Equal((status, "overrides"), (verdict.Status, Assert.Single(verdict.UnsupportedAttributes).Name));
    }

    [Fact]
    public void Advice_does_not_change_the_answer() =>
        Assert.Equal(0, IppVerdict.For(new JobTemplate { XSide2ImageShift = 1 }.Validate(), fidelity: true).Status);

    [Fact]
    public void A_password_is_never_sent_back()
    {
        var verdict = IppVerdict.For(
            new OperationAttributes { JobPassword = new byte[256], JobPasswordEncryption = "none" }.Validate()
        );

        Assert.Equal(
            (0x0409, IppOutOfBand.Unsupported),
            (verdict.Status, verdict.UnsupportedAttributes["job-password"].OutOfBand)
        );
    }

    [Fact]
    public void A_filtered_reply_lacks_nothing()
    {
        var reply = IppMessage.Decode(
            PrinterReply().Add(0x44, "sides-supported", "one-sided").Add(0x21, "queued-job-count", -1).End()
        );

        Assert.Equal(["IPP1002", "IPP1005"], reply.Validate().Select(violation => violation.Id));
        Assert.Equal(["IPP1005"], reply.Validate(new() { IsPartial = true }).Select(violation => violation.Id));
        Assert.Equal(
            ["IPP1005"],
            reply.Get<PrinterAttributes>().Validate(new() { IsPartial = true }).Select(violation => violation.Id)
        );
    }

    [Fact]
    public void A_code_that_is_both_a_status_and_an_operation_is_told_by_the_target()
    {
        Assert.Empty(IppMessage.Decode(Start(0x0002).End()).Validate());
        Assert.Equal("data", Assert.Single(IppMessage.Decode(Request(0x0002).End()).Validate()).Path);
    }

    [Fact]
    public void A_ticket_that_contains_itself_is_judged_once_and_refused_by_the_encoder()
    {
        var loop = new Overrides { Pages = [1] };
        loop.Overrides = [loop];
        var job = new JobTemplate { Overrides = [loop] };

        Assert.Equal("IPP2008", Assert.Single(job.Validate()).Id);
        Assert.Contains(
            "contains itself",
            Assert.Throws<InvalidOperationException>(new IppMessage(0).Add(job).Encode).Message
        );
    }
}
