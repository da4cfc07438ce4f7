namespace TypedIpp.Tool.Layout;

/// <summary>A rectangle in points. As in IPP and PDF, the origin is at the bottom left, and y goes up.</summary>
internal readonly record struct Area(double Left, double Bottom, double Width, double Height)
{
    public double Right => Left + Width;

    public double Top => Bottom + Height;

    public Extent Size => new(Width, Height);

    public bool IsEmpty => Width <= 0 || Height <= 0;

    public static Area Of(Extent size) => new(0, 0, size.Width, size.Height);

    /// <summary>The rectangle that has these two opposite corners.</summary>
    public static Area Between(double x1, double y1, double x2, double y2) =>
        new(Math.Min(x1, x2), Math.Min(y1, y2), Math.Abs(x2 - x1), Math.Abs(y2 - y1));

    public Area Moved(double right, double up) => this with { Left = Left + right, Bottom = Bottom + up };

    /// <summary>A rectangle of the given size that has the same centre.</summary>
    public Area Centred(double width, double height) =>
        new(Left + ((Width - width) / 2), Bottom + ((Height - height) / 2), width, height);

    public Area Within(Area other)
    {
        var left = Math.Max(Left, other.Left);
        var bottom = Math.Max(Bottom, other.Bottom);
        var width = Math.Min(Right, other.Right) - left;
        var height = Math.Min(Top, other.Top) - bottom;
        return new Area(left, bottom, Math.Max(0, width), Math.Max(0, height));
    }

    /// <summary>One cell of a grid over this rectangle. Rows count from the top.</summary>
    public Area Cell(int column, int row, int columns, int rows)
    {
        var width = Width / columns;
        var height = Height / rows;
        return new Area(Left + (column * width), Top - ((row + 1) * height), width, height);
    }

    /// <summary>Where this rectangle is once the frame around it is turned, from the frame's new bottom left.</summary>
    public Area TurnedWith(Extent frame, int quarterTurns) =>
        Turns.Reduce(quarterTurns) switch
        {
            1 => new Area(frame.Height - Top, Left, Height, Width),
            2 => new Area(frame.Width - Right, frame.Height - Top, Width, Height),
            3 => new Area(Bottom, frame.Width - Right, Height, Width),
            _ => this,
        };
}
