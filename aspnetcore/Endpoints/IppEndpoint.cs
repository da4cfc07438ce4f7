using Microsoft.AspNetCore.Http;

namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>Carries IPP over HTTP: decodes a request, has it answered, and sends the reply.</summary>
internal sealed class IppEndpoint(IppSchema schema, IppEndpointOptions options, Func<HttpCall, Task<IppMessage>> answer)
{
    public async Task HandleAsync(HttpContext http)
    {
        var limits = new IppDecodeOptions { MaxAttributeBytes = options.MaxAttributeBytes };
        var request = await IppMessage.DecodeAsync(http.Request.Body, limits, http.RequestAborted);
        request.Model = schema.Model;
        var scheme = http.Request.IsHttps ? "ipps" : "ipp";
        var uri = new Uri($"{scheme}://{http.Request.Host}{http.Request.PathBase}{http.Request.Path}");

        IppMessage reply;
        try
        {
            reply = await answer(new HttpCall(http, request, http.Request.Body, uri));
        }
        catch (IppStatusException refusal)
        {
            reply = refusal.Reply;
            reply.RequestId = request.RequestId;
            reply.Version = request.Version;
        }

        http.Response.ContentType = "application/ipp";
        await reply.EncodeAsync(http.Response.Body, http.RequestAborted);
    }
}
