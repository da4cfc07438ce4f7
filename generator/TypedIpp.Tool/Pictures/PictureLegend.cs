using System.Xml.Linq;
using TypedIpp.Tool.Layout;
using TypedIpp.Tool.Plans;

namespace TypedIpp.Tool.Pictures;

/// <summary>Draws what explains a picture: its media, its notices and the key to its marks.</summary>
internal sealed class PictureLegend(JobPlan plan, SheetWords words, double width)
{
    private const double TotalFont = 16;
    private const double Font = 12;
    private const double SampleWidth = 18;
    private const double SampleHeight = 16;
    private const double Gap = 5;
    private const double KeyGap = 16;

    public Figure DrawHead()
    {
        var total = Figure.Text($"Total {plan.Totals}", TotalFont, Pen.Ink, width);
        var media = plan.Totals.SheetsByMedium.Keys.Select(DrawMedium);
        var settings = words.Carried.Usual.Select(setting => Figure.Text(setting, Font, Pen.Ink, width));
        var notices = plan.Notices.Select(notice => Figure.Text($"Notice: {notice}", Font, Pen.WarningInk, width));
        return Figure.Column([total, .. media, .. settings, .. notices], Gap);
    }

    public Figure DrawKey(IEnumerable<Pen> pens, IEnumerable<string> notes)
    {
        var marks = Figure.Flow(pens.Select(DrawPen), KeyGap, width);
        return Figure.Column([marks, Figure.Text(string.Join(" ", notes), Font, Pen.FaintInk, width)], Gap);
    }

    private static string SizeOf(SheetMedium medium)
    {
        if (medium.Size is not { Width: > 0, Length: > 0 } size)
            return "size unknown";

        return $"{HandlingWords.Millimetres(size.Width)} \u00D7 {HandlingWords.Millimetres(size.Length)} mm";
    }

    private static XElement SampleOf(Pen pen)
    {
        var box = new Box(0, 0, SampleWidth, SampleHeight);
        if (pen == Pen.Page)
            return Svg.Page(box);

        if (pen == Pen.Hole)
            return Svg.Hole(box.CentreX, box.CentreY);

        return Svg.Line(box with { Top = box.CentreY, Height = 0 }, pen);
    }

    private Figure DrawMedium(SheetMedium medium)
    {
        var swatch = new Figure(SampleWidth, SampleHeight, []).Framed(Svg.ColourOf(Tint.Of(medium)), Pen.Swatch);
        return Beside(swatch, $"{words.LegendOf(medium)} ({SizeOf(medium)})");
    }

    private Figure DrawPen(Pen pen) =>
        Beside(new Figure(SampleWidth, SampleHeight, [SampleOf(pen)]), pen.Name.Replace('-', ' '));

    private Figure Beside(Figure sample, string text)
    {
        var caption = Figure.Text(text, Font, Pen.Ink, width - SampleWidth - Gap);
        return Figure.Flow([sample, caption], Gap, double.MaxValue);
    }
}
