namespace PrintJob.Printer;

/// <summary>All that this printer keeps of a document. Form feeds part its pages.</summary>
internal sealed record TextDocument(long Bytes, int Pages)
{
    private const int MostPages = 100_000;

    public static async Task<TextDocument> ReadAsync(Stream data, CancellationToken cancellation)
    {
        var chunk = new byte[64 * 1024];
        var (bytes, feeds) = (0L, 0L);
        while (await data.ReadAsync(chunk, cancellation) is > 0 and var count)
            (bytes, feeds) = (bytes + count, feeds + chunk.AsSpan(0, count).Count((byte)'\f'));
        return new(bytes, bytes == 0 ? 0 : (int)Math.Min(feeds + 1, MostPages));
    }
}
