using System.Buffers;
using System.Runtime.InteropServices;

namespace TypedIpp.Wire;

/// <summary>Stream calls that read the same on netstandard2.0 and on current .NET.</summary>
internal static class StreamExtensions
{
    public const int CopyBufferSize = 81920;

    /// <summary>The array behind the bytes, or a copy of them if they are not in an array.</summary>
    public static ArraySegment<byte> AsSegment(this ReadOnlyMemory<byte> bytes)
    {
        if (MemoryMarshal.TryGetArray(bytes, out var segment) && segment.Array is not null)
            return segment;

        return new ArraySegment<byte>(bytes.ToArray());
    }

    /// <summary>Copies the rest of a stream into a buffer.</summary>
    public static void CopyToBuffer(this Stream stream, IBufferWriter<byte> output)
    {
        var chunk = ArrayPool<byte>.Shared.Rent(CopyBufferSize);
        while (true)
        {
            var count = stream.Read(chunk, 0, chunk.Length);
            if (count <= 0)
                break;

            output.Write(chunk.AsSpan(0, count));
        }

        ArrayPool<byte>.Shared.Return(chunk, clearArray: true);
    }

    public static int ReadSegment(this Stream stream, ArraySegment<byte> bytes) =>
        stream.Read(bytes.Array!, bytes.Offset, bytes.Count);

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
    public static Task<Stream> ReadStreamAsync(this HttpContent content, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested)
            return Task.FromCanceled<Stream>(cancellation);

        return content.ReadAsStreamAsync();
    }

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
