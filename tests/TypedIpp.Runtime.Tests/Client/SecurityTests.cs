using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using static TypedIpp.Runtime.Tests.Client.Requests;

namespace TypedIpp.Runtime.Tests.Client;

public class SecurityTests
{
    // The example of RFC 7617 §2.
    private const string Basic = "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==";

    private static IppClientOptions Aladdin => new() { Credentials = new NetworkCredential("Aladdin", "open sesame") };

    [Fact]
    public async Task Basic_credentials_are_sent_when_asked_for_and_from_then_on()
    {
        await using var server = MockServer.Answering(DemandBasic);
        using var client = new IppClient(
            new UriBuilder(server.Uri) { UserName = "Aladdin", Password = "open%20sesame" }.Uri
        );

        await client.SendAsync(Print());
        await client.SendAsync(Print(Source.Of("page")));

        Assert.Equal(
            [(null, "page"), (Basic, "page"), (Basic, "page")],
            server.Requests.Select(request => (request["Authorization"], request.Document))
        );
    }

    [Theory]
    [InlineData("MD5", "")]
    [InlineData("MD5", ", qop=\"auth,auth-int\", opaque=\"o,p\"")]
    [InlineData("SHA256", ", algorithm=SHA-256, qop=auth")]
    public async Task Digest_is_preferred_and_answered_as_RFC_7616_says(string hash, string parameters)
    {
        await using var server = MockServer.Answering(
            (request, connection) =>
                request["Authorization"] is null
                    ? connection.SendPageAsync(
                        "401 Unauthorized",
                        $"WWW-Authenticate: Basic realm=\"x\"\r\nWWW-Authenticate: Digest realm=\"a, b\", nonce=\"n=1\"{parameters}"
                    )
                    : connection.SendAsync(Accepted)
        );

        await server.SendAsync(Print(), Aladdin);

        string Hash(string text) =>
            Convert.ToHexStringLower(CryptographicOperations.HashData(new(hash), Encoding.UTF8.GetBytes(text)));
        string Sent(string name) =>
            Regex
                .Match(server.Requests.Last()["Authorization"], $@"\b{name}=(?:""(?<value>[^""]*)""|(?<value>[^,]*))")
                .Groups["value"]
                .Value;
        var counted = parameters.Length == 0 ? "" : $"00000001:{Sent("cnonce")}:auth:";
        Assert.Equal(
            Hash($"{Hash("Aladdin:a, b:open sesame")}:n=1:{counted}{Hash("POST:/ipp/print")}"),
            Sent("response")
        );
        Assert.Equal(parameters.Contains("opaque") ? "o,p" : "", Sent("opaque"));
    }

    [Fact]
    public async Task Wrong_credentials_are_tried_once()
    {
        await using var server = MockServer.Answering(DemandBasic);

        Assert.Contains(
            "refused the credentials of \"Ali\"",
            await server.FailureAsync(Print(), new() { Credentials = new("Ali", "barley") })
        );
        Assert.Equal(2, server.Requests.Count);
    }

    [Fact]
    public async Task A_document_that_cannot_be_rewound_waits_for_the_challenge_or_says_why_it_failed()
    {
        await using var prompt = new MockServer(async connection =>
        {
            var request = await connection.ReadHeadAsync();
            await DemandBasic(
                request["Authorization"] is null ? request : await connection.ReadBodyAsync(request),
                connection
            );
        });
        await using var late = MockServer.Answering(DemandBasic);

        await prompt.SendAsync(Print(Source.Of("page")), Aladdin);

        Assert.Equal("page", prompt.Requests.Last().Document);
        Assert.Contains("cannot be rewound", await late.FailureAsync(Print(Source.Of("page")), Aladdin));
    }

    [Fact]
    public async Task A_self_signed_certificate_needs_its_fingerprint()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted), usesTls: true);
        var withColons = string.Join(':', server.Fingerprint.Chunk(2).Select(pair => new string(pair)));

        Assert.Contains(withColons, await server.FailureAsync(Print()));
        Assert.Contains(
            "not the trusted one",
            await server.FailureAsync(Print(), new() { TrustedFingerprint = new string('0', 64) })
        );
        Assert.Empty(server.Requests);
        Assert.Equal(
            0,
            (await server.SendAsync(Print(), new() { TrustedFingerprint = withColons.ToLowerInvariant() })).Code
        );
    }

    [Fact]
    public async Task A_redirect_never_gives_up_TLS()
    {
        await using var plain = new MockServer(connection => connection.AnswerEachAsync(Accepted));
        await using var secure = MockServer.Answering(
            (_, connection) => connection.SendPageAsync("307 Moved", $"Location: {plain.Uri}"),
            usesTls: true
        );

        Assert.Contains(
            "would give up TLS",
            await secure.FailureAsync(Print(), new() { TrustedFingerprint = secure.Fingerprint })
        );
        Assert.Equal(0, plain.Connections);
    }

    [Theory]
    [InlineData("127.0.0.1", false)]
    [InlineData("localhost", true)]
    public async Task Credentials_do_not_follow_a_redirect_to_another_server(string host, bool usesOwnClient)
    {
        await using var other = MockServer.Answering(DemandBasic);
        await using var server = MockServer.Answering(
            (request, connection) =>
                request["Authorization"] is null
                    ? DemandBasic(request, connection)
                    : connection.SendPageAsync("307 Moved", $"Location: http://{host}:{other.Uri.Port}/ipp/print")
        );
        using var http = new HttpClient();
        var options = Aladdin;
        options.HttpClient = usesOwnClient ? http : null;

        Assert.Contains("after a redirect", await server.FailureAsync(Print(), options));
        Assert.Equal((null, "page"), (other.Requests.Single()["Authorization"], other.Requests.Single().Document));
    }

    [Fact]
    public async Task Redirects_in_a_circle_end()
    {
        await using var server = MockServer.Answering(
            (_, connection) => connection.SendPageAsync("301 Moved", "Location: /ipp/print")
        );

        Assert.Contains("again 8 times", await server.FailureAsync(new GetJobsRequest()));
    }

    private static Task DemandBasic(MockRequest request, MockConnection connection) =>
        request["Authorization"] == Basic
            ? connection.SendAsync(Accepted)
            : connection.SendPageAsync("401 Unauthorized", "WWW-Authenticate: Basic realm=\"CUPS\", Local trc=\"y\"");
}
