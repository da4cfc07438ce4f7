using System.CommandLine;
using System.Text.Json.Nodes;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp validate FILE</c></summary>
internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A captured request or reply." };
        var partial = new Option<bool>("--partial")
        {
            Description = "The reply was filtered by requested-attributes, so nothing is missing.",
        };
        var (printer, json) = (Options.Printer(), Options.Json());
        var command = new Command("validate", "Applies the rules to a captured message.")
        {
            file,
            partial,
            printer,
            json,
        };
        var load = LoadedModel.AddOptions(command, terminal);
        command.SetAction(parsed =>
        {
            var (message, model) = (MessageSources.ReadMessage(parsed.GetRequiredValue(file)), load(parsed));
            var options = new IppValidationOptions
            {
                IsPartial = parsed.GetValue(partial),
                Printer = parsed.GetValue(printer) is { } path ? MessageSources.ReadPrinter(path, model) : null,
            };
            return Report(model.Schema.Validate(message, options), parsed.GetValue(json), terminal);
        });
        return command;
    }

    public static int Report(IReadOnlyList<IppViolation> violations, bool asJson, Terminal terminal)
    {
        if (asJson)
            terminal.Print(new JsonObject { ["violations"] = new JsonArray([.. violations.Select(ToJson)]) });
        else
            terminal.Print(violations.Select(violation => $"{SeverityOf(violation)} {violation}"));
        return violations.Count > 0 ? ExitCodes.Findings : ExitCodes.Clean;
    }

    private static string SeverityOf(IppViolation violation) => violation.Severity.ToString().ToLowerInvariant();

    private static JsonObject ToJson(IppViolation violation) =>
        new()
        {
            ["id"] = violation.Id,
            ["severity"] = SeverityOf(violation),
            ["path"] = violation.Path,
            ["message"] = violation.Message,
            ["reference"] = violation.Reference,
            ["status"] = violation.Status,
        };
}
