using System.Runtime.InteropServices;

namespace TypedIpp.Wire;

/// <summary>Stream calls that read the same on netstandard2.0 and on current .NET.</summary>
internal static class StreamExtensions
{
    public const int CopyBufferSize = 81920;

    public static ArraySegment<byte> AsSegment(this ReadOnlyMemory<byte> bytes) =>
        MemoryMarshal.TryGetArray(bytes, out var segment) && segment.Array is not null ? segment : new(bytes.ToArray());

    public static void WriteSegment(this Stream stream, ArraySegment<byte> bytes) =>
        stream.Write(bytes.Array!, bytes.Offset, bytes.Count);

    /// <summary>Reads, and gives up on cancellation even if the stream does not.</summary>
    public static async Task<int> ReadOrAbandonAsync(
        this Stream stream,
        ArraySegment<byte> bytes,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        var read = stream.ReadAsync(bytes.Array!, bytes.Offset, bytes.Count, cancellation);
        if (!read.IsCompleted)
        {
            var cancelled = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
            using var registration = cancellation.Register(() => cancelled.TrySetCanceled(cancellation));
            read = await Task.WhenAny(read, cancelled.Task).ConfigureAwait(false);
        }

        return await read.ConfigureAwait(false);
    }

#if NET
    public static Task<Stream> ReadStreamAsync(this HttpContent content, CancellationToken cancellation) =>
        content.ReadAsStreamAsync(cancellation);

    public static ValueTask<int> ReadSegmentAsync(
        this Stream stream,
        ArraySegment<byte> bytes,
        CancellationToken cancellation
    ) => stream.ReadAsync(bytes.AsMemory(), cancellation);

    public static ValueTask WriteSegmentAsync(
        this Stream stream,
        ArraySegment<byte> bytes,
        CancellationToken cancellation
    ) => stream.WriteAsync(bytes.AsMemory(), cancellation);
#else
    public static Task<Stream> ReadStreamAsync(this HttpContent content, CancellationToken cancellation) =>
        cancellation.IsCancellationRequested ? Task.FromCanceled<Stream>(cancellation) : content.ReadAsStreamAsync();

    public static Task<int> ReadSegmentAsync(
        this Stream stream,
        ArraySegment<byte> bytes,
        CancellationToken cancellation
    ) => stream.ReadAsync(bytes.Array, bytes.Offset, bytes.Count, cancellation);

    public static Task WriteSegmentAsync(
        this Stream stream,
        ArraySegment<byte> bytes,
        CancellationToken cancellation
    ) => stream.WriteAsync(bytes.Array, bytes.Offset, bytes.Count, cancellation);
#endif
}
