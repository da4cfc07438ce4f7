using System.Text.Json.Nodes;

namespace TypedIpp.Tool.Plans;

/// <summary>Shows a plan as JSON, with like copies folded.</summary>
internal static class PlanJson
{
    public static JsonObject Of(JobPlan plan) =>
        new() { ["sheets"] = plan.FoldedSheets.ToJsonArray(OfSheet), ["totals"] = OfTotals(plan.Totals) };

    private static JsonObject OfSheet(Sheet sheet) =>
        new()
        {
            ["kind"] = sheet.Kind.ToString(),
            ["document"] = sheet.Document,
            ["copy"] = sheet.Copy,
            ["set"] = sheet.Set,
            ["repeats"] = sheet.Repeats,
            ["media"] = sheet.Media.ToString(),
            ["front"] = sheet.Front?.Cells.ToJsonArray(OfCell),
            ["back"] = sheet.Back?.Cells.ToJsonArray(OfCell),
        };

    private static JsonObject OfCell(SheetCell cell) =>
        new()
        {
            ["document"] = cell.Document,
            ["page"] = cell.Page,
            ["column"] = cell.Column,
            ["row"] = cell.Row,
            ["xShift"] = cell.XShift,
            ["yShift"] = cell.YShift,
        };

    private static JsonObject OfTotals(JobTotals totals) =>
        new()
        {
            ["sheets"] = totals.Sheets,
            ["impressions"] = totals.Impressions,
            ["sets"] = totals.Sets,
            ["media"] = totals.SheetsByMedium.ToJsonArray(OfMediumTotal),
        };

    private static JsonObject OfMediumTotal(KeyValuePair<SheetMedium, long> total) =>
        new() { ["media"] = total.Key.ToString(), ["sheets"] = total.Value };
}
