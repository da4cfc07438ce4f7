using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Judging;

/// <summary>Finds what is wrong with a ticket, and when. It asks the evaluator that <c>Validate()</c> uses.</summary>
internal sealed class Judgement
{
    private readonly PrinterProfiles _printers;
    private readonly Delivery _delivery;
    private readonly Shape _shape;
    private readonly Shape[] _holders;
    private readonly Dictionary<(FaultKey Fault, Step Step), Sighting> _sightings = [];

    private Judgement(Delivery delivery, PrinterProfiles printers)
    {
        _delivery = delivery;
        _printers = printers;
        _shape = delivery.Root.Shape.Shape;
        _holders = [.. delivery.Root.AllHolders().Select(holder => holder.Shape.Shape)];
    }

    /// <summary>Judges a ticket with all that it holds, on the paths that meet a condition.</summary>
    public static Delivery Of(
        Ticket root,
        Condition when,
        JudgingReason reason,
        PrinterProfiles printers,
        bool mayMapPrinter
    )
    {
        var scenarios = new Scenarios(root, when);
        var delivery = new Delivery(root, reason, scenarios.Parts);
        var judgement = new Judgement(delivery, printers) { MayMapPrinter = mayMapPrinter };
        foreach (var scenario in scenarios.All)
        {
            foreach (var finding in judgement.CertainFindingsIn(scenario))
                judgement.Add(finding, scenario);
        }

        return delivery;
    }

    private bool MayMapPrinter { get; init; }

    private bool IsHandedOver => _delivery.Reason == JudgingReason.HandedOver;

    private bool IsInResponse => _delivery.Root.IsInResponse || _delivery.Root.AllHolders().Exists(IsResponseGroup);

    private Side Side
    {
        get
        {
            if (IsInResponse)
                return Side.Description;
            if (_shape.Kind == ShapeKind.Members)
                return Side.None;
            return Array.Find(_holders, IsGroup)?.Side ?? _shape.Side;
        }
    }

    /// <summary>A description that may be in a request lists changes there, and so lacks nothing.</summary>
    private bool MayListChanges =>
        _shape.Side == Side.Description && _holders.Any(holder => holder.Kind == ShapeKind.Message);

    /// <summary>A mapped printer completes the description that it is given.</summary>
    private bool MayChangePrinter =>
        MayMapPrinter && IsHandedOver && IsGroup(_shape) && _shape.Code == GroupTags.Printer;

    /// <summary>Whether the ticket is in no group yet, and printers use its shape and those around it too.</summary>
    private bool MayEndUpDescribingPrinter =>
        _shape.AlsoDescribesPrinters && _holders.All(holder => !IsGroup(holder) && holder.AlsoDescribesPrinters);

    private static bool IsGroup(Shape shape) => shape.Kind == ShapeKind.Group;

    private static bool IsResponseGroup(Ticket ticket) => ticket.IsInResponse;

    private static bool ComparesGuessedCounts(Finding finding) =>
        finding is { Rule.Kind: RuleKind.Parallel, Offender.Container: var container }
        && container.Attributes.All.Any(TicketView.HasUncountedValues);

    private static bool AreAlike(Finding one, Finding other) =>
        one.Fault == other.Fault && one.Rule == other.Rule && Equals(one.Origin, other.Origin);

    /// <summary>A set may have items that are not known. A finding has to hold both with them and without.</summary>
    private IEnumerable<Finding> CertainFindingsIn(Condition scenario)
    {
        var withUnknownItems = FindingsIn(scenario, showsUnknownItems: true);
        withUnknownItems.RemoveAll(ComparesGuessedCounts);
        if (withUnknownItems.Count == 0)
            return [];

        var without = FindingsIn(scenario, showsUnknownItems: false);
        return without.Where(finding => withUnknownItems.Any(other => AreAlike(finding, other)));
    }

    private List<Finding> FindingsIn(Condition scenario, bool showsUnknownItems)
    {
        var reason = _delivery.Reason;
        var attributes = new TicketView(_delivery.Root, scenario, showsUnknownItems)
        {
            MayStillGetData = reason != JudgingReason.Sent,
        };
        var isUsedInPart = reason is JudgingReason.CheckedInPart or JudgingReason.Merged;
        var container = new Container(attributes, _shape, Side)
        {
            IsFiltered = isUsedInPart || MayListChanges || MayChangePrinter,
            AwaitsClient = true,
        };
        var findings = Evaluator.Judge(container);

        // A collection on its own may be meant for another printer, or for none.
        var isGroupOrMessage = _shape.Kind is ShapeKind.Group or ShapeKind.Message;
        if (!isGroupOrMessage || _printers.IsEmpty || IsInResponse || reason == JudgingReason.Merged)
            return findings;

        var unsupported = _printers.Check(container);
        findings.AddRange(unsupported.Where(finding => !IsHandedOver || !finding.IsAboutAbsence));
        return findings;
    }

    private void Add(Finding finding, Condition scenario)
    {
        // What a foreign ticket already had is not this code's fault.
        if (finding.Origin is not TracedSite origin)
            return;

        var key = (FaultKey.Of(finding, origin), origin.Step);
        if (!_sightings.TryGetValue(key, out var sighting))
        {
            sighting = new Sighting(finding, origin, LimitOf(finding, origin));
            _sightings.Add(key, sighting);
            _delivery.Sightings.Add(sighting);
        }

        sighting.When |= scenario;
        sighting.Parties.Add(origin);
        if (finding.OtherOrigin is TracedSite other)
            sighting.Parties.Add(other);
    }

    /// <summary>
    /// The code that receives a ticket may add what is missing. It may also put a collection into a printer's
    /// description, where the rules for requests do not apply.
    /// </summary>
    private Certainty LimitOf(Finding finding, TracedSite origin)
    {
        var mayNotApply = MayEndUpDescribingPrinter && finding.Rule?.Sides == Side.Request;
        var mayBeSettledLater = finding.IsAboutAbsence || mayNotApply;
        if (IsHandedOver && mayBeSettledLater)
            return Certainty.Likely;
        return origin.Ticket.IsInDoubt ? Certainty.Likely : Certainty.Proved;
    }
}
