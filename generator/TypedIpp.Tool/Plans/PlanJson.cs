using System.Text.Json.Nodes;
using TypedIpp.Tool.Layout;
using TypedIpp.Tool.Proofs;

namespace TypedIpp.Tool.Plans;

/// <summary>Shows a plan as JSON, with like copies folded.</summary>
internal static class PlanJson
{
    public static JsonObject Of(JobPlan plan, CarriedWords carried, WrittenProof? proof) =>
        new()
        {
            ["sheets"] = plan.FoldedSheets.ToJsonArray(sheet => OfSheet(sheet, carried)),
            ["totals"] = OfTotals(plan.Totals),
            ["sets"] = plan.FoldedSets.ToJsonArray(OfSet),
            ["notices"] = plan.Notices.ToJsonArray(OfNotice),
            ["carried"] = carried.UsualAsJson(),
            ["proof"] = proof is null ? null : OfProof(proof),
        };

    private static JsonObject OfProof(WrittenProof proof) =>
        new()
        {
            ["file"] = proof.Path,
            ["pages"] = proof.PageCount,
            ["sides"] = proof.Sides,
        };

    private static JsonObject? SizeOf(SheetMedium medium) =>
        medium.Size is { } size ? new() { ["width"] = size.Width, ["length"] = size.Length } : null;

    private static JsonObject OfSheet(Sheet sheet, CarriedWords carried) =>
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
            ["flipEdge"] = sheet.FlipEdge.ToString(),
            ["hasFold"] = sheet.HasFold,
            ["isProof"] = sheet.IsProof,
            ["finishings"] = sheet.Finishings.ToJsonArray(OfFinishing),
            ["outputBin"] = sheet.OutputBin,
            ["isFaceUp"] = sheet.IsFaceUp,
            ["mediaSize"] = SizeOf(sheet.Media),
            ["mediaColor"] = Tint.NameOf(sheet.Media),
            ["carried"] = carried.AsJson(sheet.Carried),
        };

    private static JsonObject OfSet(SheetSet set) =>
        new()
        {
            ["set"] = set.Number,
            ["copy"] = set.Copy,
            ["repeats"] = set.Repeats,
            ["documents"] = set.Documents.ToJsonArray(document => document),
            ["sheets"] = set.SheetCount,
            ["finishings"] = set.Finishings.ToJsonArray(OfFinishing),
            ["subsets"] = set.Subsets.ToJsonArray(OfSubset),
            ["outputBin"] = set.OutputBin,
            ["isFaceUp"] = set.IsFaceUp,
        };

    private static JsonObject OfSubset(SheetSubset subset) =>
        new()
        {
            ["firstSheet"] = subset.FirstSheet,
            ["sheets"] = subset.SheetCount,
            ["finishing"] = OfFinishing(subset.Finishing),
        };

    private static JsonObject OfFinishing(SheetFinishing finishing) =>
        new()
        {
            ["kind"] = finishing.Kind.ToString(),
            ["name"] = finishing.Name,
            ["place"] = finishing.Place.ToString(),
            ["count"] = finishing.Count,
            ["offset"] = finishing.Offset,
            ["locations"] = finishing.Locations.ToJsonArray(location => location),
            ["angle"] = finishing.Angle,
            ["isForJob"] = finishing.IsForJob,
        };

    private static JsonObject OfNotice(PlanNotice notice) =>
        new() { ["attribute"] = notice.Attribute, ["message"] = notice.Message };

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
        new()
        {
            ["media"] = total.Key.ToString(),
            ["sheets"] = total.Value,
            ["mediaSize"] = SizeOf(total.Key),
            ["mediaColor"] = Tint.NameOf(total.Key),
        };
}
