namespace TypedIpp.Tool.Pictures;

/// <summary>A line on side one of a sheet that is held as portrait, in points. A hole has no length.</summary>
internal readonly record struct SheetMark(Pen Pen, double X1, double Y1, double X2, double Y2);
