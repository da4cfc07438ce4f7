using TypedIpp.Tool.Layout;
using Place = TypedIpp.SheetFinishingPlace;

namespace TypedIpp.Tool.Pictures;

/// <summary>
/// Works out where a sheet's flip edge, fold and finishings are. A finishing without a place gets no mark. Where only
/// its measurements are the printer's to choose, it gets usual ones.
/// </summary>
internal sealed class SheetMarks(Extent size)
{
    // In points. A staple is longer than a real one, so that it can be seen.
    private const double UsualOffset = 36;
    private const double StapleLength = 64;
    private const int UsualStaples = 2;
    private const int UsualHoles = 2;
    private const double CornerAngle = 45;
    private const double UprightAngle = 90;

    public IEnumerable<SheetMark> Of(Sheet sheet)
    {
        var marks = new List<SheetMark>();
        if (sheet.FlipEdge != SheetFlipEdge.None)
            marks.Add(Along(sheet.FlipEdge == SheetFlipEdge.LongEdge ? Place.Left : Place.Top, 0, Pen.FlipEdge));

        if (sheet.HasFold)
            marks.Add(Along(Place.Middle, 0, Pen.Fold));

        marks.AddRange(sheet.Finishings.Where(finishing => finishing.Place != Place.Unknown).SelectMany(Of));
        return marks.Distinct();
    }

    private static bool IsUpright(Place place) => place is Place.Left or Place.Right;

    private static bool IsCorner(Place place) =>
        place is Place.TopLeft or Place.TopRight or Place.BottomLeft or Place.BottomRight;

    private static double OffsetOf(SheetFinishing finishing) =>
        finishing.Offset * Extent.PointsPerIppUnit ?? UsualOffset;

    private static SheetMark Hole((double X, double Y) centre) => new(Pen.Hole, centre.X, centre.Y, centre.X, centre.Y);

    private static SheetMark Staple((double X, double Y) centre, SheetFinishing finishing)
    {
        var radians = double.DegreesToRadians(finishing.Angle ?? UsualAngleAt(finishing.Place));
        var right = Math.Cos(radians) * StapleLength / 2;
        var up = Math.Sin(radians) * StapleLength / 2;
        return new SheetMark(Pen.Staple, centre.X - right, centre.Y - up, centre.X + right, centre.Y + up);
    }

    private static double UsualAngleAt(Place place) =>
        place switch
        {
            Place.TopLeft or Place.BottomRight => CornerAngle,
            Place.TopRight or Place.BottomLeft => -CornerAngle,
            Place.Left or Place.Right => UprightAngle,
            _ => 0,
        };

    private IEnumerable<SheetMark> Of(SheetFinishing finishing) =>
        finishing.Kind switch
        {
            SheetFinishingKind.Staple => CentresOf(finishing, UsualStaples).Select(centre => Staple(centre, finishing)),
            SheetFinishingKind.Punch => CentresOf(finishing, UsualHoles).Select(Hole),
            SheetFinishingKind.Fold => [Along(finishing.Place, OffsetOf(finishing), Pen.Fold)],
            SheetFinishingKind.Trim => [Along(finishing.Place, OffsetOf(finishing), Pen.Trim)],
            SheetFinishingKind.Bind => [Along(finishing.Place, UsualOffset / 2, Pen.Binding)],
            _ => [],
        };

    private IEnumerable<(double X, double Y)> CentresOf(SheetFinishing finishing, int usualCount)
    {
        var place = finishing.Place;
        var offset = OffsetOf(finishing);
        if (IsCorner(place))
            return [InCorner(place, offset)];

        var line = Along(place, offset, Pen.Sheet);
        var length = IsUpright(place) ? size.Height : size.Width;
        var count = finishing.Count ?? usualCount;
        var evenlySpread = Enumerable.Range(1, count).Select(number => length * number / (count + 1));
        var given = finishing.Locations.Select(location => location * Extent.PointsPerIppUnit);
        var locations = finishing.Locations.Count > 0 ? given : evenlySpread;
        return locations.Select(location => IsUpright(place) ? (line.X1, location) : (location, line.Y1));
    }

    private (double X, double Y) InCorner(Place corner, double offset)
    {
        var x = corner is Place.TopLeft or Place.BottomLeft ? offset : size.Width - offset;
        var y = corner is Place.BottomLeft or Place.BottomRight ? offset : size.Height - offset;
        return (x, y);
    }

    /// <summary>The line across the whole sheet at this distance from an edge.</summary>
    private SheetMark Along(Place edge, double offset, Pen pen)
    {
        var position = edge switch
        {
            Place.Right => size.Width - offset,
            Place.Top => size.Height - offset,
            Place.Middle => size.Height / 2,
            _ => offset,
        };
        if (IsUpright(edge))
            return new SheetMark(pen, position, 0, position, size.Height);

        return new SheetMark(pen, 0, position, size.Width, position);
    }
}
