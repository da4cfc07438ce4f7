using System.CommandLine;
using System.Globalization;
using TypedIpp.Tool.Messages;
using TypedIpp.Tool.Plans;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp plan TICKET --pages 3,3</c></summary>
internal sealed class PlanCommand(Terminal terminal)
{
    private const string Description =
        "Shows the sheets that a ticket makes, with repeated sets folded, and their totals.";
    private const int MostPages = 1_000_000;

    private readonly Argument<string> _ticket = new("TICKET")
    {
        Description = "JSON, ATTR text or a captured request.",
    };
    private readonly Option<string> _pages = new("--pages")
    {
        Description = "The page count of each document, such as 3,3.",
        Required = true,
    };
    private readonly Option<string> _svg = new("--svg") { Description = "Also draws the sheets into this file." };
    private readonly Option<string> _printer = Options.Printer();
    private readonly Option<bool> _json = Options.Json();
    private readonly ModelOptions _model = new(terminal);

    public Command Create()
    {
        var command = new Command("plan", Description)
        {
            _ticket,
            _pages,
            _svg,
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
        var ticketPath = parsed.GetRequiredValue(_ticket);
        var printerPath = parsed.GetValue(_printer);
        var svgPath = parsed.GetValue(_svg);
        var asJson = parsed.GetValue(_json);
        if (svgPath is not null && string.IsNullOrWhiteSpace(svgPath))
            throw new MisuseException("--svg takes the name of a file.");
        if (IsSameFile(svgPath, ticketPath) || IsSameFile(svgPath, printerPath))
            throw new MisuseException($"--svg would overwrite {svgPath}, which is an input.");

        var pageCounts = ParsePageCounts(parsed.GetRequiredValue(_pages));
        var model = _model.Load(parsed);
        var ticket = MessageFiles.ReadTicket(ticketPath, model);
        var printer = MessageFiles.ReadPrinter(printerPath, model);

        var violations = ticket.Validate(new IppValidationOptions { Printer = printer });
        if (violations.Any(violation => violation.Severity == IppSeverity.Error))
        {
            ViolationReport.Print(violations, asJson, terminal);
            return ExitCodes.Findings;
        }

        terminal.PrintErrors(violations.Select(violation => $"warning {violation}"));
        WarnOfUnknownAttributes(ticket, model);

        var plan = MakePlan(ticket, printer, pageCounts);
        var outline = new PlanOutline(plan, hasSeveralDocuments: pageCounts.Length > 1);
        if (svgPath is not null)
            new PlanPicture(outline).Draw().Save(svgPath);

        if (asJson)
            terminal.Print(PlanJson.Of(plan));
        else
            terminal.Print(new PlanText(outline).Lines());

        return ExitCodes.Clean;
    }

    private void WarnOfUnknownAttributes(IppView ticket, LoadedModel model)
    {
        foreach (var attribute in ticket.Attributes)
        {
            if (model.Knows(IppGroupTag.Job, attribute))
                continue;

            terminal.PrintError(
                $"typed-ipp: \"{attribute.Name}\" is no job attribute in the tables, and has no effect on the plan."
            );
        }
    }

    private static JobPlan MakePlan(IppView ticket, IppView? printer, int[] pageCounts)
    {
        if (printer is null)
            return JobPlan.For(ticket, pageCounts);

        return JobPlan.For(ticket, printer, pageCounts);
    }

    private static bool IsSameFile(string? first, string? second)
    {
        if (string.IsNullOrWhiteSpace(first) || string.IsNullOrWhiteSpace(second))
            return false;

        return Path.GetFullPath(first) == Path.GetFullPath(second);
    }

    private static int[] ParsePageCounts(string list)
    {
        var counts = new List<int>();
        foreach (var text in list.Split(',', StringSplitOptions.TrimEntries))
        {
            if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
                throw BadPageCounts(list);

            counts.Add(count);
        }

        var total = counts.Sum(count => (long)count);
        if (total > MostPages)
            throw BadPageCounts(list);

        return counts.ToArray();
    }

    private static MisuseException BadPageCounts(string list) =>
        new(
            $"--pages is \"{list}\"; it takes a whole number for each document, such as 3,3, "
                + $"and {MostPages} pages at most."
        );
}
