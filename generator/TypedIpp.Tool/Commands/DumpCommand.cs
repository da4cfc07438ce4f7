using System.CommandLine;
using TypedIpp.Core.Text;
using TypedIpp.Tool.Messages;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp dump FILE|URI</c></summary>
internal sealed class DumpCommand(Terminal terminal)
{
    private readonly Argument<string> _source = new("FILE|URI")
    {
        Description = "A captured message, or a printer such as ipp://printer.local/ipp/print.",
    };
    private readonly Option<bool> _json = Options.Json();
    private readonly Option<bool> _profile = new("--profile")
    {
        Description = "Prints the printer's attributes as a file for IppPrinter.",
    };
    private readonly Option<string> _trust = new("--trust")
    {
        Description = "The SHA-256 fingerprint of the printer's self-signed certificate.",
    };
    private readonly ModelOptions _model = new(terminal);

    public Command Create()
    {
        var command = new Command("dump", "Shows a message, or a printer's attributes.")
        {
            _source,
            _json,
            _profile,
            _trust,
            _model.Tables,
            _model.Include,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var asJson = parsed.GetValue(_json);
        var asProfile = parsed.GetValue(_profile);
        if (asJson && asProfile)
            throw new MisuseException("Choose either --json or --profile.");

        var model = new Lazy<LoadedModel>(() => _model.Load(parsed));
        try
        {
            Print(await GetMessageAsync(parsed, model, cancellation), parsed, model);
            return ExitCodes.Clean;
        }
        catch (IppStatusException refusal) when (IppDescriptionQuery.HasDescription(refusal.Reply))
        {
            terminal.PrintError($"typed-ipp: {refusal.Message}");
            Print(refusal.Reply, parsed, model);
            return ExitCodes.Findings;
        }
    }

    private void Print(IppMessage message, ParseResult parsed, Lazy<LoadedModel> model)
    {
        foreach (var repair in message.Repairs)
            terminal.PrintError($"typed-ipp: {repair}.");

        if (parsed.GetValue(_profile))
            PrintProfile(message);
        else if (parsed.GetValue(_json))
            terminal.Print(MessageJson.Of(message, model.Value));
        else
            terminal.Print(MessageText.Of(message, model.Value));
    }

    private async Task<IppMessage> GetMessageAsync(
        ParseResult parsed,
        Lazy<LoadedModel> model,
        CancellationToken cancellation
    )
    {
        var source = parsed.GetRequiredValue(_source);
        if (source.Contains("://") && Uri.TryCreate(source, UriKind.Absolute, out var printer))
        {
            using var query = new PrinterQuery(printer, parsed.GetValue(_trust), model.Value, terminal);
            return await query.GetAttributesAsync(cancellation);
        }

        if (source.Contains("://") && !Path.Exists(source))
        {
            var shown = Masking.WithoutPassword(source);
            throw new MisuseException($"{shown} is not a valid URI. Check its host and port.");
        }

        if (!Path.Exists(source))
            throw new MisuseException($"There is no file {source}. A printer's URI starts with ipp:// or ipps://.");

        return MessageFiles.ReadMessage(source);
    }

    private void PrintProfile(IppMessage message)
    {
        var attributes = MessageFiles.AttributesOf(message, IppGroupTag.Printer, source: "The message");
        terminal.Output.Write(IppProfile.Format(attributes));
    }
}
