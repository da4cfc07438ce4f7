using System.Globalization;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;
using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Proofs;

/// <summary>Reads and writes PDF values. Any value that is read may be given directly or by a reference.</summary>
internal static class PdfItems
{
    public static PdfItem? Resolve(PdfItem? item) => item is PdfReference reference ? reference.Value : item;

    public static PdfItem? Get(this PdfDictionary? dictionary, string key) => Resolve(dictionary?.Elements[key]);

    public static PdfDictionary? Dictionary(this PdfDictionary? dictionary, string key) =>
        dictionary.Get(key) as PdfDictionary;

    /// <summary>The items of an array, or none if the value is no array.</summary>
    public static PdfItem?[] Items(PdfItem? item) =>
        Resolve(item) is PdfArray array ? [.. array.Elements.Select(Resolve)] : [];

    public static string? Name(PdfItem? item) =>
        Resolve(item) switch
        {
            PdfName name => name.Value,
            PdfNameObject name => name.Value,
            _ => null,
        };

    public static double? Number(PdfItem? item) =>
        Resolve(item) switch
        {
            PdfInteger number => number.Value,
            PdfLongInteger number => number.Value,
            PdfReal number => number.Value,
            PdfIntegerObject number => number.Value,
            PdfLongIntegerObject number => number.Value,
            PdfRealObject number => number.Value,
            _ => null,
        };

    public static double[] Numbers(PdfItem? item) => [.. Items(item).Select(Number).OfType<double>()];

    public static Area? Rectangle(PdfItem? item)
    {
        if (Resolve(item) is PdfRectangle rectangle)
            return Area.Between(rectangle.X1, rectangle.Y1, rectangle.X2, rectangle.Y2);

        if (Numbers(item) is [var x1, var y1, var x2, var y2])
            return Area.Between(x1, y1, x2, y2);

        return null;
    }

    /// <summary>Numbers as a content stream has them. PDF knows no exponents.</summary>
    public static string Operands(params double[] numbers) =>
        string.Join(" ", numbers.Select(number => number.ToString("0.######", CultureInfo.InvariantCulture)));

    public static PdfLiteral ArrayOf(params double[] numbers) => new($"[{Operands(numbers)}]");

    public static PdfLiteral ArrayOf(Area area) => ArrayOf(area.Left, area.Bottom, area.Right, area.Top);

    /// <summary>Gives an object a number in the document, if it has none, and returns the reference to it.</summary>
    public static PdfReference Register(this PdfDocument document, PdfObject value)
    {
        if (value.Reference is null)
            document.Internals.AddObject(value);

        return value.Reference!;
    }
}
