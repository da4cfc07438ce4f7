using System.Net;
using System.Net.Sockets;
using System.Text;

namespace TypedIpp.Benchmarks.Server;

/// <summary>Asks for all of a description, again and again on one connection. It does as little as a client can.</summary>
internal sealed class BareClient : IDisposable
{
    private readonly Socket _socket = new(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
    private readonly byte[] _buffer = new byte[1 << 20];
    private readonly byte[] _request;

    public BareClient(int port)
    {
        var request = new GetPrinterAttributesRequest
        {
            Operation = { PrinterUri = new Uri($"ipp://localhost:{port}/ipp/print"), RequestedAttributes = ["all"] },
        };
        var body = request.ToMessage().Encode();
        var head =
            $"POST /ipp/print HTTP/1.1\r\nHost: localhost:{port}\r\n"
            + $"Content-Type: application/ipp\r\nContent-Length: {body.Length}\r\n\r\n";
        _request = [.. Encoding.ASCII.GetBytes(head), .. body];
        _socket.Connect(IPAddress.Loopback, port);
    }

    /// <summary>The reply's body, until the next call.</summary>
    public ReadOnlyMemory<byte> Ask()
    {
        _socket.Send(_request);
        var received = 0;
        while (Received(received).IndexOf("\r\n\r\n"u8) < 0)
            received += Receive(received);

        var start = Received(received).IndexOf("\r\n\r\n"u8) + 4;
        var length = ContentLengthIn(Received(start));
        while (received < start + length)
            received += Receive(received);

        return _buffer.AsMemory(start, length);
    }

    public void Dispose() => _socket.Dispose();

    private static int ContentLengthIn(ReadOnlySpan<byte> head)
    {
        var label = "Content-Length: "u8;
        var rest = head[(head.IndexOf(label) + label.Length)..];
        return int.Parse(rest[..rest.IndexOf((byte)'\r')], provider: null);
    }

    private ReadOnlySpan<byte> Received(int count) => _buffer.AsSpan(0, count);

    private int Receive(int offset)
    {
        var count = _socket.Receive(_buffer.AsSpan(offset));
        return count > 0 ? count : throw new IOException("The printer closed the connection.");
    }
}
