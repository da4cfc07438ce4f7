namespace TypedIpp.Tool.Plans;

/// <summary>Sheets that come out together, and how often they do.</summary>
internal sealed record SheetRun(string Title, long Times, IReadOnlyList<Sheet> Sheets)
{
    /// <summary>What a sheet is, and how many of it each copy has if that is several, as in "insert x3".</summary>
    public string CaptionOf(Sheet sheet, char timesSign)
    {
        var name = NameOf(sheet.Kind);
        if (sheet.Repeats <= Times)
            return name;

        return $"{name} {timesSign}{sheet.Repeats / Times}";
    }

    private static string NameOf(SheetKind kind) =>
        kind switch
        {
            SheetKind.JobSheet => "job sheet",
            SheetKind.FrontCover => "front cover",
            SheetKind.BackCover => "back cover",
            _ => kind.ToString().ToLowerInvariant(),
        };
}
