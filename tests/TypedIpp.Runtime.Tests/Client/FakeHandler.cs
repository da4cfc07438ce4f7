using System.Net;

namespace TypedIpp.Runtime.Tests.Client;

/// <summary>Answers in the place of a network, for tests that need a host name.</summary>
internal sealed class FakeHandler(Func<HttpRequestMessage, HttpResponseMessage> answer = null) : HttpMessageHandler
{
    public List<HttpRequestMessage> Seen { get; } = [];

    public static HttpResponseMessage Answer(HttpStatusCode status, string header, string value)
    {
        var response = new HttpResponseMessage(status);
        response.Headers.Add(header, value);
        return response;
    }

    protected override Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        Seen.Add(request);
        return Task.FromResult(
            answer?.Invoke(request) ?? new(HttpStatusCode.OK) { Content = new ByteArrayContent(Requests.Accepted) }
        );
    }
}
