namespace TypedIpp.Tool.Plans;

/// <summary>Shows a plan as lines for people.</summary>
internal sealed class PlanText
{
    private const string Indent = "  ";

    private readonly PlanOutline _outline;
    private readonly SheetWords _words;
    private readonly SideText _sides;
    private readonly int _captionWidth;
    private readonly int _pagesWidth;

    public PlanText(PlanOutline outline, SheetWords words)
    {
        _outline = outline;
        _words = words;
        _sides = new SideText(words);

        var sheets = outline.Runs.SelectMany(run => run.Groups).SelectMany(group => group.Sheets).ToArray();
        _captionWidth = sheets.Select(counted => CaptionOf(counted).Length).DefaultIfEmpty().Max();
        _pagesWidth = sheets.Select(counted => PagesOf(counted.Sheet).Length).DefaultIfEmpty().Max();
    }

    public IEnumerable<string> Lines()
    {
        foreach (var line in _outline.Runs.SelectMany(LinesOf))
            yield return line;

        var plan = _outline.Plan;
        yield return $"Total {plan.Totals}";
        foreach (var medium in plan.Totals.SheetsByMedium.Keys)
            yield return Indent + _words.LegendOf(medium);

        var carried = _words.Carried.Usual.ToArray();
        if (carried.Length > 0)
            yield return "Settings:";

        foreach (var setting in carried)
            yield return Indent + setting;

        if (plan.Notices.Count > 0)
            yield return "Notices:";

        foreach (var notice in plan.Notices)
            yield return Indent + notice;
    }

    private static string CaptionOf(SheetCount counted) =>
        (counted.IsInSet ? Indent : "") + SheetWords.CaptionOf(counted);

    private static IEnumerable<string> FlipOf(Sheet sheet) =>
        sheet.FlipEdge switch
        {
            SheetFlipEdge.LongEdge => ["long-edge flip"],
            SheetFlipEdge.ShortEdge => ["short-edge flip"],
            _ => [],
        };

    private IEnumerable<string> LinesOf(SheetRun run)
    {
        yield return $"{run.Title}:";
        for (var index = 0; index < run.Groups.Count; index++)
        {
            var group = run.Groups[index];
            foreach (var counted in group.Before)
                yield return LineOf(counted, set: null);

            if (group.Set is { } set)
                yield return Indent + string.Join("; ", HandlingWords.Of(set).Prepend(_words.TitleOf(run, index, set)));

            foreach (var counted in group.Inside)
                yield return LineOf(counted, group.Set);

            foreach (var counted in group.After)
                yield return LineOf(counted, set: null);
        }
    }

    private string LineOf(SheetCount counted, SheetSet? set)
    {
        var sheet = counted.Sheet;
        var caption = CaptionOf(counted).PadRight(_captionWidth);
        var pages = PagesOf(sheet).PadRight(_pagesWidth);
        var handling = FlipOf(sheet).Concat(_words.MovesOf(sheet)).Concat(HandlingWords.Of(sheet, set));
        var notes = string.Join("; ", handling.Concat(_words.Carried.DifferencesOf(sheet)));
        return $"{Indent}{caption}  {_words.LetterOf(sheet.Media)}  {pages}  {notes}".TrimEnd();
    }

    /// <summary>The pages on the front and on the back, such as <c>1 2 / 3 4</c>.</summary>
    private string PagesOf(Sheet sheet)
    {
        if (sheet.Front is null && sheet.Back is null)
            return "";

        return $"{_sides.Of(sheet.Front)} / {_sides.Of(sheet.Back)}";
    }
}
