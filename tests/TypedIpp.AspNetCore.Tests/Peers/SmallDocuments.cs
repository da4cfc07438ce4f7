using System.Buffers.Binary;
using System.Text;

namespace TypedIpp.AspNetCore.Tests.Peers;

/// <summary>Documents of one page, for peers that need a file.</summary>
internal static class SmallDocuments
{
    public const string PdfTitle = "A small page";

    public static byte[] For(string fileName) =>
        Path.GetExtension(fileName) switch
        {
            ".pdf" => Pdf(),
            ".ps" => "%!PS-Adobe-3.0\nshowpage\n%%EOF\n"u8.ToArray(),
            ".jpg" => Jpeg(),
            ".pwg" => PwgRaster(),
            _ => throw new ArgumentException($"There is no document like {fileName}."),
        };

    public static byte[] Pdf()
    {
        string[] objects =
        [
            "<</Type/Catalog/Pages 2 0 R>>",
            "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<<>>/Contents 4 0 R>>",
            "<</Length 16>>\nstream\n72 72 72 72 re f\nendstream",
            $"<</Title({PdfTitle})>>",
        ];
        var body = "%PDF-1.4\n";
        var index = $"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n";
        for (var number = 1; number <= objects.Length; number++)
        {
            index += $"{body.Length:D10} 00000 n \n";
            body += $"{number} 0 obj\n{objects[number - 1]}\nendobj\n";
        }

        var trailer = $"trailer\n<</Size {objects.Length + 1}/Root 1 0 R/Info 5 0 R>>\n";
        return Encoding.ASCII.GetBytes($"{body}{index}{trailer}startxref\n{body.Length}\n%%EOF\n");
    }

    /// <summary>One grey pixel.</summary>
    public static byte[] Jpeg()
    {
        byte[] start = [0xFF, 0xD8, 0xFF, 0xE0, 0, 16, .. "JFIF"u8, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0];
        byte[] quantization = [0xFF, 0xDB, 0, 67, 0, .. Enumerable.Repeat((byte)1, 64)];
        byte[] frame = [0xFF, 0xC0, 0, 11, 8, 0, 1, 0, 1, 1, 1, 0x11, 0];
        byte[] oneCode = [1, .. new byte[16]];
        byte[] huffman = [0xFF, 0xC4, 0, 38, 0x00, .. oneCode, 0x10, .. oneCode];
        byte[] scan = [0xFF, 0xDA, 0, 8, 1, 1, 0, 0, 63, 0, 0x3F, 0xFF, 0xD9];
        return [.. start, .. quantization, .. frame, .. huffman, .. scan];
    }

    /// <summary>One white pixel in sgray_8 at 300 dpi (PWG 5102.4 §4.3).</summary>
    private static byte[] PwgRaster()
    {
        var header = new byte[1796];
        "PwgRaster"u8.CopyTo(header);
        Put(276, 300, 300);
        Put(372, 1, 1);
        Put(384, 8, 8, 1, 0, 18);
        Put(420, 1);
        return [.. "RaS2"u8, .. header, 0, 0, 0xFF];

        void Put(int offset, params int[] fields)
        {
            for (var index = 0; index < fields.Length; index++)
                BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(offset + (4 * index)), fields[index]);
        }
    }
}
