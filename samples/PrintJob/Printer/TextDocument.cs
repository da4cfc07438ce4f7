namespace PrintJob.Printer;

/// <summary>All that this printer keeps of a document. Form feeds separate its pages.</summary>
internal sealed record TextDocument(long Bytes, int Pages)
{
    private const int MostPages = 100_000;
    private const int ChunkSize = 64 * 1024;
    private const byte FormFeed = (byte)'\f';

    public static async Task<TextDocument> ReadAsync(Stream data, CancellationToken cancellation)
    {
        var chunk = new byte[ChunkSize];
        var bytes = 0L;
        var formFeeds = 0L;
        while (true)
        {
            var count = await data.ReadAsync(chunk, cancellation);
            if (count == 0)
                break;

            bytes += count;
            formFeeds += chunk.AsSpan(0, count).Count(FormFeed);
        }

        if (bytes == 0)
            return new TextDocument(Bytes: 0, Pages: 0);

        var pages = (int)Math.Min(formFeeds + 1, MostPages);
        return new TextDocument(bytes, pages);
    }
}
