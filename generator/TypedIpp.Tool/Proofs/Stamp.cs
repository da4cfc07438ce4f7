using PdfSharp.Pdf;
using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Proofs;

/// <summary>An annotation that prints, such as a filled-in field (ISO 32000-1 §12.5.5).</summary>
/// <param name="Appearance">The form that draws it.</param>
/// <param name="Matrix">What puts that form into the annotation's rectangle on the page.</param>
internal sealed record Stamp(PdfDictionary Appearance, double[] Matrix)
{
    private const int HiddenFlag = 2;
    private const int PrintFlag = 4;

    public static Stamp[] On(PdfDictionary page) =>
        [.. PdfItems.Items(page.Get("/Annots")).OfType<PdfDictionary>().Select(Read).OfType<Stamp>()];

    private static Stamp? Read(PdfDictionary annotation)
    {
        var flags = (int)(PdfItems.Number(annotation.Get("/F")) ?? 0);
        var prints = (flags & (PrintFlag | HiddenFlag)) == PrintFlag;
        if (!prints || AppearanceOf(annotation) is not { Stream: not null } appearance)
            return null;

        if (PdfItems.Rectangle(annotation.Get("/Rect")) is not { } target)
            return null;

        if (BoundsOf(appearance) is not { IsEmpty: false } bounds)
            return null;

        var xScale = target.Width / bounds.Width;
        var yScale = target.Height / bounds.Height;
        var left = target.Left - (bounds.Left * xScale);
        var bottom = target.Bottom - (bounds.Bottom * yScale);
        return new Stamp(appearance, [xScale, 0, 0, yScale, left, bottom]);
    }

    private static PdfDictionary? AppearanceOf(PdfDictionary annotation)
    {
        var normal = annotation.Dictionary("/AP").Dictionary("/N");

        // A check box has an appearance for each of its states.
        if (normal is { Stream: null } && PdfItems.Name(annotation.Get("/AS")) is { } state)
            return normal.Dictionary(state);

        return normal;
    }

    /// <summary>The upright rectangle around a form, once its own matrix is applied.</summary>
    private static Area? BoundsOf(PdfDictionary form)
    {
        if (PdfItems.Rectangle(form.Get("/BBox")) is not { } box)
            return null;

        if (PdfItems.Numbers(form.Get("/Matrix")) is not [var a, var b, var c, var d, var e, var f])
            return box;

        var centreX = box.Left + (box.Width / 2);
        var centreY = box.Bottom + (box.Height / 2);
        var centre = new Area((a * centreX) + (c * centreY) + e, (b * centreX) + (d * centreY) + f, 0, 0);
        var width = Math.Abs(a * box.Width) + Math.Abs(c * box.Height);
        var height = Math.Abs(b * box.Width) + Math.Abs(d * box.Height);
        return centre.Centred(width, height);
    }
}
