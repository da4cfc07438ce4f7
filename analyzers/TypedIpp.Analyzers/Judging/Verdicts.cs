using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;

namespace TypedIpp.Analyzers.Judging;

/// <summary>
/// Decides, once a body has run, which of the faults in its deliveries count, and how certain they are.
/// </summary>
internal sealed class Verdicts(List<Delivery> deliveries, Machine machine, MemberFacts members)
{
    private readonly ILookup<object, DeliveredPart> _partsByKind = deliveries
        .SelectMany(PartsOf)
        .ToLookup(part => KindOf(part.Ticket));

    // When a ticket breaks a rule of exclusion, whichever statements have set the two attributes.
    private readonly Dictionary<RuleOnTicket, Condition> _clashes = [];

    public List<Verdict> Decide()
    {
        var standing = deliveries.SelectMany(SeenIn).Where(Stands).ToArray();
        foreach (var seen in standing.Where(seen => seen.Sighting.Finding.Fault == Fault.Exclusive))
        {
            _clashes.TryGetValue(seen.RuleOnTicket, out var others);
            _clashes[seen.RuleOnTicket] = seen.Sighting.When | (others ?? Condition.Never);
        }

        var faults = standing.GroupBy(seen => seen.FaultOnTicket);
        var verdicts = faults.Select(fault => Decide([.. fault]));
        return [.. verdicts.Where(verdict => verdict.Certainty > Certainty.None)];
    }

    /// <summary>A misspelt or retired word is worth a remark, whatever becomes of the ticket.</summary>
    public static bool IsAboutWording(Finding finding) =>
        finding.Fault is Fault.Misspelt or Fault.Obsolete or Fault.Deprecated;

    /// <summary>The tickets that one statement makes in the rounds of a loop are weighed as one.</summary>
    private static object KindOf(Ticket ticket) => (object?)ticket.Creation ?? ticket;

    private static IEnumerable<DeliveredPart> PartsOf(Delivery delivery) =>
        delivery.Parts.Select(part => new DeliveredPart(delivery, part.Key, part.Value));

    private static IEnumerable<Seen> SeenIn(Delivery delivery) =>
        delivery.Sightings.Select(sighting => new Seen(delivery, sighting));

    private static bool Stands(Seen seen)
    {
        var finding = seen.Sighting.Finding;
        if (IsAboutWording(finding))
            return true;
        if (finding.IsAboutAbsence && seen.Delivery.IsToCodeThatWrites)
            return false;
        return !seen.Sighting.When.Overlaps(seen.Delivery.WhenUsedAgain);
    }

    private Verdict Decide(Seen[] fault)
    {
        var first = fault[0].Sighting;
        var finding = first.Finding;
        var isHandedOverOnly = fault.All(seen => seen.Delivery.Reason == JudgingReason.HandedOver);
        var isLeftAtEnd = isHandedOverOnly && fault.All(seen => seen.Delivery.IsAtEnd);
        var certainty = IsAboutWording(finding) ? Certainty.Proved : Weigh(fault, isHandedOverOnly);
        return new Verdict(first.Key, finding, certainty, Trace.Of(first.Origin))
        {
            OtherOrigin = finding.OtherOrigin is TracedSite other ? Trace.Of(other) : null,
            AwaitsCompletion = finding.IsAboutAbsence && isLeftAtEnd,
            KeptIn = isHandedOverOnly ? fault[0].Delivery.Root.KeptIn : null,
        };
    }

    private Certainty Weigh(Seen[] fault, bool isHandedOverOnly)
    {
        var first = fault[0].Sighting;
        var parts = _partsByKind[KindOf(first.Origin.Ticket)].ToArray();
        var faulty = fault.Aggregate(Condition.Never, (when, seen) => when | seen.Sighting.When);
        if (first.Finding.Fault == Fault.Exclusive)
            faulty = _clashes[fault[0].RuleOnTicket];

        var delivered = parts.Aggregate(Condition.Never, (when, part) => when | part.When);
        var evidence = new Evidence(faulty, delivered, machine, members);

        if (!evidence.IsUnconditional)
        {
            var programChecks = fault.Any(seen => seen.Delivery.Violations is { IsAskedAbout: true });

            // The faulty tickets go somewhere else than the good ones, such as to a report of what was refused.
            var isSortedOut = isHandedOverOnly && parts.Any(part => part.Delivery.Reason == JudgingReason.Sent);
            if (programChecks || isSortedOut)
                return Certainty.None;
        }

        var parties = fault.SelectMany(seen => seen.Sighting.Parties).Distinct().ToArray();
        var certainty = evidence.Weigh(first.Finding, parties, fault[0].Delivery.Root);
        if (certainty == Certainty.Possible && first.Finding.Fault == Fault.Unsupported)
            return Certainty.None;

        var limit = fault.Max(seen => seen.Sighting.Limit);
        return certainty.AtMost(limit);
    }

    private sealed record Seen(Delivery Delivery, Sighting Sighting)
    {
        public RuleOnTicket RuleOnTicket => new(Sighting.Finding.Rule, TicketKind);

        public FaultOnTicket FaultOnTicket => new(Sighting.Key, Sighting.Origin.Step, TicketKind);

        private object TicketKind => KindOf(Sighting.Origin.Ticket);
    }

    private sealed record DeliveredPart(Delivery Delivery, Ticket Ticket, Condition When);

    private sealed record RuleOnTicket(Rule? Rule, object TicketKind);

    private sealed record FaultOnTicket(FaultKey Key, Step Step, object TicketKind);
}
