using System.Net;
using System.Net.Sockets;
using System.Text;

namespace TypedIpp.AspNetCore.Tests.Spooling;

/// <summary>A Print-Job for job 1 that stops in the middle of its document.</summary>
internal static class HalfUpload
{
    public static async Task<Socket> StartAsync(TestPrinter printer)
    {
        var attributes = printer.Raw(Codes.PrintJob).Encode();
        var head =
            $"POST {TestPrinter.Path} HTTP/1.1\r\nHost: {printer.Uri.Authority}\r\n"
            + $"Content-Type: application/ipp\r\nContent-Length: {attributes.Length + 8}\r\n\r\n";
        byte[] half = [.. Encoding.ASCII.GetBytes(head), .. attributes, .. "Half"u8];
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        await socket.ConnectAsync(IPAddress.Loopback, printer.Uri.Port);
        await socket.SendAsync(half);
        await printer.UntilListedAsync(1);
        return socket;
    }

    public static async Task<StatusCode> StatusAsync(Socket socket)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        await using var stream = new NetworkStream(socket);
        var head = "";
        var next = new byte[1];
        while (!head.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            await stream.ReadExactlyAsync(next, patience.Token);
            head += (char)next[0];
        }

        return (StatusCode)(await IppMessage.DecodeAsync(stream, patience.Token)).Code;
    }
}
