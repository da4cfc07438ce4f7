using System.Xml.Linq;

namespace TypedIpp.Tool.Plans;

/// <summary>
/// Draws a plan as SVG: a row for each run of copies, and each sheet with its front above its back.
/// All lengths are in pixels.
/// </summary>
internal sealed class PlanPicture(PlanOutline outline)
{
    // How much is drawn.
    private const int MostRuns = 100;
    private const int MostSheetsPerRun = 200;
    private const int SheetsPerRow = 10;
    private const int CharactersPerLine = 130;
    private const int LettersInAlphabet = 26;

    // From left to right.
    private const int Margin = 20;
    private const int SideLabelWidth = 44;
    private const int SheetColumnWidth = 84;
    private const int Width = Margin + SideLabelWidth + (SheetsPerRow * SheetColumnWidth) + Margin;

    // From top to bottom. A baseline is measured from the top of its side, or of the captions.
    private const int LineGap = 6;
    private const int RunGap = 14;
    private const int SideHeight = LongEdge + 4;
    private const int SideLabelBaseline = 38;
    private const int KindBaseline = 10;
    private const int MediumBaseline = 23;
    private const int CaptionsHeight = 32;

    // One side of a sheet.
    private const int LongEdge = 68;
    private const int ShortEdge = 48;
    private const double SheetPadding = 3;

    // A page's number in its cell.
    private const double LargestPageFont = 14;
    private const double FontPerCellHeight = 0.7;
    private const double FontPerCharacterWidth = 1.4;
    private const double CentreToBaselinePerFont = 0.35;

    private const char TimesSign = '\u00D7';
    private const string Ink = "#1f2933";
    private const string FaintInk = "#66727f";
    private const string CellBorder = "#9aa5b1";

    private static readonly TextStyle TotalStyle = new(Size: 16, Ink, Anchor: "start");
    private static readonly TextStyle RunTitleStyle = new(Size: 14, Ink, Anchor: "start");
    private static readonly TextStyle NoteStyle = new(Size: 12, FaintInk, Anchor: "start");
    private static readonly TextStyle SideLabelStyle = new(Size: 11, FaintInk, Anchor: "start");
    private static readonly TextStyle KindStyle = new(Size: 11, Ink, Anchor: "middle");
    private static readonly TextStyle MediumStyle = new(Size: 11, FaintInk, Anchor: "middle");

    private readonly SvgCanvas _canvas = new();
    private readonly List<SheetMedium> _media = [.. outline.Plan.Totals.SheetsByMedium.Keys];

    /// <summary>Where the next line of text or row of sheets starts.</summary>
    private double _top = Margin;

    public XDocument Draw()
    {
        var totals = outline.Plan.Totals;
        WriteLine($"Total {totals}", TotalStyle);
        foreach (var medium in _media)
            WriteLine($"{LetterOf(medium)}: {totals.SheetsByMedium[medium]} of {medium}", NoteStyle);

        var runs = outline.Runs().ToArray();
        foreach (var run in runs.Take(MostRuns))
            DrawRun(run);

        if (runs.Length > MostRuns)
            WriteLine($"and {runs.Length - MostRuns} more runs", NoteStyle);

        var height = (int)_top + Margin;
        return _canvas.ToDocument("Sheet plan", Width, height);
    }

    /// <summary>The short name by which the captions refer to a medium: A to Z, then M27 and so on.</summary>
    private string LetterOf(SheetMedium medium)
    {
        var index = _media.IndexOf(medium);
        if (index >= LettersInAlphabet)
            return $"M{index + 1}";

        var letter = (char)('A' + index);
        return letter.ToString();
    }

    /// <summary>Writes text at the left margin, and wraps it if it is long.</summary>
    private void WriteLine(string text, TextStyle style)
    {
        foreach (var characters in text.EnumerateRunes().Chunk(CharactersPerLine))
        {
            var baseline = _top + style.Size;
            _canvas.DrawText(string.Concat(characters), Margin, baseline, style);
            _top = baseline + LineGap;
        }
    }

