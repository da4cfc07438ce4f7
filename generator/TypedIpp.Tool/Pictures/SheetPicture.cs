using System.Xml.Linq;
using TypedIpp.Tool.Layout;
using TypedIpp.Tool.Plans;

namespace TypedIpp.Tool.Pictures;

/// <summary>Draws a sheet's front above its back, each turned as the proof shows it.</summary>
/// <param name="sheet">The sheet, and the places of its pages.</param>
/// <param name="scale">Pixels for each point.</param>
/// <param name="words">Gives the pages' labels.</param>
internal sealed class SheetPicture(PlacedSheet sheet, double scale, SheetWords words)
{
    private const double SideGap = 6;
    private const double BlankFont = 10;

    // A page's number in its outline.
    private const double LargestPageFont = 16;
    private const double FontPerHeight = 0.7;
    private const double FontPerCharacterWidth = 1.4;

    private readonly int _turns = sheet.IsSideways ? -1 : 0;

    public SheetMark[] Marks { get; } = [.. new SheetMarks(sheet.Size).Of(sheet.Sheet)];

    public Figure Draw()
    {
        var front = DrawSide(sheet.Front, Marks);
        if (sheet.Sheet.FlipEdge == SheetFlipEdge.None)
            return front;

        return Figure.Column([front, DrawSide(sheet.Back, Marks.Select(SeenFromBehind))], SideGap);
    }

    private Figure DrawSide(Placement[] placements, IEnumerable<SheetMark> marks)
    {
        var paper = BoxOf(Area.Of(sheet.Size));
        var elements = new List<XElement> { Svg.Rectangle(paper, Svg.ColourOf(Tint.Of(sheet.Sheet.Media)), Pen.Sheet) };
        elements.AddRange(placements.SelectMany(DrawPage));
        elements.AddRange(marks.Select(DrawMark));
        if (placements.Length == 0 && !sheet.Sheet.HasFold)
            elements.Add(Svg.Label("no page", paper, BlankFont, Pen.FaintInk, quarterTurns: 0));

        return new Figure(paper.Width, paper.Height, elements);
    }

    /// <summary>Outlines the part of a page that is printed.</summary>
    private XElement[] DrawPage(Placement placement)
    {
        var printed = placement.Target.Within(placement.Clip);
        if (printed.IsEmpty)
            return [];

        var box = BoxOf(printed);
        var label = words.LabelOf(placement.Document, placement.Page);
        var asRead = printed.Size.Turned(placement.QuarterTurns);
        var sizeByHeight = asRead.Height * scale * FontPerHeight;
        var sizeByWidth = asRead.Width * scale * FontPerCharacterWidth / label.Length;
        var size = Math.Min(LargestPageFont, Math.Min(sizeByHeight, sizeByWidth));
        return [Svg.Page(box), Svg.Label(label, box, size, Pen.Ink, placement.QuarterTurns + _turns)];
    }

    private XElement DrawMark(SheetMark mark)
    {
        var start = PointOf(mark.X1, mark.Y1);
        if (mark.Pen == Pen.Hole)
            return Svg.Hole(start.Left, start.Top);

        var end = PointOf(mark.X2, mark.Y2);
        return Svg.Line(start with { Width = end.Left - start.Left, Height = end.Top - start.Top }, mark.Pen);
    }

    private SheetMark SeenFromBehind(SheetMark mark)
    {
        if (sheet.Sheet.FlipEdge == SheetFlipEdge.LongEdge)
            return mark with { X1 = sheet.Size.Width - mark.X1, X2 = sheet.Size.Width - mark.X2 };

        return mark with
        {
            Y1 = sheet.Size.Height - mark.Y1,
            Y2 = sheet.Size.Height - mark.Y2,
        };
    }

    /// <summary>A point beyond the sheet is brought to its edge, so that it cannot land on another sheet.</summary>
    private Box PointOf(double x, double y) =>
        BoxOf(new Area(Math.Clamp(x, 0, sheet.Size.Width), Math.Clamp(y, 0, sheet.Size.Height), 0, 0));

    private Box BoxOf(Area area)
    {
        var turned = area.TurnedWith(sheet.Size, _turns);
        var fromTop = sheet.Size.Turned(_turns).Height - turned.Top;
        return new Box(turned.Left * scale, fromTop * scale, turned.Width * scale, turned.Height * scale);
    }
}
