using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Validation;

namespace TypedIpp.Tickets;

/// <summary>
/// Edits a ticket until a printer supports it. Each round judges the ticket as <c>Validate(printer)</c> does, and
/// settles the findings of one kind.
/// </summary>
internal sealed class Fitter
{
    // Later rounds only remove, so fitting ends even if a printer contradicts itself.
    private const int MostInventiveRounds = 48;
    private const int MostEscapesTried = 64;

    private readonly Draft _draft;
    private readonly PrinterOffers _printer;
    private readonly Substitutes _substitutes;
    private readonly Repairs _repairs;
    private readonly Moves _moves;
    private readonly MandatoryAttributes _mandatory;
    private readonly ConstraintEscapes _escapes;

    private readonly HashSet<FaultKey> _ownWarnings = [];
    private readonly HashSet<IppAttributeCollection> _settledConstraints = [];

    public Fitter(Draft draft, PrinterOffers printer)
    {
        _draft = draft;
        _printer = printer;
        _substitutes = new Substitutes(printer, draft.Shape.Model);
        _repairs = new Repairs(draft);
        _moves = new Moves(draft, _substitutes);
        _mandatory = new MandatoryAttributes(draft, printer, _substitutes);
        _escapes = new ConstraintEscapes(draft, printer, _substitutes);
    }

    public void Fit()
    {
        var warnings = Evaluator.Judge(_draft.StartRound()).Where(finding => finding.Severity != FindingSeverity.Error);
        _ownWarnings.UnionWith(warnings.Select(FaultKey.Of));

        var round = 0;
        do
        {
            var root = _draft.StartRound();
            var findings = Judge(root);
            if (round < MostInventiveRounds)
                Settle(root, findings);
            else
                findings.ForEach(_repairs.Remove);

            round++;
        } while (_draft.WasEditedInRound);
    }

    private static bool IsAboutOneAttribute(Finding finding) =>
        finding is { Fault: Fault.Unsupported, Offender: not null, Constraint: null };

    private List<Finding> Judge(Container root) =>
        [.. new CapabilityCheck(_printer).Check(root), .. Evaluator.Judge(root).Where(MustBeMended)];

    /// <summary>A warning is the author's affair, unless fitting has caused it. A printer may use any word.</summary>
    private bool MustBeMended(Finding finding)
    {
        if (finding.Severity == FindingSeverity.Error)
            return true;

        var isAboutWording = finding.Fault is Fault.Misspelt or Fault.Obsolete or Fault.Deprecated;
        return !isAboutWording && !_ownWarnings.Contains(FaultKey.Of(finding));
    }

    private void Settle(Container root, List<Finding> findings)
    {
        foreach (var ofAttribute in findings.Where(IsAboutOneAttribute).GroupBy(finding => finding.Path))
            SettleUnsupported([.. ofAttribute]);
        if (_draft.WasEditedInRound)
            return;

        foreach (var broken in findings.Where(finding => finding.Fault != Fault.Unsupported))
            _repairs.Mend(broken);
        if (_draft.WasEditedInRound)
            return;

        if (findings.Exists(finding => finding is { Fault: Fault.Unsupported, Offender: null }))
            _mandatory.SupplyOne(root);
        if (_draft.WasEditedInRound)
            return;

        if (findings.Find(finding => finding.Constraint is not null) is { } conflict)
            SettleConstraint(root, conflict, findings);
    }

    private void SettleUnsupported(Finding[] findings)
    {
        var located = findings[0].Offender!;
        var container = located.Container;
        var name = located.Attribute.Name;
        if (_draft.IsStale(container, name))
            return;

        var reason = findings[0].Problem;
        var ofValues = Array.FindAll(findings, finding => finding.Offender!.Value is not null);
        if (!_substitutes.Takes(container, name))
        {
            var wasMoved = _moves.TryMove(located, reason);
            if (!wasMoved)
                _draft.Remove(located, reason);
        }
        else if (ofValues.Length > 0)
        {
            ReplaceValues(located, ofValues);
        }
        else if (_printer.MostValuesOf(name) is int most and > 0 && most < located.StoredValues().Length)
        {
            _draft.Set(container, name, located.StoredValues().Take(most).ToArray(), reason);
        }
        else
        {
            // A string is too long. A part of a password or of an account's name would be worse than none.
            _draft.Remove(located, reason);
        }
    }

    private void ReplaceValues(LocatedAttribute located, Finding[] findings)
    {
        var name = located.Attribute.Name;
        var unsupported = new HashSet<KnownValue?>(findings.Select(finding => finding.Offender!.Value));
        var stored = located.StoredValues();
        var known = located.Container.Attributes.Find(name)!.ValuesOrEmpty;
        var present = new HashSet<IppValue>(stored.Where((_, i) => !unsupported.Contains(known[i])));

        var kept = new List<IppValue>();
        for (var i = 0; i < stored.Length; i++)
        {
            if (!unsupported.Contains(known[i]))
            {
                kept.Add(stored[i]);
            }
            else if (_substitutes.For(located, stored[i]) is { } substitute && !present.Contains(substitute))
            {
                kept.Add(substitute);
                present.Add(substitute);
            }
        }

        var reason = string.Join(", and ", findings.Select(finding => finding.Problem).Distinct());
        if (kept.Count == 0)
            _draft.Remove(located, reason);
        else
            _draft.Set(located.Container, name, [.. kept], reason);
    }

    private void SettleConstraint(Container root, Finding conflict, List<Finding> findings)
    {
        var constraint = conflict.Constraint!;
        _settledConstraints.Add(constraint.StoreOf());

        var standing = new HashSet<string>(findings.Select(finding => finding.Problem));
        var byResolver = _escapes.ByResolver(constraint).Take(MostEscapesTried);
        var others = _escapes.WithoutResolver(constraint).Take(MostEscapesTried);
        var escape = byResolver.Concat(others).FirstOrDefault(ticket => IsProgress(ticket, standing));
        if (escape is not null)
            _draft.Become(root, escape, conflict.Problem);
        if (!_draft.WasEditedInRound)
            _repairs.Remove(conflict);
    }

    /// <summary>A change may lead on to another constraint, but not back to one, nor to any new fault.</summary>
    private bool IsProgress(IppAttributeCollection ticket, HashSet<string> standing)
    {
        foreach (var finding in Judge(StoredPlaces.Describe(ticket, _draft.Shape, _draft.Shape.Side)))
        {
            var isSetback = finding.Constraint is { } constraint
                ? _settledConstraints.Contains(constraint.StoreOf())
                : !standing.Contains(finding.Problem);
            if (isSetback)
                return false;
        }

        return true;
    }
}
