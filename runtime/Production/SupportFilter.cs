using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;
using TypedIpp.Tickets;
using TypedIpp.Validation;

namespace TypedIpp.Production;

/// <summary>
/// Takes out of a template what a printer would ignore when it accepts the job without "ipp-attribute-fidelity"
/// (RFC 8011 §4.1.7, PWG 5100.6 §7.1).
/// </summary>
internal sealed class SupportFilter(IppView? printer, List<PlanNotice> notices)
{
    /// <summary>A copy of the template's attributes, without those that the printer certainly lacks.</summary>
    public IppAttributeCollection Supported(IppView template)
    {
        var attributes = Snapshot.Of(template.Attributes);
        if (printer is null)
            return attributes;

        var offers = PrinterOffers.Of(new StoredAttributes(printer.Attributes), printer.Shape.Model, "The printer");
        var draft = new Draft(attributes, template.Shape);
        var findings = new AttributeSupportCheck(offers).Check(draft.StartRound()).ToArray();
        foreach (var ofAttribute in findings.GroupBy(finding => finding.Path))
            Ignore(draft, [.. ofAttribute]);

        while (draft.WasEditedInRound)
            RemoveBrokenCollections(draft);

        return attributes;
    }

    /// <summary>Removes what has become illegal, such as an override that has nothing left to change.</summary>
    private static void RemoveBrokenCollections(Draft draft)
    {
        var findings = Evaluator.Judge(draft.StartRound()).ToArray();
        foreach (var finding in findings)
        {
            if (finding is { Severity: FindingSeverity.Error, Container: { Parent: not null } collection })
                draft.Remove(collection, finding.Problem);
        }
    }

    /// <summary>Whether a collection means nothing without a member, as a cover does without its type.</summary>
    private static bool IsEssential(LocatedAttribute member)
    {
        var rules = member.Container.RulesOf(RuleKind.Required);
        return rules.Any(rule => rule.Terms is [var only] && only.Name == member.Attribute.Name);
    }

    private static IppValue[] SupportedValues(LocatedAttribute located, Finding[] findings)
    {
        var unsupported = new HashSet<KnownValue?>(findings.Select(finding => finding.Offender?.Value));
        var concernsWholeAttribute = unsupported.Contains(null);
        if (concernsWholeAttribute)
            return [];

        var known = located.Attribute.ValuesOrEmpty;
        return located.StoredValues().Where((_, index) => !unsupported.Contains(known[index])).ToArray();
    }

    private static string PathOf(LocatedAttribute located)
    {
        var path = located.Attribute.Name;
        for (var inner = located.Container; inner.Parent is not null; inner = inner.Parent)
            path = $"{inner.NameInParent}/{path}";

        return path;
    }

    private void Ignore(Draft draft, Finding[] findings)
    {
        if (findings[0].Offender is not { } located)
            return;

        // Every printer with overrides must take the members that choose pages and documents, listed or not.
        var name = located.Attribute.Name;
        var isRequiredSelector = Override.IsSelector(name) && name != PlanAttributes.DocumentCopies;
        if (isRequiredSelector && located.Container.Parent is not null)
            return;

        var kept = SupportedValues(located, findings);
        draft.Set(located.Container, name, kept, findings[0].Problem);
        if (kept.Length == 0 && IsEssential(located))
            draft.Remove(located.Container, findings[0].Problem);

        foreach (var finding in findings)
            notices.Add(new PlanNotice(PathOf(located), $"{finding.Problem}."));
    }
}
