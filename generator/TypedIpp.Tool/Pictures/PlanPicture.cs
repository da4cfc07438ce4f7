using System.Xml.Linq;
using TypedIpp.Tool.Layout;
using TypedIpp.Tool.Plans;

namespace TypedIpp.Tool.Pictures;

/// <summary>
/// Draws a plan as SVG: its sheets in order and at one scale, with a frame around each set and a title over each run of
/// copies. All lengths are in pixels.
/// </summary>
internal sealed class PlanPicture(PlanOutline outline, SheetWords words, SheetPlacer placer)
{
    // How much is drawn.
    private const int MostSheetsPerSet = 200;
    private const int MostSheets = 2000;
    private const int MostPages = 50_000;

    private const double Width = 960;
    private const double Margin = 20;
    private const double LongestEdge = 130;
    private const double RunGap = 16;
    private const double Gap = 10;
    private const double LineGap = 2;
    private const double LeastNoteWidth = 130;
    private const double LeastSetNoteWidth = 260;

    private const double TitleFont = 14;
    private const double CaptionFont = 12;
    private const double NoteFont = 10;
    private const string SetFill = "#fbfcfd";

    private readonly Dictionary<Sheet, PlacedSheet> _drawn = [];
    private readonly List<Pen> _pens = [Pen.Page];
    private double _scale;

    public XDocument Draw()
    {
        PlaceSheets();
        _scale = LongestEdge / _drawn.Values.Select(sheet => sheet.Size.Height).DefaultIfEmpty(1).Max();

        var legend = new PictureLegend(outline.Plan, words, Width);
        var runs = outline.Runs.Where(run => IsDrawn(run.Groups[0])).Select(DrawRun).ToArray();
        var key = legend.DrawKey(_pens.Distinct(), Notes());
        var whole = Figure.Column([legend.DrawHead(), .. runs, key], RunGap);
        return Svg.Document("Sheet plan", whole.Padded(Margin, Margin));
    }

    private static IEnumerable<SheetCount> SheetsToDraw(SheetGroup group) =>
        group.Before.Concat(group.Inside.Take(MostSheetsPerSet)).Concat(group.After);

    private void PlaceSheets()
    {
        var pages = 0;
        foreach (var counted in outline.Runs.SelectMany(run => run.Groups).SelectMany(SheetsToDraw).Take(MostSheets))
        {
            if (pages > MostPages)
                return;

            var placed = placer.Place(counted.Sheet);
            _drawn.Add(counted.Sheet, placed);
            pages += placed.Front.Length + placed.Back.Length;
        }
    }

    private bool IsDrawn(SheetCount counted) => _drawn.ContainsKey(counted.Sheet);

    private bool IsDrawn(SheetGroup group) => IsDrawn(group.Sheets[0]);

    private IEnumerable<string> Notes()
    {
        if (!outline.Runs.SelectMany(run => run.Groups).SelectMany(SheetsToDraw).All(IsDrawn))
            yield return "The job goes on: only its start is drawn.";

        if (_pens.Contains(Pen.FlipEdge))
            yield return "Each front is above its back.";

        if (!placer.KnowsPageSizes)
            yield return "The pages' sizes are unknown, so each is drawn a little smaller than the finished sheet.";
    }

    private Figure DrawRun(SheetRun run)
    {
        var title = run.Times > 1 ? $"{run.Title} (all of this {run.Times} times)" : run.Title;
        var figures = new List<Figure>();
        for (var index = 0; index < run.Groups.Count && IsDrawn(run.Groups[index]); index++)
        {
            var group = run.Groups[index];
            figures.AddRange(DrawOutsideSets(group.Before));
            if (group.Set is { } set)
                figures.Add(DrawSet(group, set, words.TitleOf(run, index, set)));

            figures.AddRange(DrawOutsideSets(group.After));
        }

        return Figure.Column(
            [Figure.Text(title, TitleFont, Pen.Ink, Width), Figure.Flow(figures, Gap, Width)],
            LineGap
        );
    }

    /// <summary>The padding keeps these sheets level with those in a frame.</summary>
    private IEnumerable<Figure> DrawOutsideSets(IEnumerable<SheetCount> sheets) =>
        sheets.Where(IsDrawn).Select(counted => DrawSheet(counted, set: null).Padded(across: 0, down: Gap));

    private Figure DrawSet(SheetGroup group, SheetSet set, string title)
    {
        var drawn = group.Inside.Where(IsDrawn).ToArray();
        var sheets = Figure.Flow(drawn.Select(counted => DrawSheet(counted, set)), Gap, Width - (2 * Gap));

        var notes = HandlingWords.Of(set).ToList();
        var leftOut = set.SheetCount - drawn.Sum(counted => counted.Count);
        if (leftOut > 0)
            notes.Add($"the last {leftOut} are not drawn");

        var noteWidth = Math.Max(sheets.Width, LeastSetNoteWidth);
        var lines = new List<Figure> { Figure.Text(title, CaptionFont, Pen.Ink, noteWidth) };
        lines.AddRange(notes.Select(note => Figure.Text(note, CaptionFont, Pen.FaintInk, noteWidth)));

        var content = Figure.Column([sheets, Figure.Column(lines, gap: 0)], Gap / 2);
        return content.Padded(Gap, Gap).Framed(SetFill, Pen.Set);
    }

    private Figure DrawSheet(SheetCount counted, SheetSet? set)
    {
        var sheet = counted.Sheet;
        var picture = new SheetPicture(_drawn[sheet], _scale, words);
        _pens.AddRange(picture.Marks.Select(mark => mark.Pen));

        var caption = $"{SheetWords.CaptionOf(counted)}, {words.LetterOf(sheet.Media)}";
        var notes = words
            .MovesOf(sheet)
            .Concat(HandlingWords.Of(sheet, set))
            .Concat(words.Carried.DifferencesOf(sheet));
        var noteLines = notes.Select(note => Figure.Text(note, NoteFont, Pen.FaintInk, LeastNoteWidth));
        return Figure.Column(
            [picture.Draw(), Figure.Text(caption, CaptionFont, Pen.Ink, Width), .. noteLines],
            LineGap
        );
    }
}
