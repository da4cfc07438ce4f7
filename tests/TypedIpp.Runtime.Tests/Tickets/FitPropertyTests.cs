using TypedIpp.Runtime.Tests.Codec;

namespace TypedIpp.Runtime.Tests.Tickets;

public class FitPropertyTests
{
    [SkippableFact]
    public void Random_tickets_fit_each_real_printer()
    {
        var tickets = new RandomTickets(seed: 2);
        var printers = Printers();

        Assert.NotEmpty(printers);
        Assert.All(printers, printer => FitSome(tickets, printer, count: 60));
    }

    [SkippableFact]
    public void A_ticket_that_meets_a_real_constraint_is_settled()
    {
        var count = 0;
        foreach (var printer in Printers())
        {
            foreach (var constraint in (printer.JobConstraintsSupported ?? []).Take(20))
            {
                var ticket = new JobTemplate(FirstValues(constraint.Attributes));
                ticket.Attributes.Remove("resolver-name");
                Fit(ticket, printer);
                count++;
            }
        }

        Assert.InRange(count, 1, int.MaxValue);
    }

    [SkippableFact]
    public async Task Ippeveprinter_takes_fitted_tickets_with_fidelity()
    {
        using var printer = await ReferencePrinter.StartAsync();
        await AssertTakesFittedTicketsAsync(printer.Uri);
    }

    [SkippableFact]
    public async Task Cupsd_takes_fitted_tickets_with_fidelity()
    {
        using var cups = new PrivateCups();
        await cups.StartAsync();
        await AssertTakesFittedTicketsAsync(cups.Uri);
    }

    internal static PrinterAttributes[] Printers()
    {
        var replies = CorpusTests.Replies().SelectMany(bytes => IppMessage.Decode(bytes).GetAll<PrinterAttributes>());
        var profiles = Prerequisites.CorpusFiles("profiles", "*.conf").Select(File.ReadAllText);
        return [.. replies, .. profiles.Select(IppProfile.Parse<PrinterAttributes>)];
    }

    private static IppAttributeCollection FirstValues(IppAttributeCollection listed) =>
        [
            .. listed.Select(attribute => new IppAttribute(
                attribute.Name,
                attribute.Values[0].AsCollection() is { } members
                    ? IppValue.FromCollection(FirstValues(members))
                    : attribute.Values[0]
            )),
        ];

    private static async Task AssertTakesFittedTicketsAsync(Uri uri)
    {
        using var client = new IppClient(uri);
        var question = new GetPrinterAttributesRequest
        {
            Operation = { RequestedAttributes = ["all", "media-col-database"] },
        };
        var printer = (await client.SendAsync(question)).Get<PrinterAttributes>();

        foreach (var ticket in FitSome(new RandomTickets(seed: 3), printer, count: 60))
        {
            var request = new ValidateJobRequest { Operation = { IppAttributeFidelity = true }, Job = ticket };
            var refusal = await Record.ExceptionAsync(async () =>
                Assert.Equal(0, (await client.SendAsync(request)).Code)
            );
            Assert.True(refusal is null, $"{ticket}\n{refusal?.Message}");
        }
    }

    private static JobTemplate[] FitSome(RandomTickets tickets, PrinterAttributes printer, int count)
    {
        var description = printer.Clone();
        var fitted = Enumerable.Range(0, count).Select(_ => Fit(tickets.Next(), printer)).ToArray();

        Assert.True(description.ContentEquals(printer));
        return fitted;
    }

    private static JobTemplate Fit(JobTemplate ticket, PrinterAttributes printer)
    {
        var original = ticket.Clone();

        var fit = ticket.FitTo(printer);

        // A warning that the ticket had, such as for an obsolete attribute, may stay.
        var own = ticket
            .Validate()
            .Where(found => found.Severity != IppSeverity.Error)
            .Select(found => found.Id)
            .ToArray();
        var violations = fit.Ticket.Validate(printer).Where(violation => !own.Contains(violation.Id)).ToArray();
        Assert.True(violations.Length == 0, $"{ticket}\n{fit}\n{string.Join("\n", violations.AsEnumerable())}");
        Assert.True(ticket.ContentEquals(original));

        var names = ticket.Attributes.Concat(fit.Ticket.Attributes).Select(attribute => attribute.Name);
        var changed = names.Where(name => $"{ticket.Attributes[name]}" != $"{fit.Ticket.Attributes[name]}");
        Assert.Equal(
            changed.Distinct().Order(),
            fit.Changes.Select(change => change.Path.Split('.', '[')[0]).Distinct().Order()
        );

        var again = fit.Ticket.FitTo(printer);
        Assert.Empty(again.Changes);
        Assert.Equal(fit.Ticket.ToString(), again.Ticket.ToString());
        return fit.Ticket;
    }
}
