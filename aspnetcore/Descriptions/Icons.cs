using System.Buffers.Binary;
using System.IO.Compression;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Draws a printer as a PNG image with an alpha channel.</summary>
internal static class Icons
{
    private const byte BitsPerChannel = 8;
    private const byte ColorWithAlpha = 6;
    private const byte NoFilter = 0;
    private const uint CrcPolynomial = 0xEDB88320;

    // A character is a square of the picture.
    private static readonly string[] Picture =
    [
        "                ",
        "    ########    ",
        "    #......#    ",
        "    #......#    ",
        "    #......#    ",
        " ############## ",
        " ############## ",
        " ###########o## ",
        " ############## ",
        " ############## ",
        " ####......#### ",
        " ####.####.#### ",
        "    #......#    ",
        "    #......#    ",
        "    ########    ",
        "                ",
    ];

    /// <summary>The widths in pixels, from small to large, as "printer-icons" lists them.</summary>
    public static IReadOnlyList<int> Sizes { get; } = [48, 128, 512];

    private static ReadOnlySpan<byte> Signature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    public static string FileName(int size) => $"icon-{size}.png";

    public static byte[] Draw(int size)
    {
        var side = BigEndian((uint)size);
        byte[] header = [.. side, .. side, BitsPerChannel, ColorWithAlpha, 0, 0, 0];
        return [.. Signature, .. Chunk("IHDR"u8, header), .. Chunk("IDAT"u8, Pixels(size)), .. Chunk("IEND"u8, [])];
    }

    private static byte[] Pixels(int size)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.Optimal))
        {
            for (var y = 0; y < size; y++)
            {
                var squares = Picture[y * Picture.Length / size];
                var pixels = Enumerable.Range(0, size).SelectMany(x => ColorOf(squares[x * squares.Length / size]));
                zlib.Write([NoFilter, .. pixels]);
            }
        }

        return compressed.ToArray();
    }

    private static byte[] ColorOf(char square) =>
        square switch
        {
            '#' => [0x45, 0x55, 0x68, 0xFF],
            '.' => [0xFF, 0xFF, 0xFF, 0xFF],
            'o' => [0x4C, 0xD9, 0x64, 0xFF],
            _ => [0, 0, 0, 0],
        };

    private static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data)
    {
        byte[] content = [.. type, .. data];
        return [.. BigEndian((uint)data.Length), .. content, .. BigEndian(Crc(content))];
    }

    private static uint Crc(byte[] content)
    {
        var crc = uint.MaxValue;
        foreach (var octet in content)
        {
            crc ^= octet;
            for (var bit = 0; bit < 8; bit++)
                crc = (crc & 1) == 1 ? (crc >> 1) ^ CrcPolynomial : crc >> 1;
        }

        return ~crc;
    }

    private static byte[] BigEndian(uint number)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
