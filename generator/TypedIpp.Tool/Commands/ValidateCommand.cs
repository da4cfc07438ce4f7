using System.CommandLine;
using TypedIpp.Tool.Messages;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp validate FILE</c></summary>
internal sealed class ValidateCommand(Terminal terminal)
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A captured request or reply, or a ticket or printer in JSON.",
    };
    private readonly Option<bool> _partial = new("--partial")
    {
        Description = "The reply was filtered by requested-attributes, so nothing is missing.",
    };
    private readonly Option<string> _printer = Options.Printer();
    private readonly Option<bool> _json = Options.Json();
    private readonly ModelOptions _model = new(terminal);

    public Command Create()
    {
        var command = new Command("validate", "Applies the rules to a captured message, or to JSON.")
        {
            _file,
            _partial,
            _printer,
            _json,
            _model.Tables,
            _model.Include,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(_file);
        var message = JsonFiles.IsJson(path) ? null : MessageFiles.ReadMessage(path);
        var model = _model.Load(parsed);
        var options = new IppValidationOptions
        {
            IsPartial = parsed.GetValue(_partial),
            Printer = MessageFiles.ReadPrinter(parsed.GetValue(_printer), model),
        };

        var violations = message is null
            ? JsonFiles.ReadTicketOrPrinter(path, model).Validate(options)
            : model.Schema.Validate(message, options);
        ViolationReport.Print(violations, parsed.GetValue(_json), terminal);
        return violations.Count > 0 ? ExitCodes.Findings : ExitCodes.Clean;
    }
}
