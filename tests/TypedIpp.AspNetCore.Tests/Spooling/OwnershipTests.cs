using System.Security.Claims;
using Microsoft.Extensions.DependencyInjection;
using static TypedIpp.AspNetCore.Tests.Spooling.Steps;
using static TypedIpp.AspNetCore.Tests.TestPrinter;

namespace TypedIpp.AspNetCore.Tests.Spooling;

public sealed class OwnershipTests : IAsyncLifetime
{
    private const string LoginHeader = "X-Login";

    private readonly List<IDisposable> _clients = [];
    private TestPrinter _printer;

    public static TheoryData<int> Guarded =>
        [
            Codes.CancelJob,
            Codes.HoldJob,
            Codes.ReleaseJob,
            Codes.CloseJob,
            Codes.SendDocument,
            Codes.GetDocuments,
            Codes.GetDocumentAttributes,
        ];

    public async Task InitializeAsync() =>
        _printer = await StartAsync(
            options: new() { OperatorPolicy = "operators" },
            configure: builder =>
                builder.Services.AddAuthorizationBuilder().AddPolicy("operators", rule => rule.RequireUserName("root")),
            use: app =>
                app.Use(next =>
                    http =>
                    {
                        if (http.Request.Headers[LoginHeader] is [var name])
                            http.User = new(new ClaimsIdentity([new Claim(ClaimTypes.Name, name)], "test"));

                        return next(http);
                    }
                )
        );

    public async Task DisposeAsync()
    {
        _clients.ForEach(client => client.Dispose());
        await _printer.DisposeAsync();
    }

    [Theory]
    [MemberData(nameof(Guarded))]
    public async Task Another_user_is_refused_and_changes_nothing(int operation)
    {
        await CreatePrivateJobAsync(_printer.Client);
        var before = await File.ReadAllBytesAsync(_printer.Files("record").Single());

        // Claiming to be the operator is not enough.
        var claimed = await _printer.Client.ReplyToAsync(About(operation, "root"));
        var loggedIn = await LoggedIn("other").ReplyToAsync(About(operation, "owner"));

        Assert.Equal(StatusCode.ClientErrorNotAuthorized, (StatusCode)claimed.Code);
        Assert.Equal(StatusCode.ClientErrorNotAuthorized, (StatusCode)loggedIn.Code);
        Assert.Equal(before, await File.ReadAllBytesAsync(_printer.Files("record").Single()));
        Assert.Single(_printer.Files("document-*"));
    }

    [Theory]
    [MemberData(nameof(Guarded))]
    public async Task An_operator_may_manage_any_job(int operation)
    {
        await CreatePrivateJobAsync(_printer.Client);

        var reply = await LoggedIn("root").ReplyToAsync(About(operation, "somebody"));

        Assert.Equal(StatusCode.SuccessfulOk, (StatusCode)reply.Code);
    }

    [Fact]
    public async Task Cancel_my_jobs_leaves_those_of_others()
    {
        await CreatePrivateJobAsync(_printer.Client);
        var byId = _printer.Raw(Codes.CancelMyJobs, "other");
        byId.Groups[0].Attributes.Set("job-ids", 1);

        await _printer.Client.SendAsync(_printer.Raw(Codes.CancelMyJobs, "other"));
        await RefusedAsync(StatusCode.ClientErrorNotAuthorized, () => _printer.Client.SendAsync(byId));

        Assert.Equal(JobState.PendingHeld, (await _printer.JobAsync(1)).JobState);
    }

    [Theory]
    [InlineData(Codes.GetJobAttributes, null)]
    [InlineData(Codes.GetJobs, null)]
    [InlineData(Codes.GetJobs, "job-ids")]
    public async Task Only_the_owner_and_operators_see_private_attributes(int operation, string idAttribute)
    {
        await CreatePrivateJobAsync(_printer.Client);

        async Task<string> ReadAsync(IppClient client, string user)
        {
            var request = About(operation, user);
            request.Groups[0].Attributes.Set("requested-attributes", IppValue.FromKeyword("all"));
            if (idAttribute is not null)
                request.Groups[0].Attributes.Set(idAttribute, 1);

            return (await client.SendAsync(request)).Bytes();
        }

        var ofOther = await ReadAsync(_printer.Client, "other");
        var ofOwner = await ReadAsync(_printer.Client, "owner");
        var ofOperator = await ReadAsync(LoggedIn("root"), "somebody");

        Assert.Contains("job-state", ofOther);
        foreach (var detail in new[] { "Salaries", "owner", "copies" })
        {
            Assert.DoesNotContain(detail, ofOther);
            Assert.Contains(detail, ofOwner);
            Assert.Contains(detail, ofOperator);
        }
    }

    [Fact]
    public async Task An_authenticated_name_wins_over_a_claimed_one()
    {
        var alice = LoggedIn("alice");
        await CreatePrivateJobAsync(alice);
        var pretender = _printer.ClientFor("alice");

        var ofPretender = await pretender.GetJobsAsync(new() { Operation = { MyJobs = true } });

        Assert.Empty(ofPretender.Jobs);
        Assert.Equal("alice", (await _printer.JobAsync(1, alice)).JobOriginatingUserName);
        await RefusedAsync(StatusCode.ClientErrorNotAuthorized, () => _printer.CancelAsync(1));
        await RefusedAsync(StatusCode.ClientErrorNotAuthorized, () =>
            pretender.CancelJobAsync(new() { Operation = { JobId = 1 } })
        );
    }

    /// <summary>A held job that has a document, and waits for more.</summary>
    private static async Task CreatePrivateJobAsync(IppClient client)
    {
        var ticket = Held;
        ticket.Copies = 2;
        await client.CreateJobAsync(new() { Operation = { JobName = "Salaries" }, Job = ticket });
        await client.SendDocumentAsync(new() { Operation = { JobId = 1, LastDocument = false }, Document = Text() });
    }

    /// <summary>Its typed requests claim to be from "owner".</summary>
    private IppClient LoggedIn(string name)
    {
        var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        http.DefaultRequestHeaders.Add(LoginHeader, name);
        var client = new IppClient(_printer.Uri, new IppClientOptions { HttpClient = http, UserName = "owner" });
        _clients.AddRange([client, http]);
        return client;
    }

    private IppMessage About(int operation, string user)
    {
        var request = _printer.Raw(operation, user);
        var attributes = request.Groups[0].Attributes;
        if (operation != Codes.GetJobs)
            attributes.Set("job-id", 1);
        if (operation == Codes.GetDocumentAttributes)
            attributes.Set("document-number", 1);
        if (operation == Codes.SendDocument)
        {
            attributes.Set("last-document", true);
            request.Document = Text();
        }

        return request;
    }
}
