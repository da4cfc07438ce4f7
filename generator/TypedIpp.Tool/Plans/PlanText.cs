namespace TypedIpp.Tool.Plans;

/// <summary>Shows a plan as lines for people.</summary>
internal sealed class PlanText(PlanOutline outline)
{
    private const int CaptionWidth = 12;

    public IEnumerable<string> Lines()
    {
        var plan = outline.Plan;
        var pagesWidth = plan.FoldedSheets.Select(sheet => PagesOf(sheet).Length).DefaultIfEmpty().Max();
        foreach (var run in outline.Runs())
        {
            yield return $"{run.Title}:";
            foreach (var sheet in run.Sheets)
            {
                var caption = run.CaptionOf(sheet, timesSign: 'x').PadRight(CaptionWidth);
                var pages = PagesOf(sheet).PadRight(pagesWidth);
                yield return $"  {caption} {pages}  {sheet.Media}";
            }
        }

        yield return $"Total {plan.Totals}";
        foreach (var (medium, count) in plan.Totals.SheetsByMedium)
            yield return $"  {count} of {medium}";
    }

    /// <summary>The pages on the front and on the back, such as <c>1 2 / 3 4</c>.</summary>
    private string PagesOf(Sheet sheet)
    {
        if (sheet.Front is null && sheet.Back is null)
            return "";

        return $"{PagesOf(sheet.Front)} / {PagesOf(sheet.Back)}";
    }

    private string PagesOf(SheetSide? side)
    {
        if (side is null)
            return "-";

        var pages = string.Join(" ", side.Cells.Select(outline.LabelOf));
        if (side.XShift == 0 && side.YShift == 0)
            return pages;

        return $"{pages} (shift {side.XShift},{side.YShift})";
    }
}
