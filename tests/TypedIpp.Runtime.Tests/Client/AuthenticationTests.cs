using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using static TypedIpp.Runtime.Tests.Client.Requests;

namespace TypedIpp.Runtime.Tests.Client;

public class AuthenticationTests
{
    // The expected values are those of OpenSSL's SHA-512/256. The passwords end around the limit of one block.
    [Theory]
    [InlineData(6, "0e7b81bc432a6d89d5cc89af6e62875c9fc308ee1a40ff097395d91cde3067cb")]
    [InlineData(105, "8453ff9f84a4afcb2b84bf2a0e8966cc286ab5c2bb9c639e38a8f3b61593fb4d")]
    [InlineData(106, "d4726bea60275b0b1e3c0541332cba56ee49f7ae5b155c463596ea1fcd128ec4")]
    public async Task Digest_may_use_SHA_512_256(int passwordLength, string response)
    {
        await using var server = Demanding("Digest realm=\"r\", nonce=\"n\", algorithm=SHA-512-256, userhash=true");

        await server.SendAsync(Print(), new() { Credentials = new("ada", new string('x', passwordLength)) });

        Assert.Contains($"response=\"{response}\"", server.Requests.Last()["Authorization"]);
        Assert.Contains(
            "username=\"a5fd760fdfa03f1ceb78067bf0b282735e82e23b83cbee8d8044c9d76ef7de0a\"",
            server.Requests.Last()["Authorization"]
        );
    }

    [Fact]
    public async Task The_next_nonce_is_used_and_counted_from_one()
    {
        await using var server = Demanding(
            "Digest realm=\"r\", nonce=\"a\", qop=auth",
            "\r\nAuthentication-Info: qop=auth, nextnonce=\"b\""
        );
        using var client = new IppClient(server.Uri, new IppClientOptions { Credentials = new("ada", "secret") });

        for (var i = 0; i < 3; i++)
            await client.SendAsync(Print());

        Assert.Equal(
            ["", "a00000001", "b00000001", "b00000002"],
            server.Requests.Select(request =>
                Regex.Replace(request["Authorization"] ?? "", @".* nonce=""(\w)"".*nc=(\d+).*", "$1$2")
            )
        );
    }

    [Theory]
    [InlineData("Digest nonce=\"n\", algorithm=SHA-1", "the algorithm \"SHA-1\"")]
    [InlineData("Digest nonce=\"n\", qop=\"auth-int\"", "the qop \"auth-int\"")]
    [InlineData("Bearer realm=\"r\"", "BearerTokenProvider")]
    public async Task A_challenge_that_cannot_be_answered_says_why(string challenge, string cause)
    {
        await using var server = Demanding(challenge);

        Assert.Contains(cause, await server.FailureAsync(Print(), new() { Credentials = new("ada", "secret") }));
    }

    [Theory]
    [InlineData(null, "BearerTokenProvider gave none")]
    [InlineData(" ", "BearerTokenProvider gave none")]
    [InlineData("stale", "BearerTokenProvider gave the refused one again")]
    public async Task Without_a_new_token_the_request_is_not_sent_again(string token, string cause)
    {
        await using var server = MockServer.Answering(
            (_, connection) => connection.SendPageAsync("401 Unauthorized", "WWW-Authenticate: Bearer realm=\"r\"")
        );
        var options = new IppClientOptions { BearerTokenProvider = (_, _) => Task.FromResult(token) };

        var failure = await Assert.ThrowsAsync<HttpRequestException>(() => server.SendAsync(Print(), options));

        Assert.Contains(cause, failure.Message);
        Assert.Equal(HttpStatusCode.Unauthorized, failure.StatusCode);
        Assert.Single(server.Requests);
    }

    [Theory]
    [InlineData("fresh")]
    [InlineData("wrong")]
    public async Task A_refused_token_is_replaced_once(string replacement)
    {
        await using var server = MockServer.Answering(
            (request, connection) =>
                request["Authorization"] == "Bearer fresh"
                    ? connection.SendAsync(Accepted)
                    : connection.SendPageAsync(
                        "401 Unauthorized",
                        "WWW-Authenticate: Bearer realm=\"r\", scope=\"a b\", error=\"invalid_token\""
                    )
        );
        var asked = new List<IppTokenRequest>();
        var options = new IppClientOptions
        {
            BearerTokenProvider = (request, _) =>
            {
                asked.Add(request);
                return Task.FromResult(request.WasRefused ? replacement : "stale\n");
            },
        };

        var thrown = await Record.ExceptionAsync(() => server.SendAsync(Print(), options));

        Assert.Equal(replacement == "wrong" ? typeof(HttpRequestException) : null, thrown?.GetType());
        Assert.DoesNotContain(replacement, thrown?.Message ?? "");
        Assert.Equal(replacement == "wrong", thrown?.Message.Contains("invalid_token") ?? false);
        Assert.Equal(
            ["Bearer stale", $"Bearer {replacement}"],
            server.Requests.Select(request => request["Authorization"])
        );
        Assert.Equal(("r", "a b", "invalid_token"), (asked[1].Realm, asked[1].Scope, asked[1].Error));
    }

