using System.Buffers;
using System.IO.Pipelines;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;
using TypedIpp.Messages;

namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>Reads an HTTP body. Silence and a broken connection throw <see cref="IppStatusException"/>.</summary>
internal sealed class RequestBody(HttpContext http, TimeSpan silenceTimeout)
{
    private readonly PipeReader _reader = http.Request.BodyReader;

    /// <summary>How many bytes have been taken.</summary>
    public long Position { get; private set; }

    /// <summary>Takes the bytes that a collector asks for, and none of the document.</summary>
    public async ValueTask CollectAsync(FrameCollector collector)
    {
        while (!collector.IsDone)
        {
            var bytes = await WaitAsync(CancellationToken.None);
            if (bytes.IsEmpty)
                collector.Advance(0);

            Take(bytes, Feed(collector, bytes));
        }
    }

    /// <summary>Fills some of a buffer that is not empty. Zero means that the whole body has come.</summary>
    public async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellation)
    {
        var bytes = await WaitAsync(cancellation);
        var count = (int)Math.Min(bytes.Length, buffer.Length);
        bytes.Slice(0, count).CopyTo(buffer.Span);
        Take(bytes, count);
        return count;
    }

    private static long Feed(FrameCollector collector, ReadOnlySequence<byte> bytes)
    {
        var reader = new SequenceReader<byte>(bytes);
        while (!collector.IsDone && !reader.End)
        {
            var room = collector.Room.AsSpan();
            var count = Math.Min(room.Length, reader.UnreadSpan.Length);
            reader.UnreadSpan[..count].CopyTo(room);
            reader.Advance(count);
            collector.Advance(count);
        }

        return reader.Consumed;
    }

    private static void Interrupt(object? reader) => ((PipeReader)reader!).CancelPendingRead();

    private void Take(ReadOnlySequence<byte> bytes, long count)
    {
        _reader.AdvanceTo(bytes.GetPosition(count));
        Position += count;
    }

    /// <summary>The bytes that have come, which are empty only at the body's end.</summary>
    private async ValueTask<ReadOnlySequence<byte>> WaitAsync(CancellationToken cancellation)
    {
        try
        {
            while (true)
            {
                cancellation.ThrowIfCancellationRequested();
                var result = await ReadOrInterruptAsync(cancellation);
                var hasEnded = result.IsCompleted && !result.IsCanceled;
                if (hasEnded || !result.Buffer.IsEmpty)
                    return result.Buffer;

                _reader.AdvanceTo(result.Buffer.Start);
            }
        }
        catch (Exception fault) when (IsBrokenConnection(fault, cancellation))
        {
            // Kestrel would try to drain a connection that was reset, and log its failure as an error.
            if (fault is ConnectionResetException)
                http.Abort();

            throw Refusal.Of(Statuses.BadRequest, "The request is cut short, or its HTTP framing is broken.");
        }
    }

    private static bool IsBrokenConnection(Exception fault, CancellationToken cancellation) =>
        fault is IOException || (fault is OperationCanceledException && !cancellation.IsCancellationRequested);

    // A token given to the read itself would leave Kestrel's reader unable to drain the rest of the body.
    private async ValueTask<ReadResult> ReadOrInterruptAsync(CancellationToken cancellation)
    {
        var reading = _reader.ReadAsync(CancellationToken.None);
        if (reading.IsCompleted)
            return await reading;

        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var interruption = patience.Token.UnsafeRegister(Interrupt, _reader);
        patience.CancelAfter(silenceTimeout);
        var result = await reading;
        var isSilent = result.IsCanceled && result.Buffer.IsEmpty && patience.IsCancellationRequested;
        if (!isSilent || cancellation.IsCancellationRequested)
            return result;

        _reader.AdvanceTo(result.Buffer.Start);
        throw Refusal.Of(Statuses.Timeout, "The client was silent for too long.");
    }
}
