using System.Text.Json.Nodes;

namespace TypedIpp.Tool.Plans;

/// <summary>Sheets that come out together, and how often they do.</summary>
internal sealed record Run(string Title, long Times, IReadOnlyList<Sheet> Sheets);

/// <summary>Shows a plan, with like copies folded, as lines for people or as JSON.</summary>
internal sealed class PlanListing(JobPlan plan, bool namesDocuments)
{
    public JobPlan Plan => plan;

    public static string NameOf(SheetKind kind) =>
        kind switch
        {
            SheetKind.JobSheet => "job sheet",
            SheetKind.FrontCover => "front cover",
            SheetKind.BackCover => "back cover",
            _ => kind.ToString().ToLowerInvariant(),
        };

    /// <summary>A page's number, after its document's if the job has several.</summary>
    public string Label(SheetCell cell) => namesDocuments ? $"{cell.Document}.{cell.Page}" : $"{cell.Page}";

    /// <summary>The job's sheets, cut wherever the copies that they stand for change.</summary>
    public IEnumerable<Run> Runs()
    {
        var sheets = plan.FoldedSheets.ToArray();

        // An insert's count is in its Repeats too, so only the other sheets of a set tell how many copies there are.
        var times = sheets
            .Where(sheet => sheet.Set > 0 && sheet.Kind != SheetKind.Insert)
            .GroupBy(sheet => sheet.Copy)
            .ToDictionary(copy => copy.Key, copy => copy.First().Repeats);
        var owners = sheets
            .Select((sheet, index) => sheet.Kind == SheetKind.Separator ? OwnerOfSeparator(sheets, index) : sheet)
            .ToArray();
        for (int start = 0, end; start < sheets.Length; start = end)
        {
            var key = KeyOf(owners[start]);
            for (end = start; end < sheets.Length && KeyOf(owners[end]) == key; )
                end++;

            var count = times.GetValueOrDefault(key.Copy, 1);
            var copies =
                count == 1
                    ? $"Copy {key.Copy}"
                    : $"Copies {key.Copy} to {key.Copy + count - 1}{(plan.JobCollationType == JobCollation.UncollatedSheets ? ", of each sheet in turn" : "")}";
            yield return new Run(
                key.Copy == 0 ? "Job"
                    : key.Document > 0 ? $"{copies} of document {key.Document}"
                    : copies,
                count,
                sheets[start..end]
            );
        }
    }

    public IEnumerable<string> Lines()
    {
        string Pages(SheetSide? side) =>
            side is null
                ? "-"
                : string.Join(" ", side.Cells.Select(Label))
                    + (side is { XShift: 0, YShift: 0 } ? "" : $" (shift {side.XShift},{side.YShift})");
        string Content(Sheet sheet) =>
            sheet.Front is null && sheet.Back is null ? "" : $"{Pages(sheet.Front)} / {Pages(sheet.Back)}";

        var width = plan.FoldedSheets.Select(sheet => Content(sheet).Length).DefaultIfEmpty().Max();
        foreach (var run in Runs())
        {
            yield return $"{run.Title}:";
            foreach (var sheet in run.Sheets)
                yield return $"  {NameOf(sheet.Kind) + (sheet.Repeats > run.Times ? $" x{sheet.Repeats / run.Times}" : ""), -12} {Content(sheet).PadRight(width)}  {sheet.Media}";
        }

        yield return $"Total {plan.Totals}";
        foreach (var (medium, count) in plan.Totals.SheetsByMedium)
            yield return $"  {count} of {medium}";
    }

    public JsonObject Json() =>
        new()
        {
            ["sheets"] = new JsonArray([
                .. plan.FoldedSheets.Select(sheet => new JsonObject
                {
                    ["kind"] = sheet.Kind.ToString(),
                    ["document"] = sheet.Document,
                    ["copy"] = sheet.Copy,
                    ["set"] = sheet.Set,
                    ["repeats"] = sheet.Repeats,
                    ["media"] = sheet.Media.ToString(),
                    ["front"] = Json(sheet.Front),
                    ["back"] = Json(sheet.Back),
                }),
            ]),
            ["totals"] = new JsonObject
            {
                ["sheets"] = plan.Totals.Sheets,
                ["impressions"] = plan.Totals.Impressions,
                ["sets"] = plan.Totals.Sets,
                ["media"] = new JsonArray([
                    .. plan.Totals.SheetsByMedium.Select(entry => new JsonObject
                    {
                        ["media"] = entry.Key.ToString(),
                        ["sheets"] = entry.Value,
                    }),
                ]),
            },
        };

    private static JsonArray? Json(SheetSide? side) =>
        side is null
            ? null
            : new([
                .. side.Cells.Select(cell => new JsonObject
                {
                    ["document"] = cell.Document,
                    ["page"] = cell.Page,
                    ["column"] = cell.Column,
                    ["row"] = cell.Row,
                    ["xShift"] = cell.XShift,
                    ["yShift"] = cell.YShift,
                }),
            ]);

    /// <summary>A separator is repeated with the set after it, unless separators end sets: then the job's last one follows a set.</summary>
    private static Sheet OwnerOfSeparator(Sheet[] sheets, int index)
    {
        var endsSets =
            sheets[Array.FindLastIndex(sheets, sheet => sheet.Set > 0 || sheet.Kind == SheetKind.Separator)].Kind
            == SheetKind.Separator;
        return endsSets && index > 0 && sheets[index - 1].Set > 0 ? sheets[index - 1] : sheets[index + 1];
    }

    private (int Copy, int Document) KeyOf(Sheet sheet) =>
        (
            sheet.Copy,
            sheet.Copy > 0 && namesDocuments && plan.JobCollationType == JobCollation.UncollatedDocuments
                ? sheet.Document
                : 0
        );
}
