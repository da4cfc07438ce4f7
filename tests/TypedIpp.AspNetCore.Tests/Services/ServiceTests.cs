using System.Security.Claims;

namespace TypedIpp.AspNetCore.Tests.Services;

/// <summary>A service without a host.</summary>
public class ServiceTests
{
    private static readonly PrinterAttributes Simplex = new() { SidesSupported = [Sides.OneSided] };

    [Theory]
    [InlineData(0x000A)]
    [InlineData(0x7777)]
    public async Task What_is_not_overridden_is_not_supported(int operation) =>
        Assert.Equal(0x0501, (await AnswerAsync(new Inbox(), WireBuilder.Request(operation).End())).Code);

    [Fact]
    public async Task A_response_gets_the_requests_ID_and_version_and_is_left_as_it_was()
    {
        var shared = new PrintJobResponse { Job = { JobId = 3 } };
        var request = IppMessage.Decode(Served.PrintJob.End("x"));
        request.RequestId = 9;
        request.Version = IppVersion.V1p1;

        var reply = await new Inbox { OnPrint = (_, _) => Task.FromResult(shared) }.AnswerAsync(new(request));

        Assert.Equal((9, IppVersion.V1p1, 3), (reply.RequestId, reply.Version, reply.Get<JobAttributes>().JobId));
        Assert.Equal(1, shared.Message.RequestId);
    }

    [Fact]
    public async Task A_request_that_breaks_a_rule_does_not_reach_its_method()
    {
        var inbox = new Inbox();

        var reply = await AnswerAsync(inbox, WireBuilder.Start(0x0002).End("no target"));

        Assert.Equal(0x0400, reply.Code);
        Assert.Null(inbox.Received);
    }

    [Theory]
    [InlineData(0, 0x0001, new byte[] { 1, 5, 2 })]
    [InlineData(1, 0x040B, new byte[] { 1, 5 })]
    public async Task Fidelity_decides_what_becomes_of_an_unsupported_value(byte fidelity, int status, byte[] groups)
    {
        var request = Served.PrintJob.Add(0x22, "ipp-attribute-fidelity", [fidelity]).Group(0x02);
        var context = new IppCallContext(IppMessage.Decode(request.Add(0x44, "sides", "two-sided-long-edge").End("x")));

        var reply = await new Inbox { Printer = Simplex }.AnswerAsync(context);

        Assert.Equal(status, reply.Code);
        Assert.Equal(groups, reply.Groups.Select(group => (byte)group.Tag));
        Assert.Equal("sides", Assert.Single(reply.Groups[1].Attributes).Name);
        Assert.Equal(fidelity == 0, context.IgnoredAttributes.Contains("sides"));
    }

    [Fact]
    public async Task The_typed_request_views_every_group_and_has_the_document()
    {
        PrintJobRequest seen = null;
        var request = Served.PrintJob.Add(0x42, "job-name", "Report").Group(0x02).Add(0x21, "copies", 2);
        request.Group(0x06).Add(0x44, "notify-pull-method", "ippget").Add(0x21, "notify-time-interval", 5);
        var bytes = request.Group(0x06).Add(0x44, "notify-pull-method", "ippget").End("data");

        await AnswerAsync(Inbox.Doing((typed, _) => seen = typed), bytes);

        Assert.Equal(bytes, seen.ToMessage().Encode());
        Assert.Equal(("Report", 2), (seen.Operation.JobName, seen.Job.Copies));
        Assert.Equal([5, null], seen.Subscriptions.Select(subscription => subscription.NotifyTimeInterval));
        Assert.Equal("data", await new StreamReader(seen.Document).ReadToEndAsync());
    }

    [Fact]
    public async Task Only_an_exception_that_stands_for_no_status_is_thrown()
    {
        var request = Served.PrintJob.End("x");

        var refusal = await AnswerAsync(Inbox.Doing((_, _) => throw new UnauthorizedAccessException()), request);

        Assert.Equal(0x0403, refusal.Code);
        await Assert.ThrowsAsync<IOException>(() =>
            AnswerAsync(Inbox.Doing((_, _) => throw new IOException()), request)
        );
    }

    [Theory]
    [InlineData(null, ClaimTypes.Name, "claimed")]
    [InlineData("Test", ClaimTypes.Name, "proven")]
    [InlineData("Test", ClaimTypes.NameIdentifier, "proven")]
    [InlineData("Test", ClaimTypes.Role, null)]
    public void An_authenticated_user_cannot_claim_a_name(string authentication, string claim, string expected)
    {
        var context = new IppCallContext(new GetJobsRequest { Operation = { RequestingUserName = "claimed" } })
        {
            User = new ClaimsPrincipal(new ClaimsIdentity([new Claim(claim, "proven")], authentication)),
        };

        Assert.Equal(expected, context.UserName);
        Assert.Throws<InvalidOperationException>(context.GetHttpContext);
    }

    private static Task<IppMessage> AnswerAsync(IppService service, byte[] request) =>
        service.AnswerAsync(new IppCallContext(IppMessage.Decode(request)));
}
