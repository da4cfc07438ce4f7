using System.Text.Json.Nodes;

namespace TypedIpp.Tool.Messages;

/// <summary>Prints the rules that a message or ticket breaks. A file has no C#, so only IPP's names appear.</summary>
internal static class ViolationReport
{
    public static void Print(IReadOnlyList<IppViolation> violations, bool asJson, Terminal terminal)
    {
        if (asJson)
            terminal.Print(new JsonObject { ["violations"] = violations.ToJsonArray(ToJson) });
        else
            terminal.Print(violations.Select(ToLine));
    }

    private static string ToLine(IppViolation violation)
    {
        var place = $"{violation.Id} {violation.Path}".TrimEnd();
        return $"{SeverityOf(violation)} {place}: {violation.StatusMessage}";
    }

    private static JsonObject ToJson(IppViolation violation) =>
        new()
        {
            ["id"] = violation.Id,
            ["severity"] = SeverityOf(violation),
            ["path"] = violation.Path,
            ["message"] = violation.StatusMessage,
            ["reference"] = violation.Reference,
            ["status"] = violation.Status,
        };

    private static string SeverityOf(IppViolation violation) => violation.Severity.ToString().ToLowerInvariant();
}
