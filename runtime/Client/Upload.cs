using System.Net;
using System.Net.Http.Headers;
using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>The body of one HTTP request: the attributes, then the document in pieces.</summary>
internal sealed class Upload : HttpContent
{
    private const string MediaType = "application/ipp";
    private const int ChunkSize = StreamExtensions.CopyBufferSize;
    private const int PaddingSize = 1024 * 1024;

    private readonly Exchange _exchange;
    private readonly byte[] _attributes;
    private readonly bool _mayBeAskedAgain;
    private readonly CancellationTokenSource _refusal;

    /// <param name="exchange">What to send.</param>
    /// <param name="mayBeAskedAgain">
    /// Whether the handler is the caller's, and so may answer challenges and redirects itself.
    /// </param>
    public Upload(Exchange exchange, bool mayBeAskedAgain)
    {
        _exchange = exchange;
        _attributes = exchange.Message.EncodeAttributes();
        _mayBeAskedAgain = mayBeAskedAgain;
        _refusal = CancellationTokenSource.CreateLinkedTokenSource(exchange.Stop);
        Stop = _refusal.Token;
        Headers.ContentType = new MediaTypeHeaderValue(MediaType);
    }

    /// <summary>Whether the printer has said no, so that the connection discards whatever is still written.</summary>
    public bool IsRefused { get; private set; }

    /// <summary>Whether the handler has asked for the body, so that it had a connection.</summary>
    public bool HasStarted { get; private set; }

    /// <summary>Cancelled when there is no point in sending more.</summary>
    public CancellationToken Stop { get; }

    /// <summary>What the caller's document threw, which is not the connection's fault.</summary>
    public Exception? DocumentFault { get; private set; }

    /// <summary>How many of the bytes after the attributes have been sent.</summary>
    public long DataSent { get; private set; }

    /// <summary>How many bytes follow the attributes, or null if the document cannot tell.</summary>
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
        if (HasStarted)
            CheckMayRestart();

        HasStarted = true;
        DataSent = 0;
        _exchange.RewindDocument();

        await stream.WriteSegmentAsync(new(_attributes), _exchange.Stop).ConfigureAwait(false);
        await SendDataAsync(stream, _exchange.Message.Data).ConfigureAwait(false);
        if (_exchange.Document is { } document)
            await SendDocumentAsync(stream, document).ConfigureAwait(false);

        if (IsRefused && DataLength is { } promised && DataSent < promised)
            await PadAsync(stream, promised - DataSent).ConfigureAwait(false);
    }

    protected override bool TryComputeLength(out long length)
    {
        if (DataLength is not { } dataLength)
        {
            length = 0;
            return false;
        }

        length = _attributes.Length + dataLength;
        return true;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _refusal.Dispose();
        base.Dispose(disposing);
    }

    private void CheckMayRestart()
    {
        if (!_mayBeAskedAgain)
            throw new IOException("The connection was lost after the request had begun.");

        if (!_exchange.CanRepeat)
            throw new IOException("The HTTP handler asked for the document again, and it cannot be rewound.");
    }

    /// <summary>Sends the bytes that the message holds in memory.</summary>
    private async Task SendDataAsync(Stream stream, ReadOnlyMemory<byte> data)
    {
        while (!data.IsEmpty && !IsRefused)
        {
            var chunk = data.Slice(0, Math.Min(ChunkSize, data.Length));
            await SendChunkAsync(stream, chunk.AsSegment()).ConfigureAwait(false);
            data = data.Slice(chunk.Length);
        }
    }

    private async Task SendDocumentAsync(Stream stream, Stream document)
    {
        // Not from the pool, because a read that is abandoned may still fill it.
        var chunk = new byte[ChunkSize];
        await stream.FlushAsync(_exchange.Stop).ConfigureAwait(false);
        while (!IsRefused)
        {
            var count = await ReadChunkAsync(document, chunk).ConfigureAwait(false);
            if (count <= 0)
            {
                CheckIsNotEmpty();
                return;
            }

            await SendChunkAsync(stream, new(chunk, 0, count)).ConfigureAwait(false);
        }
    }

    /// <summary>Leaves the request unfinished if a stream that cannot seek turns out to be used up.</summary>
    private void CheckIsNotEmpty()
    {
        var isUsedUp = DataSent == 0 && _exchange.DocumentLength is null && !IsRefused;
        if (!isUsedUp || !_exchange.NeedsDocument)
            return;

        DocumentFault = Exchange.DocumentIsUsedUp();
        throw DocumentFault;
    }

    /// <summary>
    /// Makes up the promised length after a refusal, because the handler reads the answer only when it has counted that
    /// many bytes. The connection discards them.
    /// </summary>
    private async Task PadAsync(Stream stream, long missing)
    {
        var padding = new byte[PaddingSize];
        while (missing > 0)
        {
            var count = (int)Math.Min(missing, padding.Length);
            await stream.WriteSegmentAsync(new(padding, 0, count), _exchange.Stop).ConfigureAwait(false);
            missing -= count;
        }
    }

    private async Task<int> ReadChunkAsync(Stream document, byte[] chunk)
    {
        // A refused document that can seek may be sent again. An abandoned read would move it after the rewind.
        var stop = document.CanSeek ? _exchange.Stop : Stop;
        try
        {
            return await _exchange.ReadDocumentAsync(document, chunk, stop).ConfigureAwait(false);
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

    private async Task SendChunkAsync(Stream stream, ArraySegment<byte> bytes)
    {
        await stream.WriteSegmentAsync(bytes, _exchange.Stop).ConfigureAwait(false);
        await stream.FlushAsync(_exchange.Stop).ConfigureAwait(false);
        DataSent += bytes.Count;
        _exchange.DataSent += bytes.Count;
        _exchange.RestartClock();
        if (!IsRefused)
            _exchange.Progress?.Report(DataSent);
    }
}
