using System.IO.Compression;
using System.Text;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Filters;

namespace TypedIpp.Tool.Proofs;

/// <summary>Reads and makes the streams that draw a page.</summary>
internal static class ContentStreams
{
    /// <summary>A page's drawing operators. They may be spread over several streams, but a form has only one.</summary>
    public static byte[] Read(PdfDictionary page)
    {
        if (page.Elements["/Contents"] is null or PdfNull)
            return [];

        var contents = page.Get("/Contents");
        var parts = contents is PdfArray ? PdfItems.Items(contents) : [contents];
        using var joined = new MemoryStream();
        foreach (var part in parts)
        {
            if (part is not PdfDictionary { Stream: not null } stream)
                throw new InvalidDataException("Its content is missing.");

            joined.Write(Decode(stream));
            joined.WriteByte((byte)'\n');
        }

        return joined.ToArray();
    }

    public static PdfDictionary Create(PdfDocument proof, string operators) =>
        Create(proof, Encoding.ASCII.GetBytes(operators));

    public static PdfDictionary Create(PdfDocument proof, byte[] operators)
    {
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            packer.Write(operators.Length > 0 ? operators : "\n"u8);

        var stream = new PdfDictionary(proof);
        stream.CreateStream(packed.ToArray());
        stream.Elements.SetName("/Filter", "/FlateDecode");
        return stream;
    }

    private static byte[] Decode(PdfDictionary stream)
    {
        var bytes = stream.Stream.Value;
        var filter = stream.Get("/Filter");
        var isPlain = filter is null or PdfNull or PdfArray { Elements.Count: 0 };
        if (isPlain || bytes.Length == 0)
            return bytes;

        return Filtering.Decode(bytes, filter!, stream.Get("/DecodeParms"))
            ?? throw new InvalidDataException($"Its content has the unknown encoding {filter}.");
    }
}