    private void DrawRun(SheetRun run)
    {
        var title = run.Title;
        if (run.Times > 1)
            title += $" ({TimesSign}{run.Times})";

        _top += RunGap;
        WriteLine(title, RunTitleStyle);
        foreach (var row in run.Sheets.Take(MostSheetsPerRun).Chunk(SheetsPerRow))
            DrawRow(row, run);

        if (run.Sheets.Count > MostSheetsPerRun)
            WriteLine($"and {run.Sheets.Count - MostSheetsPerRun} more sheets", NoteStyle);
    }

    private void DrawRow(Sheet[] sheets, SheetRun run)
    {
        var hasBacks = sheets.Any(sheet => sheet.Back is not null);
        var frontTop = _top;
        var backTop = frontTop + SideHeight;
        var captionsTop = hasBacks ? backTop + SideHeight : backTop;

        _canvas.DrawText("front", Margin, frontTop + SideLabelBaseline, SideLabelStyle);
        if (hasBacks)
            _canvas.DrawText("back", Margin, backTop + SideLabelBaseline, SideLabelStyle);

        var centre = Margin + SideLabelWidth + (SheetColumnWidth / 2);
        foreach (var sheet in sheets)
        {
            DrawSide(sheet, sheet.Front, centre, frontTop);
            if (hasBacks)
                DrawSide(sheet, sheet.Back, centre, backTop);

            _canvas.DrawText(run.CaptionOf(sheet, TimesSign), centre, captionsTop + KindBaseline, KindStyle);
            _canvas.DrawText(LetterOf(sheet.Media), centre, captionsTop + MediumBaseline, MediumStyle);
            centre += SheetColumnWidth;
        }

        _top = captionsTop + CaptionsHeight;
    }

    private void DrawSide(Sheet sheet, SheetSide? side, double centre, double top)
    {
        // A blank side is turned like the other side of its sheet.
        var paper = PaperOf(side ?? sheet.Front ?? sheet.Back, centre, top);
        _canvas.DrawBox(paper, fill: ColourOf(sheet.Kind), stroke: Ink);
        if (side is null)
            return;

        var cellWidth = (paper.Width - (2 * SheetPadding)) / side.Columns;
        var cellHeight = (paper.Height - (2 * SheetPadding)) / side.Rows;
        foreach (var cell in side.Cells)
        {
            var cellLeft = paper.Left + SheetPadding + (cell.Column * cellWidth);
            var cellTop = paper.Top + SheetPadding + (cell.Row * cellHeight);
            DrawPage(outline.LabelOf(cell), new Box(cellLeft, cellTop, cellWidth, cellHeight));
        }
    }

    private void DrawPage(string label, Box cell)
    {
        var sizeByHeight = cell.Height * FontPerCellHeight;
        var sizeByWidth = cell.Width * FontPerCharacterWidth / label.Length;
        var size = Math.Min(LargestPageFont, Math.Min(sizeByHeight, sizeByWidth));
        var centre = cell.Left + (cell.Width / 2);
        var baseline = cell.Top + (cell.Height / 2) + (size * CentreToBaselinePerFont);

        _canvas.DrawBox(cell, fill: "none", stroke: CellBorder);
        _canvas.DrawText(label, centre, baseline, new TextStyle(size, Ink, Anchor: "middle"));
    }

    /// <summary>The outline of a side. One that lies on its long edge is centred on those that stand.</summary>
    private static Box PaperOf(SheetSide? side, double centre, double top)
    {
        var isLandscape = side?.Orientation is SheetOrientation.Landscape or SheetOrientation.ReverseLandscape;
        if (!isLandscape)
            return new Box(centre - (ShortEdge / 2.0), top, Width: ShortEdge, Height: LongEdge);

        var spaceAbove = (LongEdge - ShortEdge) / 2.0;
        return new Box(centre - (LongEdge / 2.0), top + spaceAbove, Width: LongEdge, Height: ShortEdge);
    }

    private static string ColourOf(SheetKind kind) =>
        kind switch
        {
            SheetKind.JobSheet => "#cbd2d9",
            SheetKind.Separator => "#fce588",
            SheetKind.FrontCover => "#9fd3f5",
            SheetKind.BackCover => "#c4c6fa",
            SheetKind.Insert => "#b5e8c3",
            SheetKind.Accounting => "#ffd0a1",
            SheetKind.Error => "#ffb8b8",
            _ => "white",
        };
}
