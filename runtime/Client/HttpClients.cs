namespace TypedIpp.Client;

/// <summary>Makes the <see cref="HttpClient"/> of a caller who brings none.</summary>
internal static class HttpClients
{
    /// <param name="callersHandler">The handler to send through, which stays the caller's to dispose; or null.</param>
    /// <param name="trust">Decides on certificates if there is no such handler.</param>
    public static HttpClient Create(HttpMessageHandler? callersHandler, CertificateTrust trust)
    {
        var handler = callersHandler ?? CreateHandler(trust);

        // Each exchange has a clock of its own, which counts only silence.
        return new HttpClient(handler, disposeHandler: callersHandler is null) { Timeout = Timeout.InfiniteTimeSpan };
    }

#if NET
    private static SocketsHttpHandler CreateHandler(CertificateTrust trust) =>
        new()
        {
            AllowAutoRedirect = false,
            SslOptions =
            {
                RemoteCertificateValidationCallback = (_, certificate, _, errors) => trust.Accepts(certificate, errors),
            },
            PlaintextStreamFilter = (connection, _) => ValueTask.FromResult(ListenTo(connection)),
        };

    private static Stream ListenTo(SocketsHttpPlaintextStreamFilterContext connection)
    {
        // A proxy's tunnel carries the TLS handshake, which belongs to no upload.
        if (connection.InitialRequestMessage.Method != HttpMethod.Post)
            return connection.PlaintextStream;

        return new ListeningStream(connection.PlaintextStream);
    }
#else
    private static HttpClientHandler CreateHandler(CertificateTrust trust) =>
        new()
        {
            AllowAutoRedirect = false,
            ServerCertificateCustomValidationCallback = (_, certificate, _, errors) =>
                trust.Accepts(certificate, errors),
        };
#endif
}
