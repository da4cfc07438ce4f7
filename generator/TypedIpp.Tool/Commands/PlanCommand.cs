using System.CommandLine;
using System.Globalization;
using TypedIpp.Tool.Plans;

namespace TypedIpp.Tool.Commands;

/// <summary><c>typed-ipp plan TICKET --pages 3,3</c></summary>
internal static class PlanCommand
{
    public static Command Create(Terminal terminal)
    {
        var ticket = new Argument<string>("TICKET") { Description = "A captured request, or ATTR text." };
        var pages = new Option<string>("--pages")
        {
            Description = "The page count of each document, such as 3,3.",
            Required = true,
        };
        var svg = new Option<string>("--svg") { Description = "Also draws the sheets into this file." };
        var (printer, json) = (Options.Printer(), Options.Json());
        var command = new Command(
            "plan",
            "Shows the sheets that a ticket makes, with repeated sets folded, and their totals."
        )
        {
            ticket,
            pages,
            svg,
            printer,
            json,
        };
        var load = LoadedModel.AddOptions(command, terminal);
        command.SetAction(parsed =>
        {
            if (
                parsed.GetValue(svg) is { } target
                && new[] { parsed.GetValue(ticket), parsed.GetValue(printer) }
                    .OfType<string>()
                    .Select(Path.GetFullPath)
                    .Contains(Path.GetFullPath(target))
            )
            {
                throw new MisuseException($"--svg would overwrite {target}, which is an input.");
            }

            var (counts, model) = (PageCounts(parsed.GetRequiredValue(pages)), load(parsed));
            var job = MessageSources.ReadView(parsed.GetRequiredValue(ticket), IppGroupTag.Job, model.Ticket);
            var defaults = parsed.GetValue(printer) is { } path ? MessageSources.ReadPrinter(path, model) : null;
            var violations = job.Validate(new IppValidationOptions { Printer = defaults });
            if (violations.Any(violation => violation.Severity == IppSeverity.Error))
                return ValidateCommand.Report(violations, parsed.GetValue(json), terminal);

            foreach (var violation in violations)
                terminal.Complain($"warning {violation}");
            foreach (
                var attribute in job.Attributes.Where(attribute =>
                    model.Schema.Describe(IppGroupTag.Job, attribute.Name) is null
                )
            )
            {
                terminal.Complain(
                    $"typed-ipp: \"{attribute.Name}\" is no job attribute in the tables, and has no effect on the plan."
                );
            }

            var listing = new PlanListing(
                defaults is null ? JobPlan.For(job, counts) : JobPlan.For(job, defaults, counts),
                counts.Length > 1
            );
            if (parsed.GetValue(svg) is { } picture)
                new PlanPicture(listing).Draw().Save(picture);
            if (parsed.GetValue(json))
                terminal.Print(listing.Json());
            else
                terminal.Print(listing.Lines());
            return ExitCodes.Clean;
        });
        return command;
    }

    private static int[] PageCounts(string list)
    {
        const int MostPages = 1_000_000;
        var counts = list.Split(',')
            .Select(text =>
                int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : -1
            )
            .ToArray();
        return counts.Min() >= 0 && counts.Sum(count => (long)count) <= MostPages
            ? counts
            : throw new MisuseException(
                $"--pages is \"{list}\"; it takes a whole number for each document, such as 3,3, and {MostPages} pages at most."
            );
    }
}
