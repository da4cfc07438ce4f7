using System.Net;
#if NET
using System.Net.Sockets;
#endif

namespace TypedIpp.Client;

/// <summary>Makes the <see cref="HttpClient"/> of a caller who brings none.</summary>
internal static class HttpClients
{
    public static HttpClient Create(Uri address, IppClientOptions options, CertificateTrust trust)
    {
        var handler = options.Handler ?? CreateHandler(address, options, trust);

        // Each exchange has a clock of its own, which counts only silence.
        return new HttpClient(handler, disposeHandler: options.Handler is null) { Timeout = Timeout.InfiniteTimeSpan };
    }

    /// <summary>The proxy that the system's settings give for a printer, or null.</summary>
    public static Uri? FindProxy(Uri address, IppClientOptions options)
    {
        if (!MayUseProxy(address, options) || SystemProxy is not { } settings || settings.IsBypassed(address))
            return null;

        var proxy = settings.GetProxy(address);
        return proxy == address ? null : proxy;
    }

    // To a proxy, these addresses would mean its own machine or link.
    private static bool MayUseProxy(Uri address, IppClientOptions options) =>
        options.UnixSocketPath is null && !PrinterAddress.IsLoopback(address) && PrinterAddress.ZoneOf(address) is null;

#if NET
    private static IWebProxy? SystemProxy => HttpClient.DefaultProxy;

    private static SocketsHttpHandler CreateHandler(Uri address, IppClientOptions options, CertificateTrust trust)
    {
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = MayUseProxy(address, options),
            SslOptions =
            {
                RemoteCertificateValidationCallback = (_, certificate, _, errors) => trust.Accepts(certificate, errors),
            },
            PlaintextStreamFilter = (connection, _) => ValueTask.FromResult(ListenTo(connection)),
        };
        if (options.UnixSocketPath is { } path)
        {
            var socket = new UnixDomainSocketEndPoint(path);
            handler.ConnectCallback = (_, cancellation) => ConnectAsync(socket, cancellation);
        }

        return handler;
    }

    private static async ValueTask<Stream> ConnectAsync(UnixDomainSocketEndPoint path, CancellationToken cancellation)
    {
        var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            await socket.ConnectAsync(path, cancellation).ConfigureAwait(false);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch (SocketException exception)
        {
            socket.Dispose();
            throw new HttpRequestException(
                $"Nothing answers at the Unix socket {path}: {exception.Message}",
                exception
            );
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private static Stream ListenTo(SocketsHttpPlaintextStreamFilterContext connection)
    {
        // A proxy's tunnel carries the TLS handshake, which belongs to no upload.
        if (connection.InitialRequestMessage.Method != HttpMethod.Post)
            return connection.PlaintextStream;

        return new ListeningStream(connection.PlaintextStream);
    }
#else
    private static IWebProxy? SystemProxy => WebRequest.DefaultWebProxy;

    private static HttpClientHandler CreateHandler(Uri address, IppClientOptions options, CertificateTrust trust)
    {
        if (options.UnixSocketPath is not null)
        {
            throw new PlatformNotSupportedException(
                "IppClientOptions.UnixSocketPath needs .NET 8 or later. Reach CUPS at ipp://localhost instead."
            );
        }

        return new HttpClientHandler
        {
            AllowAutoRedirect = false,
            UseProxy = MayUseProxy(address, options),
            ServerCertificateCustomValidationCallback = (_, certificate, _, errors) =>
                trust.Accepts(certificate, errors),
        };
    }
#endif
}
