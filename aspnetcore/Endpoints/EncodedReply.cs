using Microsoft.AspNetCore.Http;
using TypedIpp.Services;

namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>A reply whose attributes are encoded, so that nothing in them can fail once it is under way.</summary>
internal readonly record struct EncodedReply(IppMessage Message, byte[] Attributes)
{
    public static EncodedReply Of(IppMessage request, IppMessage reply)
    {
        var ascii = Admission.HasCharset(request, Admission.AsciiName) ? EncodeInAscii(reply) : null;
        return new EncodedReply(reply, ascii ?? reply.EncodeAttributes());
    }

    public async Task SendAsync(HttpResponse response, CancellationToken cancellation)
    {
        response.ContentType = HttpHeads.MediaType;
        if (Message.Document is null)
            response.ContentLength = (long)Attributes.Length + Message.Data.Length;

        await response.Body.WriteAsync(Attributes, cancellation);
        if (!Message.Data.IsEmpty)
            await response.Body.WriteAsync(Message.Data, cancellation);
        if (Message.Document is { } document)
            await document.CopyToAsync(response.Body, cancellation);
    }

    /// <summary>A reply has its request's charset (RFC 8011 §4.1.4.2). Null if that would lose some text.</summary>
    private static byte[]? EncodeInAscii(IppMessage reply)
    {
        var copy = Answers.Copy(reply);
        copy.Groups[0].Attributes.Set(AttributeNames.Charset, IppValue.FromString(IppTag.Charset, Admission.AsciiName));
        try
        {
            return copy.EncodeAttributes();
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
