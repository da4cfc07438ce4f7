using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace TypedIpp.Tests;

/// <summary>One connection to a <see cref="MockServer"/>. A read throws once the client has hung up.</summary>
internal sealed class MockConnection(Stream stream, ConcurrentQueue<MockRequest> log, CancellationToken stop)
{
    public Task AnswerEachAsync(byte[] reply) => AnswerEachAsync((_, _) => SendAsync(reply));

    public async Task AnswerEachAsync(Func<MockRequest, MockConnection, Task> answer)
    {
        while (true)
        {
            var request = await ReadHeadAsync();
            if (request["Expect"] is not null)
                await WriteAsync("HTTP/1.1 100 Continue\r\n\r\n");
            await answer(await ReadBodyAsync(request), this);
        }
    }

    public async Task<MockRequest> ReadHeadAsync()
    {
        var request = new MockRequest((await ReadLineAsync()).Split(' ')[1], new(StringComparer.OrdinalIgnoreCase));
        while ((await ReadLineAsync()).Split(": ", 2) is [var name, var value])
            request.Headers[name] = value;
        log.Enqueue(request);
        return request;
    }

    public async Task<MockRequest> ReadBodyAsync(MockRequest request, Func<Task> afterFirstByte = null)
    {
        var body = new List<byte>();
        var length = request["Content-Length"];
        do
        {
            var size = length is null
                ? int.Parse(await ReadLineAsync(), NumberStyles.HexNumber, CultureInfo.InvariantCulture)
                : int.Parse(length, CultureInfo.InvariantCulture);
            if (body.Count == 0 && afterFirstByte is not null)
            {
                body.AddRange(await ReadAsync(1));
                await afterFirstByte();
                size--;
            }

            body.AddRange(await ReadAsync(size));
            if (length is null && await ReadLineAsync() == "" && size == 0)
                break;
        } while (length is null);
        request.Body = [.. body];
        return request;
    }

    public Task SendAsync(byte[] reply, string status = "200 OK") =>
        SendAsync(status, "Content-Type: application/ipp\r\n", reply);

    public Task SendPageAsync(string status, string header = "Server: mock") =>
        SendAsync(status, $"{header}\r\nContent-Type: text/html\r\n", "<html>No.</html>"u8.ToArray());

    public async Task WriteAsync(string text, params byte[] bytes) =>
        await stream.WriteAsync((byte[])[.. Encoding.Latin1.GetBytes(text), .. bytes], stop);

    public Task HangAsync() => Task.Delay(Timeout.Infinite, stop);

    public async Task<byte[]> ReadAsync(int count)
    {
        var bytes = new byte[count];
        await stream.ReadExactlyAsync(bytes, stop);
        return bytes;
    }

    private Task SendAsync(string status, string headers, byte[] body) =>
        WriteAsync($"HTTP/1.1 {status}\r\n{headers}Content-Length: {body.Length}\r\n\r\n", body);

    private async Task<string> ReadLineAsync()
    {
        var line = new StringBuilder();
        while ((await ReadAsync(1))[0] is not (byte)'\n' and var octet)
            line.Append((char)octet);
        return line.ToString().TrimEnd('\r');
    }
}