    [Theory]
    [InlineData("ipp://p.example/a", null)]
    [InlineData("ipps://p.example/a", "Bearer token")]
    public async Task A_token_goes_only_to_the_printers_port_and_only_over_TLS(string printer, string first)
    {
        using var handler = new FakeHandler(request =>
            request.RequestUri.Port == 631
                ? FakeHandler.Answer(HttpStatusCode.TemporaryRedirect, "Location", "https://p.example:8443/a")
                : FakeHandler.Answer(HttpStatusCode.Unauthorized, "WWW-Authenticate", "Bearer")
        );
        var options = new IppClientOptions
        {
            Handler = handler,
            BearerTokenProvider = (_, _) => Task.FromResult("token"),
        };
        using var client = new IppClient(new Uri(printer), options);

        await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print()));

        Assert.Equal([first, null], handler.Seen.Select(request => request.Headers.Authorization?.ToString()));
    }

    [Fact]
    public async Task HTTP_426_leads_to_TLS_on_the_same_port_with_the_usual_checks()
    {
        await using var server = new MockServer(
            connection => connection.AnswerEachAsync(Accepted),
            usesTls: true,
            plain => plain.AnswerEachAsync((_, _) => plain.SendPageAsync("426 Upgrade Required"))
        );
        var printer = new Uri($"ipp://{server.Uri.Authority}/ipp/print");
        using var handler = new HttpClientHandler
        {
            UseProxy = false,
            ServerCertificateCustomValidationCallback = (_, certificate, _, _) => certificate.Subject == "CN=printer",
        };
        using var wary = new IppClient(printer);
        using var trusting = new IppClient(printer, handler);

        var failure = await Assert.ThrowsAsync<HttpRequestException>(() => wary.SendAsync(Print()));
        await trusting.SendAsync(Print());
        await trusting.SendAsync(Print());

        Assert.Matches("HTTP 426.*certificate is not trusted.*ipps URI", failure.Message);
        Assert.Equal(1 + 2 + 1, server.Requests.Count);
    }

    [Fact]
    public async Task A_refused_certificate_is_not_blamed_for_a_later_failure()
    {
        var server = new MockServer(connection => connection.AnswerEachAsync(Accepted), usesTls: true);
        using var client = new IppClient(server.Uri);

        var first = await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print()));
        await server.DisposeAsync();
        var second = await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print()));

        Assert.Contains("certificate", first.Message);
        Assert.DoesNotContain("certificate", second.Message);
    }

    [Fact]
    public async Task Nor_is_it_blamed_for_a_connection_that_is_dropped_in_the_handshake()
    {
        await using var server = new MockServer(connection => connection.AnswerEachAsync(Accepted), usesTls: true);
        using var client = new IppClient(server.Uri);

        var first = await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print()));
        server.DropsConnections = true;
        var second = await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(Print()));

        Assert.Contains("certificate", first.Message);
        Assert.DoesNotContain("certificate", second.Message);
        Assert.Contains("TLS connection", second.Message);
    }

    [Fact]
    public async Task The_answer_is_computed_from_the_next_nonce()
    {
        await using var server = Demanding(
            "Digest realm=\"r\", nonce=\"a\", algorithm=SHA-256",
            "\r\nAuthentication-Info: nextnonce=\"b\""
        );
        using var client = new IppClient(server.Uri, new IppClientOptions { Credentials = new("ada", "secret") });

        await client.SendAsync(Print());
        await client.SendAsync(Print());

        // Without a qop, as in RFC 2617 §3.2.2.1.
        var expected = Hash($"{Hash("ada:r:secret")}:b:{Hash("POST:/ipp/print")}");
        Assert.Contains($"response=\"{expected}\"", server.Requests.Last()["Authorization"]);

        static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    private static MockServer Demanding(string challenge, string headerOfSuccess = "") =>
        MockServer.Answering(
            (request, connection) =>
                request["Authorization"] is null
                    ? connection.SendPageAsync("401 Unauthorized", $"WWW-Authenticate: {challenge}")
                    : connection.SendAsync(Accepted, $"200 OK{headerOfSuccess}")
        );
}
