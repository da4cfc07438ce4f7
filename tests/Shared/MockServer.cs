using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace TypedIpp.Tests;

internal sealed partial record MockRequest(string Path, Dictionary<string, string> Headers)
{
    public byte[] Body { get; set; }

    public string this[string header] => Headers.GetValueOrDefault(header);
}

/// <summary>A server on loopback that speaks HTTP by hand, so that it can speak it as badly as a printer.</summary>
internal sealed class MockServer : IAsyncDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stop = new();
    private readonly X509Certificate2 _certificate;
    private readonly List<Task> _connections = [];
    private readonly Task _accepting;

    // With TLS, it serves the clients that do not start with a handshake.
    private readonly Func<MockConnection, Task> _servePlain;

    public MockServer(
        Func<MockConnection, Task> serve,
        bool usesTls = false,
        Func<MockConnection, Task> servePlain = null
    )
    {
        _servePlain = servePlain;
        _certificate = usesTls ? SelfSigned() : null;
        _listener.Start();
        _accepting = AcceptAsync(serve);
    }

    public Uri Uri =>
        new(
            $"{(_certificate is null ? "ipp" : "ipps")}://127.0.0.1:{((IPEndPoint)_listener.LocalEndpoint).Port}/ipp/print"
        );

    public string Fingerprint => _certificate.GetCertHashString(HashAlgorithmName.SHA256);

    public ConcurrentQueue<MockRequest> Requests { get; } = [];

    /// <summary>Whether each new connection is closed before a byte of it is read.</summary>
    public bool DropsConnections { get; set; }

    public int Connections => _connections.Count;

    /// <summary>A server that reads each request whole, and then lets the test answer it.</summary>
    public static MockServer Answering(Func<MockRequest, MockConnection, Task> answer, bool usesTls = false) =>
        new(connection => connection.AnswerEachAsync(answer), usesTls);

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _accepting;
        await Task.WhenAll(_connections);
        _listener.Dispose();
        _stop.Dispose();
    }

    private static X509Certificate2 SelfSigned()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var made = new CertificateRequest("CN=printer", key, HashAlgorithmName.SHA256).CreateSelfSigned(
            DateTimeOffset.Now.AddDays(-1),
            DateTimeOffset.Now.AddDays(1)
        );
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pfx), null);
    }

    private async Task<bool> StartsHandshakeAsync(TcpClient client)
    {
        var first = new byte[1];
        await client.Client.ReceiveAsync(first, SocketFlags.Peek, _stop.Token);
        return first[0] == 0x16;
    }

    private async Task AcceptAsync(Func<MockConnection, Task> serve)
    {
        try
        {
            while (true)
                _connections.Add(ServeAsync(await _listener.AcceptTcpClientAsync(_stop.Token), serve));
        }
        catch (OperationCanceledException)
        {
            // The test is over.
        }
    }

    private async Task ServeAsync(TcpClient client, Func<MockConnection, Task> serve)
    {
        await Task.Yield();
        using (client)
        {
            if (DropsConnections)
                return;

            try
            {
                if (_servePlain is not null && !await StartsHandshakeAsync(client))
                {
                    await _servePlain(new MockConnection(client.GetStream(), Requests, _stop.Token));
                    return;
                }

                await using Stream stream = _certificate is null
                    ? client.GetStream()
                    : new SslStream(client.GetStream());
                if (stream is SslStream tls)
                    await tls.AuthenticateAsServerAsync(_certificate);
                await serve(new MockConnection(stream, Requests, _stop.Token));
            }
            catch (Exception exception)
                when (exception is IOException or OperationCanceledException or AuthenticationException)
            {
                // The client has hung up, or the test is over.
            }
        }
    }
}
