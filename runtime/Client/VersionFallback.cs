using System.Net;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Client;

/// <summary>Finds the IPP version that a printer takes, and remembers it for later requests.</summary>
internal sealed class VersionFallback(HttpTransport transport, IppVersion first)
{
    private readonly object _lock = new();

    // Once the printer has taken a request, a bad request is not the version's fault.
    private volatile bool _isConfirmed;

    public IppVersion Version
    {
        get
        {
            lock (_lock)
                return field;
        }
        private set
        {
            lock (_lock)
                field = value;
        }
    } = first;

    /// <summary>Tries older versions for as long as the printer refuses them, and returns the reply.</summary>
    public async Task<IppMessage> SendAsync(Exchange exchange)
    {
        // Some IPP/1.1 printers call every newer request a bad one, in IPP or in HTTP.
        var mayBlameVersion = !_isConfirmed && exchange.Message.Version.Major >= 2;
        IppMessage reply;
        try
        {
            reply = await StepDownAsync(exchange).ConfigureAwait(false);
        }
        catch (HttpRequestException) when (mayBlameVersion && WasBadHttpRequest(exchange))
        {
            if (await TryVersion1p1Async(exchange).ConfigureAwait(false) is { } answer)
                return answer;

            throw;
        }

        if (mayBlameVersion && IsBadRequest(reply))
            return await TryVersion1p1Async(exchange).ConfigureAwait(false) ?? reply;

        if (Replies.IsSuccess(reply.Code))
            _isConfirmed = true;

        return reply;
    }

    /// <summary>The version to try after the printer has refused this one, or null if there is none.</summary>
    private static IppVersion? OlderThan(IppVersion version)
    {
        if (version == IppVersion.V2p0)
            return IppVersion.V1p1;

        if (version.Major >= 2)
            return IppVersion.V2p0;

        if (version.Major == 1 && version.Minor > 0)
            return IppVersion.V1p0;

        return null;
    }

    // A printer that names a job has made one, whatever its status says.
    private static bool IsBadRequest(IppMessage reply) =>
        reply.Code == Statuses.BadRequest && reply.Find(IppGroupTag.Job) is not { Count: > 0 };

    private static bool WasBadHttpRequest(Exchange exchange) =>
        exchange.HttpStatus == HttpStatusCode.BadRequest && !exchange.IsConnectionLost;

    private async Task<IppMessage> StepDownAsync(Exchange exchange)
    {
        while (true)
        {
            var reply = await transport.SendAsync(exchange).ConfigureAwait(false);
            if (reply.Code != Statuses.VersionNotSupported || OlderThan(exchange.Message.Version) is not { } older)
                return reply;

            exchange.Message.Version = older;

            // Later requests start with this version, even if this one's document is used up.
            Version = older;
            if (!exchange.CanRepeat)
                return reply;
        }
    }

    /// <summary>Returns null if the version was not at fault, so that the first refusal stands.</summary>
    private async Task<IppMessage?> TryVersion1p1Async(Exchange exchange)
    {
        if (!exchange.CanRepeat || exchange.Message.Version.Major < 2)
            return null;

        exchange.Message.Version = IppVersion.V1p1;
        IppMessage reply;
        try
        {
            reply = await transport.SendAsync(exchange).ConfigureAwait(false);
        }
        catch (HttpRequestException) when (WasBadHttpRequest(exchange))
        {
            return null;
        }

        if (IsBadRequest(reply) || reply.Code == Statuses.VersionNotSupported)
            return null;

        if (Replies.IsSuccess(reply.Code))
            Version = IppVersion.V1p1;

        return reply;
    }
}
