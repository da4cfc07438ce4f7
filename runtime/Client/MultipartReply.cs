using System.Text;
using TypedIpp.Core.Protocol;
using TypedIpp.Messages;

namespace TypedIpp.Client;

/// <summary>
/// Reads the answer of a printer that waits for events, and sends a reply for each as a part of one
/// multipart/related body (RFC 3996 §11). That body may never end, so it is left soon after the first event.
/// </summary>
internal sealed class MultipartReply(ReplyBody body, string boundary, IppDecodeOptions options)
{
    private const string MediaType = "multipart/related";

    private readonly byte[] _octet = new byte[1];

    /// <summary>Returns null for a response of another type.</summary>
    public static string? BoundaryOf(HttpResponseMessage response)
    {
        // .NET's parser refuses the common "type=application/ipp" without quotation marks.
        var headers = response.Content.Headers.Where(header => Is(header.Key, "Content-Type"));
        var contentType = headers.SelectMany(header => header.Value).FirstOrDefault() ?? "";
        if (contentType.Split([';'], 2) is not [var type, var parameters] || !Is(type.Trim(), MediaType))
            return null;

        return new ChallengeParameters(parameters.Replace(';', ',')).Find("boundary");
    }

    /// <summary>The last part, with the events of all the parts. Returns null if there is no part.</summary>
    public async Task<IppMessage?> ReadAsync()
    {
        IppMessage? reply = null;
        var events = new List<IppGroup>();
        while (await ReadPartAsync().ConfigureAwait(false) is { } part)
        {
            reply = part;
            events.AddRange(part.GroupList.Where(IsEvent));
            body.HasReply = true;
            if (events.Count > 0 || EndsWaiting(part))
                body.EndSoon();
        }

        reply?.GroupList.RemoveAll(IsEvent);
        reply?.GroupList.AddRange(events);
        return reply;
    }

    private static bool Is(string text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static bool IsEvent(IppGroup group) => group.Tag == IppGroupTag.EventNotification;

    private static bool EndsWaiting(IppMessage part)
    {
        var asksToPoll = part.Find(IppGroupTag.Operation)?.Contains(AttributeNames.NotifyGetInterval) ?? false;
        return asksToPoll || part.Code != Statuses.Ok;
    }

    private async Task<IppMessage?> ReadPartAsync()
    {
        var hasPart = await SkipPastLineAsync($"--{boundary}").ConfigureAwait(false);
        if (!hasPart)
            return null;

        var hasContent = await SkipPastLineAsync("").ConfigureAwait(false);
        if (!hasContent)
            return null;

        var collector = new FrameCollector(options);
        while (!collector.IsDone)
        {
            var count = await body.ReadAsync(collector.Room).ConfigureAwait(false);

            // The printer keeps the events of a part that was cut off, for the next request.
            if (count == 0 && body.HasReply)
                return null;

            collector.Advance(count);
        }

        return IppMessage.Decode(collector.Collected, options);
    }

    /// <summary>Returns false if the body or its last part ends first.</summary>
    private async Task<bool> SkipPastLineAsync(string wanted)
    {
        while (await ReadLineAsync().ConfigureAwait(false) is { } line)
        {
            if (line == wanted)
                return true;

            if (line == $"--{boundary}--")
                return false;
        }

        return false;
    }

    private async Task<string?> ReadLineAsync()
    {
        var line = new StringBuilder();
        while (await body.ReadAsync(new(_octet)).ConfigureAwait(false) > 0)
        {
            if (_octet[0] == '\n')
                return line.ToString().TrimEnd();

            line.Append((char)_octet[0]);
        }

        return null;
    }
}
