using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Plans;

/// <summary>Finds what a valid ticket asks for, but what would spoil the job on paper.</summary>
internal static class LayoutWarnings
{
    // In points. Two names for one size may be rounded differently.
    private const double SizeTolerance = 1;

    public static IEnumerable<string> Of(JobPlan plan, SheetPlacer placer, SheetWords words) =>
        OfCovers(plan).Distinct().Concat(OfShifts(plan, placer, words));

    private static IEnumerable<string> OfCovers(JobPlan plan)
    {
        foreach (var set in plan.FoldedSheets.Where(sheet => sheet.HasFold).GroupBy(sheet => sheet.Set))
        {
            var covers = set.Where(sheet => sheet.Kind is SheetKind.FrontCover or SheetKind.BackCover);
            var bodies = SizesOf(set.Where(sheet => sheet.Kind == SheetKind.Body));
            foreach (var cover in SizesOf(covers))
            {
                foreach (var body in bodies.Where(body => IsSmaller(cover, body)))
                {
                    yield return $"The wrap cover ({SheetWords.SizeOf(cover)}) is smaller than "
                        + $"the sheets of its booklet ({SheetWords.SizeOf(body)}).";
                }
            }
        }
    }

    private static Extent[] SizesOf(IEnumerable<Sheet> sheets) =>
        [.. sheets.Select(sheet => Paper.SizeOf(sheet.Media)?.AsPortrait).OfType<Extent>().Distinct()];

    private static bool IsSmaller(Extent cover, Extent body) =>
        cover.Width + SizeTolerance < body.Width || cover.Height + SizeTolerance < body.Height;

    private static IEnumerable<string> OfShifts(JobPlan plan, SheetPlacer placer, SheetWords words)
    {
        var lost = plan
            .FoldedSheets.Where(sheet => IsShifted(sheet.Front) || IsShifted(sheet.Back))
            .Where(placer.KnowsSizeOf)
            .Select(placer.Place)
            .SelectMany(sheet => sheet.Front.Concat(sheet.Back))
            .Where(placement => placement.Target.Within(placement.Clip).IsEmpty)
            .Select(placement => words.LabelOf(placement.Document, placement.Page))
            .Distinct()
            .ToArray();
        if (lost.Length == 1)
            yield return $"A shift moves page {lost[0]} wholly off its sheet.";
        else if (lost.Length > 1)
            yield return $"A shift moves {lost.Length} pages wholly off their sheets. The first is page {lost[0]}.";
    }

    private static bool IsShifted(SheetSide? side) =>
        side is not null && side.Cells.Any(cell => cell.XShift != 0 || cell.YShift != 0);
}
