using System.CommandLine;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp dump FILE|URI</c></summary>
internal static class DumpCommand
{
    public static Command Create(Terminal terminal)
    {
        var source = new Argument<string>("FILE|URI")
        {
            Description = "A captured message, or a printer such as ipp://printer.local/ipp/print.",
        };
        var profile = new Option<bool>("--profile")
        {
            Description = "Prints the printer's attributes as a file for IppPrinter.",
        };
        var (json, trust) = (Options.Json(), MessageSources.Trust());
        var command = new Command("dump", "Shows a message, or a printer's attributes.")
        {
            source,
            json,
            profile,
            trust,
        };
        var load = LoadedModel.AddOptions(command, terminal);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                if (parsed.GetValue(json) && parsed.GetValue(profile))
                    throw new MisuseException("Choose either --json or --profile.");

                var name = parsed.GetRequiredValue(source);
                if (MessageSources.AsPrinter(name) is null && !Path.Exists(name))
                {
                    throw new MisuseException(
                        $"There is no file {name}. A printer's URI starts with ipp:// or ipps://."
                    );
                }

                var message = MessageSources.AsPrinter(name) is { } printer
                    ? await MessageSources.AskAsync(printer, parsed.GetValue(trust), cancellation)
                    : MessageSources.ReadMessage(name);
                foreach (var repair in message.Repairs)
                    terminal.Complain($"typed-ipp: {repair}.");

                if (parsed.GetValue(profile))
                {
                    terminal.Output.Write(
                        IppProfile.Format(
                            message.Groups.FirstOrDefault(group => group.Tag == IppGroupTag.Printer)?.Attributes
                                ?? throw MessageSources.NoGroup("The message", IppGroupTag.Printer)
                        )
                    );
                }
                else if (parsed.GetValue(json))
                {
                    terminal.Print(new MessageListing(message, load(parsed)).Json());
                }
                else
                {
                    terminal.Print(new MessageListing(message, load(parsed)).Lines());
                }

                return ExitCodes.Clean;
            }
        );
        return command;
    }
}
