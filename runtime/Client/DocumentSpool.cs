using System.IO.Compression;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Client;

/// <summary>Copies a document into a temporary file, so that its length is known and it can be sent again.</summary>
internal static class DocumentSpool
{
    private const string Gzip = "gzip";
    private const string Deflate = "deflate";
    private const string None = "none";

    /// <summary>The compression that a request names for its document, or null.</summary>
    public static string? CompressionOf(IppMessage message)
    {
        var attribute = message.Find(IppGroupTag.Operation)?[AttributeNames.Compression];
        var compression = attribute?.Values.Select(value => value.AsString()).FirstOrDefault();
        if (compression is null or None)
            return null;

        if (compression is Gzip or Deflate)
            return compression;

        throw new NotSupportedException(
            $"The client can compress with {Gzip} and {Deflate}, but not with {Wording.Quote(compression)}. "
                + "Compress the document yourself, and turn IppClientOptions.CompressesDocuments off."
        );
    }

    /// <summary>Returns the file at its start. It is deleted when it is closed.</summary>
    public static async Task<Stream> CreateAsync(Stream document, string? compression, CancellationToken cancellation)
    {
        var file = OpenTemporaryFile();
        try
        {
            var source = await PeekedStream.CreateAsync(document, cancellation).ConfigureAwait(false);
            var staysAsItIs = source.Start.IsEmpty || (compression == Gzip && ContentCoding.IsGzip(source.Start));
            using (var compressor = staysAsItIs ? null : CreateCompressor(file, compression))
                await CopyAsync(source, compressor ?? file, cancellation).ConfigureAwait(false);

            file.Position = 0;
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    // Only its owner can read a file that GetTempFileName has made.
    private static FileStream OpenTemporaryFile() =>
        new(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            StreamExtensions.CopyBufferSize,
            FileOptions.DeleteOnClose | FileOptions.Asynchronous
        );

    // IPP's 'deflate' is that of RFC 1951, without zlib's header (RFC 8011 §5.4.32).
    private static Stream? CreateCompressor(Stream file, string? compression) =>
        compression switch
        {
            Gzip => new GZipStream(file, CompressionMode.Compress, leaveOpen: true),
            Deflate => new DeflateStream(file, CompressionMode.Compress, leaveOpen: true),
            _ => null,
        };

    private static async Task CopyAsync(Stream source, Stream target, CancellationToken cancellation)
    {
        var chunk = new byte[StreamExtensions.CopyBufferSize];
        while (true)
        {
            var count = await source.ReadOrAbandonAsync(new(chunk), cancellation).ConfigureAwait(false);
            if (count <= 0)
                return;

            await target.WriteSegmentAsync(new(chunk, 0, count), cancellation).ConfigureAwait(false);
        }
    }
}
