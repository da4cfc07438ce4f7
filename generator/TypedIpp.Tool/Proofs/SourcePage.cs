using PdfSharp.Pdf;
using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Proofs;

/// <summary>A page of a document, with what it inherits from the page tree (ISO 32000-1 §7.7.3).</summary>
/// <param name="Dictionary">The page object.</param>
/// <param name="Resources">Its fonts, images and so on.</param>
/// <param name="Visible">The part of its media box that its crop box leaves, in its own units.</param>
/// <param name="QuarterTurns">How far a viewer turns it anticlockwise.</param>
internal sealed record SourcePage(PdfDictionary Dictionary, PdfItem? Resources, Area Visible, int QuarterTurns)
{
    /// <summary>The size in points, as a viewer shows it.</summary>
    public Extent Size
    {
        get
        {
            var unit = PdfItems.Number(Dictionary.Get("/UserUnit")) is > 0 and var given ? given : 1;
            return new Extent(Visible.Width * unit, Visible.Height * unit).Turned(QuarterTurns);
        }
    }

    /// <param name="lineage">The page object, and then the nodes above it.</param>
    /// <param name="number">The page's number, for messages.</param>
    public static SourcePage Read(PdfDictionary[] lineage, int number)
    {
        if (PdfItems.Rectangle(Inherited("/MediaBox")) is not { IsEmpty: false } media)
            throw new InvalidDataException($"Page {number} has no size.");

        // Viewers ignore a crop box that leaves nothing.
        var cropped = PdfItems.Rectangle(Inherited("/CropBox"))?.Within(media);
        var visible = cropped is { IsEmpty: false } ? cropped.Value : media;

        var degreesClockwise = (int)(PdfItems.Number(Inherited("/Rotate")) ?? 0);
        var quarterTurns = Turns.Reduce(-(degreesClockwise / Turns.DegreesEach));
        return new SourcePage(lineage[0], Inherited("/Resources"), visible, quarterTurns);

        PdfItem? Inherited(string key) => lineage.Select(node => node.Get(key)).FirstOrDefault(IsPresent);
    }

    private static bool IsPresent(PdfItem? item) => item is not (null or PdfNull or PdfNullObject);
}
