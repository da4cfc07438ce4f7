namespace TypedIpp.Tool.Pictures;

/// <summary>A rectangle in pixels. Y grows downwards. One without width or height is a line or a point.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double CentreX => Left + (Width / 2);

    public double CentreY => Top + (Height / 2);
}
