using TypedIpp.Tool.Layout;

namespace TypedIpp.Tool.Plans;

/// <summary>The words that the listing and the picture share.</summary>
internal sealed class SheetWords(JobPlan plan, bool hasSeveralDocuments, CarriedWords carried)
{
    private const int LettersInAlphabet = 26;
    private const double PointsPerMillimetre = Extent.PointsPerIppUnit * 100;

    private readonly Dictionary<SheetMedium, string> _letters = plan
        .Totals.SheetsByMedium.Keys.Select((medium, index) => (Medium: medium, Letter: LetterAt(index)))
        .ToDictionary(entry => entry.Medium, entry => entry.Letter);

    public CarriedWords Carried => carried;

    /// <summary>Whether neither the ticket nor a printer's attributes say what the medium is.</summary>
    public static bool IsDefault(SheetMedium medium) => medium.Name is null && medium.Members is null;

    /// <summary>Such as "210 x 297 mm".</summary>
    public static string SizeOf(Extent size) =>
        $"{size.Width / PointsPerMillimetre:0} x {size.Height / PointsPerMillimetre:0} mm";

    public static string KindOf(Sheet sheet) =>
        sheet.Kind switch
        {
            SheetKind.FrontCover or SheetKind.BackCover when sheet.HasFold => "wrap cover",
            SheetKind.FrontCover => "front cover",
            SheetKind.BackCover => "back cover",
            SheetKind.JobSheet => "job sheet",
            SheetKind.Accounting => "accounting sheet",
            SheetKind.Error => "error sheet",
            _ => sheet.Kind.ToString().ToLowerInvariant(),
        };

    /// <summary>What a sheet is, and how many of it come in a row if that is several, as in "insert x3".</summary>
    public static string CaptionOf(SheetCount counted) =>
        counted.Count == 1 ? KindOf(counted.Sheet) : $"{KindOf(counted.Sheet)} x{counted.Count}";

    /// <summary>The short name by which a sheet refers to its medium.</summary>
    public string LetterOf(SheetMedium medium) => _letters[medium];

    public string LegendOf(SheetMedium medium)
    {
        var name = IsDefault(medium) ? "the printer's default medium" : medium.ToString();
        return $"{LetterOf(medium)}: {plan.Totals.SheetsByMedium[medium]} of {name}";
    }

    /// <summary>A page's number, after its document's if the job has several.</summary>
    public string LabelOf(int document, int page) => hasSeveralDocuments ? $"{document}.{page}" : $"{page}";

    /// <summary>Such as "Set 2 of 3: 5 sheets of document 2".</summary>
    /// <param name="run">The run that has the set.</param>
    /// <param name="index">The set's place in it, from 0.</param>
    /// <param name="set">The set.</param>
    public string TitleOf(SheetRun run, int index, SheetSet set)
    {
        var name = run.Groups.Count == 1 ? "Set" : $"Set {index + 1} of {run.Groups.Count}";
        var sheets = set.SheetCount == 1 ? "1 sheet" : $"{set.SheetCount} sheets";
        if (!hasSeveralDocuments)
            return $"{name}: {sheets}";

        var noun = set.Documents.Count == 1 ? "document" : "documents";
        return $"{name}: {sheets} of {noun} {string.Join(", ", set.Documents)}";
    }

    /// <summary>The positions and shifts of a sheet's pages, such as "front: shift 50, 0 mm".</summary>
    public IEnumerable<string> MovesOf(Sheet sheet) =>
        MovesOf(sheet.Front, "front").Concat(MovesOf(sheet.Back, "back"));

    /// <summary>A to Z, then M27 and so on.</summary>
    private static string LetterAt(int index) => index < LettersInAlphabet ? $"{(char)('A' + index)}" : $"M{index + 1}";

    private static string MoveOf(SheetCell cell)
    {
        var words = new List<string>();
        if (cell.XImagePosition != LayoutNames.None)
            words.Add($"x {cell.XImagePosition}");

        if (cell.YImagePosition != LayoutNames.None)
            words.Add($"y {cell.YImagePosition}");

        if (cell.XShift != 0 || cell.YShift != 0)
            words.Add($"shift {HandlingWords.Millimetres(cell.XShift)}, {HandlingWords.Millimetres(cell.YShift)} mm");

        return string.Join(", ", words);
    }

    /// <summary>Names the side if all its pages move alike, and else the pages.</summary>
    private IEnumerable<string> MovesOf(SheetSide? side, string sideName)
    {
        var alike = (side?.Cells ?? []).GroupBy(MoveOf).ToArray();
        foreach (var cells in alike.Where(group => group.Key.Length > 0))
        {
            var pages = cells.Select(cell => LabelOf(cell.Document, cell.Page)).Distinct();
            var subject = alike.Length == 1 ? sideName : $"page {string.Join(" ", pages)}";
            yield return $"{subject}: {cells.Key}";
        }
    }
}
