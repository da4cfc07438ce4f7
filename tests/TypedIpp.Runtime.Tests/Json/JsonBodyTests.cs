using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;

namespace TypedIpp.Runtime.Tests.Json;

public class JsonBodyTests
{
    [Theory]
    [InlineData("""{"copies":2,"printQuality":"High"}""", 200, """{"copies":2,"print-quality":"high"}""")]
    [InlineData("""{"copis":2}""", 400, "")]
    public async Task A_ticket_is_the_body_of_an_ASP_NET_Core_endpoint(string sent, int status, string answered)
    {
        using var services = new ServiceCollection().AddLogging().BuildServiceProvider();
        using var answer = new MemoryStream();
        var context = new DefaultHttpContext { RequestServices = services };
        context.Features.Set<IHttpRequestBodyDetectionFeature>(new WithBody());
        context.Request.ContentType = "application/json";
        context.Request.Body = new MemoryStream(Encoding.UTF8.GetBytes(sent));
        context.Response.Body = answer;

        await RequestDelegateFactory.Create((JobTemplate ticket) => ticket).RequestDelegate(context);

        Assert.Equal(status, context.Response.StatusCode);
        Assert.Equal(answered, Encoding.UTF8.GetString(answer.ToArray()));
    }

    private sealed class WithBody : IHttpRequestBodyDetectionFeature
    {
        public bool CanHaveBody => true;
    }
}
