using System.IO.Compression;

namespace TypedIpp.Client;

/// <summary>Undoes the compression of a reply. Its first bytes decide, because printers mislabel it.</summary>
internal static class ContentCoding
{
    public const string Accepted = "gzip, deflate, identity";
    public const string Deflate = "deflate";

    private const int ZlibHeaderSize = 2;

    // RFC 1952 §2.3.1
    public static bool IsGzip(ReadOnlySpan<byte> start) => start is [0x1F, 0x8B, ..];

    /// <param name="body">The body, at its start.</param>
    /// <param name="start">Its first two bytes, which can be read without waiting.</param>
    /// <param name="claimsDeflate">Whether Content-Encoding says "deflate", whose raw form has no signature.</param>
    public static Stream Decode(Stream body, ReadOnlySpan<byte> start, bool claimsDeflate)
    {
        if (IsGzip(start))
            return new GZipStream(body, CompressionMode.Decompress);

        if (!claimsDeflate)
            return body;

        var headerSize = IsZlib(start) ? ZlibHeaderSize : 0;
        for (var i = 0; i < headerSize; i++)
            body.ReadByte();

        return new DeflateStream(body, CompressionMode.Decompress);
    }

    // RFC 1950 §2.2
    private static bool IsZlib(ReadOnlySpan<byte> start) =>
        start is [var method, var flags, ..] && (method & 0x0F) == 8 && ((method << 8) + flags) % 31 == 0;
}
