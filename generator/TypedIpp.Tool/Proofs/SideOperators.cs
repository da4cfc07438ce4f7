using TypedIpp.Tool.Layout;
using TypedIpp.Tool.Plans;
using static TypedIpp.Tool.Proofs.PdfItems;

namespace TypedIpp.Tool.Proofs;

/// <summary>The PDF operators that draw the parts of a side.</summary>
internal static class SideOperators
{
    /// <summary>What tints and labels need. Every PDF reader has Helvetica, so no font is read or embedded.</summary>
    public const string GraphicsStates = "<</Tint<</BM/Multiply>>>>";
    public const string Fonts = "<</Label<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>";

    private const double LabelSizePerWidth = 0.04;

    public static string FormName(Placement placement) => $"/D{placement.Document}P{placement.Page}";

    public static string DrawPage(Placement placement, SourcePage page)
    {
        var target = placement.Target;
        var quarterTurns = Turns.Reduce(placement.QuarterTurns + page.QuarterTurns);
        var scale = target.Width / page.Visible.Size.Turned(quarterTurns).Width;
        var matrix = quarterTurns switch
        {
            1 => Operands(0, scale, -scale, 0, target.Right, target.Bottom),
            2 => Operands(-scale, 0, 0, -scale, target.Right, target.Top),
            3 => Operands(0, -scale, scale, 0, target.Left, target.Top),
            _ => Operands(scale, 0, 0, scale, target.Left, target.Bottom),
        };
        return $"q {Outline(placement.Clip)} W n {matrix} cm {FormName(placement)} Do Q\n";
    }

    /// <summary>Goes over the pages and darkens them, as paper does, so a white background cannot hide it.</summary>
    public static string DrawTint(Tint tint, Extent sheet) =>
        $"q /Tint gs {Operands(tint.Red, tint.Green, tint.Blue)} rg {Outline(Area.Of(sheet))} f Q\n";

    /// <summary>Names a sheet's kind at its top left.</summary>
    public static string DrawLabel(PlacedSheet sheet)
    {
        var size = sheet.Size.Width * LabelSizePerWidth;
        var upright = Operands(1, 0, 0, 1, 2 * size, sheet.Size.Height - (3 * size));
        var sideways = Operands(0, 1, -1, 0, 3 * size, 2 * size);
        var matrix = sheet.IsSideways ? sideways : upright;
        return $"q 0.3 g BT /Label {Operands(size)} Tf {matrix} Tm ({LabelOf(sheet.Sheet)}) Tj ET Q\n";
    }

    private static string Outline(Area area) => $"{Operands(area.Left, area.Bottom, area.Width, area.Height)} re";

    private static string LabelOf(Sheet sheet)
    {
        var name = SheetWords.KindOf(sheet);
        return char.ToUpperInvariant(name[0]) + name[1..];
    }
}
