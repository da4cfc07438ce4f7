using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Schema;
using TypedIpp.Tickets;
using TypedIpp.Validation;

namespace TypedIpp.Production;

/// <summary>Finds settings that the printer's constraints forbid together (PWG 5100.13 §6.5.5).</summary>
internal sealed class Conflicts(Shape job, IppView? printer)
{
    private const string Consequence = "It would change or refuse the job; the plan follows the ticket.";

    private readonly AttributeMerger _merger = new(job);

    public IEnumerable<PlanNotice> In(IEnumerable<Ticket> documents) => documents.Distinct().SelectMany(OfTicket);

    private IEnumerable<PlanNotice> OfTicket(Ticket ticket)
    {
        if (printer is null)
            yield break;

        var offers = PrinterOffers.Of(new StoredAttributes(printer.Attributes), printer.Shape.Model, "The printer");
        var check = new CapabilityCheck(offers);
        var overridden = ticket.Overrides.Select(applied => _merger.Merge(ticket.FromClient, applied.Changes));
        foreach (var settings in overridden.Prepend(ticket.FromClient))
        {
            var draft = new Draft(settings, job);
            foreach (var finding in check.Check(draft.StartRound()))
            {
                if (finding is { Constraint: not null, Offender: { } blamed })
                    yield return new(blamed.Attribute.Name, $"{finding.Problem}. {Consequence}");
            }
        }
    }
}
