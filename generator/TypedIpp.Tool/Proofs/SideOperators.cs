using System.Text;
using System.Text.RegularExpressions;
using TypedIpp.Tool.Layout;
using TypedIpp.Tool.Plans;
using static TypedIpp.Tool.Proofs.PdfItems;

namespace TypedIpp.Tool.Proofs;

/// <summary>The PDF operators that draw the parts of a side.</summary>
internal static partial class SideOperators
{
    /// <summary>What tints and labels need. Every PDF reader has Helvetica, so no font is read or embedded.</summary>
    public const string GraphicsStates = "<</Tint<</BM/Multiply>>>>";
    public const string Fonts = "<</Label<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>";

    private const double LabelSizePerWidth = 0.04;
    private const double MessageSizePerLabelSize = 0.6;

    private static readonly Encoding WinAnsi = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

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

    /// <summary>Names a sheet's kind at its top left, above a job sheet's message.</summary>
    public static string DrawLabel(PlacedSheet sheet)
    {
        var size = sheet.Size.Width * LabelSizePerWidth;
        var upright = Operands(1, 0, 0, 1, 2 * size, sheet.Size.Height - (3 * size));
        var sideways = Operands(0, 1, -1, 0, 3 * size, 2 * size);
        var matrix = sheet.IsSideways ? sideways : upright;
        var message = DrawMessage(sheet.Sheet, size);
        return $"q 0.3 g BT /Label {Operands(size)} Tf {matrix} Tm ({LabelOf(sheet.Sheet)}) Tj {message}ET Q\n";
    }

    private static string DrawMessage(Sheet sheet, double labelSize)
    {
        var message = sheet.Carried[LayoutNames.JobSheetMessage]?.Values[0].AsString();
        if (sheet.Kind != SheetKind.JobSheet || message is null)
            return "";

        // In hexadecimal, no character of the message can end the string.
        var lines = MessageLine().Matches(message).Select(line => Convert.ToHexString(WinAnsi.GetBytes(line.Value)));
        var font = $"/Label {Operands(labelSize * MessageSizePerLabelSize)} Tf {Operands(labelSize)} TL T* ";
        return font + string.Concat(lines.Select(line => $"T* <{line}> Tj "));
    }

    /// <summary>As many words as fit in 50 characters, or a part of a longer word.</summary>
    [GeneratedRegex(@"\S[^\r\n]{0,49}(?=\s|$)|\S{50}")]
    private static partial Regex MessageLine();

    private static string Outline(Area area) => $"{Operands(area.Left, area.Bottom, area.Width, area.Height)} re";

    private static string LabelOf(Sheet sheet)
    {
        var name = SheetWords.KindOf(sheet);
        return char.ToUpperInvariant(name[0]) + name[1..];
    }
}
