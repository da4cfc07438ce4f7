#if NET
using System.Threading.Channels;

namespace TypedIpp.Client;

/// <summary>
/// A connection that listens while it writes. .NET's handler reads no response until the whole request is sent, but a
/// printer may refuse a job after its attributes, and then close the connection or stop reading (RFC 8010 §4). From
/// the moment of such an answer this stream discards what is written, so that the handler gets to read the answer.
/// </summary>
internal sealed class ListeningStream : Stream
{
    private const int ChunkSize = 16 * 1024;
    private const int MostUnreadChunks = 16;

    private static readonly AsyncLocal<Attempt?> CallersAttempt = new();
    private static readonly TimeSpan LongestWaitForAnswer = TimeSpan.FromSeconds(1);

    private readonly Stream _inner;
    private readonly Channel<byte[]> _received = Channel.CreateBounded<byte[]>(MostUnreadChunks);
    private readonly Task _listening;

    // What is left of the chunk that the handler is reading.
    private ReadOnlyMemory<byte> _unread;

    // The attempt that last wrote here, and that hears whatever arrives.
    private volatile Attempt? _attempt;

    // Once a write has failed, the printer has only part of a request, and no other may follow it.
    private bool _hasFailedWrite;

    public ListeningStream(Stream inner)
    {
        _inner = inner;
        _listening = ListenAsync();
    }

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Ties an upload to whichever connection the calling method goes on to write to.</summary>
    public static IDisposable Watch(Upload upload)
    {
        var attempt = new Attempt(upload);
        CallersAttempt.Value = attempt;
        return attempt;
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        while (_unread.IsEmpty)
        {
            if (_received.Reader.TryRead(out var chunk))
            {
                _unread = chunk;
                continue;
            }

            var hasMore = await _received.Reader.WaitToReadAsync(cancellationToken).ConfigureAwait(false);
            if (!hasMore)
                return 0;
        }

        var count = Math.Min(buffer.Length, _unread.Length);
        _unread[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    public override async ValueTask WriteAsync(
        ReadOnlyMemory<byte> buffer,
        CancellationToken cancellationToken = default
    )
    {
        var attempt = CallersAttempt.Value;
        var failedForAnotherAttempt = _hasFailedWrite && attempt != _attempt;
        if (attempt is null || failedForAnotherAttempt)
            throw new IOException("The connection can no longer be used.");

        _attempt = attempt;
        attempt.Connection = this;
        var upload = attempt.Upload;
        try
        {
            upload.Stop.ThrowIfCancellationRequested();
            await _inner.WriteAsync(buffer, upload.Stop).ConfigureAwait(false);
        }
        catch (Exception exception) when (exception is IOException or OperationCanceledException)
        {
            _hasFailedWrite = true;
            if (exception is IOException)
            {
                // The answer may have arrived just before the connection was reset.
                var deadline = Task.Delay(LongestWaitForAnswer, upload.Stop);
                await Task.WhenAny(_listening, deadline).ConfigureAwait(false);
            }

            if (!upload.IsRefused)
                throw;
        }
    }

    public override Task FlushAsync(CancellationToken cancellationToken)
    {
        if (_hasFailedWrite)
            return Task.CompletedTask;

        return _inner.FlushAsync(cancellationToken);
    }

    public override void Flush() => throw new NotSupportedException();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _received.Writer.TryComplete();
        _inner.Dispose();
        base.Dispose(disposing);
    }

    private static bool EndsConnection(Exception exception) =>
        exception is IOException or ObjectDisposedException or ChannelClosedException or OperationCanceledException;

    /// <summary>Shows all that arrives to the current attempt, and then queues it for the handler.</summary>
    private async Task ListenAsync()
    {
        var buffer = new byte[ChunkSize];
        try
        {
            while (true)
            {
                var count = await _inner.ReadAsync(buffer).ConfigureAwait(false);
                if (count <= 0)
                    break;

                _attempt?.Hear(buffer.AsSpan(0, count));
                await _received.Writer.WriteAsync(buffer[..count]).ConfigureAwait(false);
            }

            _received.Writer.TryComplete();
        }
        catch (Exception exception) when (EndsConnection(exception))
        {
            // A reset that follows a refusal only marks the end of the answer, and is no error.
            var wasRefused = _attempt is { } attempt && attempt.Upload.IsRefused;
            if (exception is IOException && !wasRefused)
                _received.Writer.TryComplete(exception);
            else
                _received.Writer.TryComplete();
        }
    }

    /// <summary>One upload, with the connection that carries it and what the printer has answered so far.</summary>
    private sealed class Attempt(Upload upload) : IDisposable
    {
        private readonly AnswerWatch _answer = new();

        public Upload Upload => upload;

        public ListeningStream? Connection { get; set; }

        public void Hear(ReadOnlySpan<byte> bytes)
        {
            _answer.Add(bytes);
            if (_answer.IsRefusal && !upload.IsRefused)
                upload.Refuse();
        }

        // The printer has seen only part of a request, so the handler must not send another after it.
        public void Dispose()
        {
            if (Connection is { _hasFailedWrite: true })
                Connection.Dispose();
        }
    }
}
#endif
