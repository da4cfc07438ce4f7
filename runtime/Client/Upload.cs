using System.Net;
using System.Net.Http.Headers;
using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>The body of one HTTP request: the attributes, then the document in pieces.</summary>
internal sealed class Upload : HttpContent
{
    public const string MediaType = "application/ipp";

    private readonly Exchange _exchange;
    private readonly byte[] _attributes;
    private readonly bool _mayBeAskedAgain;
    private readonly CancellationTokenSource _refusal;
    private bool _hasStarted;

    /// <param name="exchange">What to send.</param>
    /// <param name="mayBeAskedAgain">Whether the handler is the caller's, and so may answer challenges and redirects itself.</param>
    public Upload(Exchange exchange, bool mayBeAskedAgain)
    {
        (_exchange, _attributes, _mayBeAskedAgain) = (exchange, exchange.Message.EncodeAttributes(), mayBeAskedAgain);
        _refusal = CancellationTokenSource.CreateLinkedTokenSource(exchange.Stop);
        Stop = _refusal.Token;
        Headers.ContentType = new MediaTypeHeaderValue(MediaType);
    }

    /// <summary>Whether the printer has said no, so that the connection discards whatever is still written.</summary>
    public bool IsRefused { get; private set; }

    /// <summary>Cancelled when there is no point in sending more.</summary>
    public CancellationToken Stop { get; }

    /// <summary>What the caller's document threw, which is not the connection's fault.</summary>
    public Exception? DocumentFault { get; private set; }

    public long DataSent { get; private set; }

    private long? DataLength => _exchange.Message.Data.Length + _exchange.DocumentLength;

    public void Refuse()
    {
        IsRefused = true;
        try
        {
            _refusal.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The exchange was given up a moment ago.
        }
    }

    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
    {
        if (_hasStarted && !(_mayBeAskedAgain && _exchange.CanRepeat))
        {
            throw new IOException(
                _mayBeAskedAgain
                    ? "The HTTP handler asked for the document again, and it cannot be rewound."
                    : "The connection was lost after the request had begun."
            );
        }

        (_hasStarted, DataSent) = (true, 0);
        _exchange.Rewind();
        await stream.WriteSegmentAsync(new(_attributes), _exchange.Stop).ConfigureAwait(false);
        var data = _exchange.Message.Data.AsSegment();
        for (var start = 0; start < data.Count && !IsRefused; start += StreamExtensions.CopyBufferSize)
        {
            await SendAsync(
                    stream,
                    new(data.Array!, data.Offset + start, Math.Min(StreamExtensions.CopyBufferSize, data.Count - start))
                )
                .ConfigureAwait(false);
        }

        if (_exchange.Message.Document is not null)
        {
            // Not from the pool, because a read that is abandoned may still fill it.
            var chunk = new byte[StreamExtensions.CopyBufferSize];
            await stream.FlushAsync(_exchange.Stop).ConfigureAwait(false);
            while (!IsRefused && await ReadAsync(chunk).ConfigureAwait(false) is > 0 and var count)
                await SendAsync(stream, new(chunk, 0, count)).ConfigureAwait(false);
        }

        // The handler reads the answer only after it has counted the promised bytes. These go nowhere.
        var filler = IsRefused && DataSent < DataLength ? new byte[1 << 20] : null;
        for (var missing = DataLength - DataSent ?? 0; filler is not null && missing > 0; missing -= filler.Length)
        {
            await stream
                .WriteSegmentAsync(new(filler, 0, (int)Math.Min(missing, filler.Length)), _exchange.Stop)
                .ConfigureAwait(false);
        }
    }

    protected override bool TryComputeLength(out long length)
    {
        length = _attributes.Length + DataLength ?? 0;
        return DataLength is not null;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _refusal.Dispose();
        base.Dispose(disposing);
    }

    private async Task<int> ReadAsync(byte[] chunk)
    {
        try
        {
            return await _exchange.ReadDocumentAsync(chunk, Stop).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (IsRefused)
        {
            return 0;
        }
        catch (Exception exception) when (!Stop.IsCancellationRequested)
        {
            DocumentFault = exception;
            throw;
        }
    }

    private async Task SendAsync(Stream stream, ArraySegment<byte> bytes)
    {
        await stream.WriteSegmentAsync(bytes, _exchange.Stop).ConfigureAwait(false);
        await stream.FlushAsync(_exchange.Stop).ConfigureAwait(false);
        DataSent += bytes.Count;
        _exchange.RestartClock();
        if (!IsRefused)
            _exchange.Progress?.Report(DataSent);
    }
}
