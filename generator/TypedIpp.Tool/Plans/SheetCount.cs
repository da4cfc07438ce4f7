namespace TypedIpp.Tool.Plans;

/// <summary>A sheet, and how often it comes in a row.</summary>
internal readonly record struct SheetCount(Sheet Sheet, long Count)
{
    public bool IsInSet => Sheet.Set > 0;
}
