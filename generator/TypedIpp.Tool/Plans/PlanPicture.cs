using System.Xml.Linq;

namespace TypedIpp.Tool.Plans;

/// <summary>Draws a plan as SVG: a row for each run of copies, and each sheet with its front above its back.</summary>
internal sealed class PlanPicture(PlanListing listing)
{
    private const int Margin = 20;
    private const int Slot = 84;
    private const int SheetsPerLine = 10;
    private const int Width = (2 * Margin) + Gutter + (SheetsPerLine * Slot);
    private const int Gutter = 44;
    private const int LongEdge = 68;
    private const int ShortEdge = 48;
    private const int MostSheetsPerRun = 200;
    private const int MostRuns = 100;
    private const int LongestLine = 130;
    private const string Ink = "#1f2933";
    private const string Faint = "#66727f";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<XElement> _parts = [];
    private readonly List<SheetMedium> _media = [.. listing.Plan.Totals.SheetsByMedium.Keys];
    private int _top = Margin;

    public XDocument Draw()
    {
        var totals = listing.Plan.Totals;
        Line($"Total {totals}", 16, Ink);
        foreach (var medium in _media)
            Line($"{LetterOf(medium)}: {totals.SheetsByMedium[medium]} of {medium}", 12, Faint);

        var runs = listing.Runs().ToArray();
        foreach (var run in runs.Take(MostRuns))
            DrawRun(run);
        if (runs.Length > MostRuns)
            Line($"and {runs.Length - MostRuns} more runs", 12, Faint);

        var height = _top + Margin;
        return new(
            new XElement(
                Svg + "svg",
                Attributes(
                    ("width", Width),
                    ("height", height),
                    ("viewBox", $"0 0 {Width} {height}"),
                    ("font-family", "sans-serif")
                ),
                new XElement(Svg + "title", "Sheet plan"),
                Box(0, 0, Width, height, "white", "none"),
                _parts
            )
        );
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

    private static IEnumerable<XAttribute> Attributes(params (string Name, object Value)[] all) =>
        all.Select(one => new XAttribute(one.Name, one.Value is double real ? Math.Round(real, 1) : one.Value));

    private static XElement Box(double x, double y, double width, double height, string fill, string stroke) =>
        new(
            Svg + "rect",
            Attributes(("x", x), ("y", y), ("width", width), ("height", height), ("fill", fill), ("stroke", stroke))
        );

    private static XElement Text(
        double x,
        double y,
        string text,
        double size,
        string colour,
        string anchor = "middle"
    ) =>
        new(
            Svg + "text",
            Attributes(("x", x), ("y", y), ("font-size", size), ("fill", colour), ("text-anchor", anchor)),
            text
        );

    private static bool IsTurned(SheetSide? side) =>
        side?.Orientation is SheetOrientation.Landscape or SheetOrientation.ReverseLandscape;

    private string LetterOf(SheetMedium medium) =>
        _media.IndexOf(medium) is var index && index < 26 ? $"{(char)('A' + index)}" : $"M{index + 1}";

    private void Line(string text, int size, string colour)
    {
        foreach (var part in text.EnumerateRunes().Chunk(LongestLine))
            _parts.Add(Text(Margin, (_top += size + 6) - 6, string.Concat(part), size, colour, "start"));
    }

    private void DrawRun(Run run)
    {
        _top += 14;
        Line(run.Times > 1 ? $"{run.Title} (\u00D7{run.Times})" : run.Title, 14, Ink);
        foreach (var line in run.Sheets.Take(MostSheetsPerRun).Chunk(SheetsPerLine))
        {
            var hasBacks = line.Any(sheet => sheet.Back is not null);
            var (backTop, captionTop) = (_top + LongEdge + 4, _top + ((LongEdge + 4) * (hasBacks ? 2 : 1)));
            _parts.Add(Text(Margin, _top + 38, "front", 11, Faint, "start"));
            if (hasBacks)
                _parts.Add(Text(Margin, backTop + 38, "back", 11, Faint, "start"));

            foreach (
                var (sheet, middle) in line.Select(
                    (sheet, index) => (sheet, Margin + Gutter + (index * Slot) + (Slot / 2))
                )
            )
            {
                DrawSide(sheet, sheet.Front, middle, _top);
                if (hasBacks)
                    DrawSide(sheet, sheet.Back, middle, backTop);
                var count = sheet.Repeats > run.Times ? $" \u00D7{sheet.Repeats / run.Times}" : "";
                _parts.Add(Text(middle, captionTop + 10, $"{PlanListing.NameOf(sheet.Kind)}{count}", 11, Ink));
                _parts.Add(Text(middle, captionTop + 23, LetterOf(sheet.Media), 11, Faint));
            }

            _top = captionTop + 32;
        }

        if (run.Sheets.Count > MostSheetsPerRun)
            Line($"and {run.Sheets.Count - MostSheetsPerRun} more sheets", 12, Faint);
    }

    private void DrawSide(Sheet sheet, SheetSide? side, int middle, int top)
    {
        var (width, height) = IsTurned(side ?? sheet.Front ?? sheet.Back)
            ? (LongEdge, ShortEdge)
            : (ShortEdge, LongEdge);
        var (x, y) = (middle - (width / 2.0), top + ((LongEdge - height) / 2.0));
        _parts.Add(Box(x, y, width, height, ColourOf(sheet.Kind), Ink));
        foreach (var cell in side?.Cells ?? [])
        {
            var (cellWidth, cellHeight, label) = (
                (width - 6.0) / side!.Columns,
                (height - 6.0) / side.Rows,
                listing.Label(cell)
            );
            var (left, upper) = (x + 3 + (cell.Column * cellWidth), y + 3 + (cell.Row * cellHeight));
            var size = Math.Min(14, Math.Min(cellHeight * 0.7, cellWidth * 1.4 / label.Length));
            _parts.Add(Box(left, upper, cellWidth, cellHeight, "none", "#9aa5b1"));
            _parts.Add(Text(left + (cellWidth / 2), upper + (cellHeight / 2) + (size * 0.35), label, size, Ink));
        }
    }
}
