using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;

namespace TypedIpp.Analyzers.Judging;

/// <summary>Decides, once a body has run, which of the faults in its deliveries count, and how certain they are.</summary>
internal sealed class Verdicts(List<Delivery> deliveries, Machine machine, MemberFacts members)
{
    private readonly ILookup<object, Case<Delivery>> _byPart = deliveries
        .SelectMany(delivery =>
            delivery.Parts.Select(part => (Kind: KindOf(part.Key), Delivery: new Case<Delivery>(part.Value, delivery)))
        )
        .ToLookup(part => part.Kind, part => part.Delivery);

    // When a ticket breaks a rule of exclusion, whichever statements have set the two attributes.
    private readonly Dictionary<(Rule?, object), Condition> _clashes = [];

    public List<Verdict> Decide()
    {
        var cases = deliveries.SelectMany(delivery =>
            delivery.Sightings.Select(sighting => new Seen(delivery, sighting))
        );
        var standing = cases.Where(Stands).ToArray();
        foreach (var seen in standing.Where(seen => seen.Sighting.Finding.Fault == Fault.Exclusive))
        {
            _clashes.TryGetValue(seen.RuleOnTicket, out var others);
            _clashes[seen.RuleOnTicket] = seen.Sighting.When | (others ?? Condition.Never);
        }

        var byFault = standing.GroupBy(seen =>
            (seen.Sighting.Key, seen.Sighting.Origin.Step, KindOf(seen.Sighting.Origin.Ticket))
        );
        return [.. byFault.Select(fault => Decide([.. fault])).Where(verdict => verdict.Certainty > Certainty.None)];
    }

    /// <summary>The tickets that one statement makes in the rounds of a loop are weighed as one.</summary>
    private static object KindOf(Ticket ticket) => (object?)ticket.Creation ?? ticket;

    /// <summary>A misspelt or retired word is worth a remark, whatever becomes of the ticket.</summary>
    private static bool IsAboutWording(Finding finding) =>
        finding.Fault is Fault.Misspelt or Fault.Obsolete or Fault.Deprecated;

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
        var certainty = IsAboutWording(finding) ? Certainty.Proved : Weigh(fault, isHandedOverOnly);
        return new Verdict(first.Key, finding, certainty, Trace.Of(first.Origin))
        {
            OtherOrigin = finding.OtherOrigin is TracedSite other ? Trace.Of(other) : null,
            AwaitsCompletion = finding.IsAboutAbsence && isHandedOverOnly && fault.All(seen => seen.Delivery.IsAtEnd),
            KeptIn = isHandedOverOnly ? fault[0].Delivery.Root.KeptIn : null,
        };
    }

    private Certainty Weigh(Seen[] fault, bool isHandedOverOnly)
    {
        var first = fault[0].Sighting;
        var ticket = first.Origin.Ticket;
        var parts = _byPart[KindOf(ticket)].ToArray();
        var all = parts.Select(part => part.Value).ToArray();
        var faulty = fault.Aggregate(Condition.Never, (when, seen) => when | seen.Sighting.When);
        if (first.Finding.Fault == Fault.Exclusive)
            faulty = _clashes[fault[0].RuleOnTicket];

        var delivered = parts.Aggregate(Condition.Never, (when, part) => when | part.When);
        var evidence = new Evidence(faulty, delivered, machine, members);

        if (!evidence.IsUnconditional)
        {
            var programChecks = fault.Any(seen => seen.Delivery.Violations is { IsAskedAbout: true });

            // The faulty tickets go somewhere else than the good ones, such as to a report of what was refused.
            var isSortedOut = isHandedOverOnly && all.Any(delivery => delivery.Reason == JudgingReason.Sent);
            if (programChecks || isSortedOut)
                return Certainty.None;
        }

        var parties = fault.SelectMany(seen => seen.Sighting.Parties).Distinct().ToArray();
        var certainty = evidence.Weigh(first.Finding, parties, fault[0].Delivery.Root);
        if (certainty == Certainty.Possible && first.Finding.Fault == Fault.Unsupported)
            return Certainty.None;

        var limit = fault.Max(seen => seen.Sighting.Limit);
        return certainty < limit ? certainty : limit;
    }

    private sealed record Seen(Delivery Delivery, Sighting Sighting)
    {
        public (Rule?, object) RuleOnTicket => (Sighting.Finding.Rule, KindOf(Sighting.Origin.Ticket));
    }
}
