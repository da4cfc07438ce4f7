#if NET
using System.Threading.Channels;

namespace TypedIpp.Client;

/// <summary>
/// A connection that listens while it writes. .NET's handler reads no response until the whole request is sent, but a
/// printer may refuse a job after its attributes, and then close the connection or stop reading (RFC 8010 §4). From the
/// moment of such an answer this stream discards what is written, so that the handler gets to read it.
/// </summary>
internal sealed class ListeningStream : Stream
{
    private static readonly AsyncLocal<Attempt?> Current = new();
    private static readonly TimeSpan LongestWaitForAnswer = TimeSpan.FromSeconds(1);

    private readonly Stream _inner;
    private readonly Channel<byte[]> _received = Channel.CreateBounded<byte[]>(16);
    private readonly Task _listening;
    private ReadOnlyMemory<byte> _unread;
    private volatile Attempt? _attempt;
    private bool _isSpoilt;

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
    public static IDisposable Watch(Upload upload) => Current.Value = new Attempt(upload);

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        while (_unread.IsEmpty)
        {
            if (_received.Reader.TryRead(out var bytes))
                _unread = bytes;
            else if (!await _received.Reader.WaitToReadAsync(cancellationToken).ConfigureAwait(false))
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
        if (Current.Value is not { } attempt || (_isSpoilt && attempt != _attempt))
            throw new IOException("The connection can no longer be used.");

        (_attempt, attempt.Connection) = (attempt, this);
        try
        {
            attempt.Upload.Stop.ThrowIfCancellationRequested();
            await _inner.WriteAsync(buffer, attempt.Upload.Stop).ConfigureAwait(false);
        }
        catch (Exception exception) when (exception is IOException or OperationCanceledException)
        {
            // The answer may have arrived just before the connection was reset.
            _isSpoilt = true;
            if (exception is IOException)
            {
                await Task.WhenAny(_listening, Task.Delay(LongestWaitForAnswer, attempt.Upload.Stop))
                    .ConfigureAwait(false);
            }

            if (!attempt.Upload.IsRefused)
                throw;
        }
    }

    public override Task FlushAsync(CancellationToken cancellationToken) =>
        _isSpoilt ? Task.CompletedTask : _inner.FlushAsync(cancellationToken);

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

    private async Task ListenAsync()
    {
        var buffer = new byte[16 * 1024];
        try
        {
            while (await _inner.ReadAsync(buffer).ConfigureAwait(false) is > 0 and var count)
            {
                _attempt?.Hear(buffer.AsSpan(0, count));
                await _received.Writer.WriteAsync(buffer[..count]).ConfigureAwait(false);
            }

            _received.Writer.TryComplete();
        }
        catch (Exception exception)
            when (exception
                    is IOException
                        or ObjectDisposedException
                        or ChannelClosedException
                        or OperationCanceledException
            )
        {
            // A reset that follows a refusal is only the end of it.
            _received.Writer.TryComplete(_attempt?.Upload.IsRefused == true ? null : exception as IOException);
        }
    }

    private sealed class Attempt(Upload upload) : IDisposable
    {
        private readonly AnswerWatch _answer = new();

        public Upload Upload => upload;

        public ListeningStream? Connection { get; set; }

        public void Hear(ReadOnlySpan<byte> bytes)
        {
            _answer.Add(bytes);
            if (_answer.IsRefusal == true && !upload.IsRefused)
                upload.Refuse();
        }

        // The printer has seen only part of a request, so the handler must not send another after it.
        public void Dispose()
        {
            if (Connection is { _isSpoilt: true })
                Connection.Dispose();
        }
    }
}
#endif
