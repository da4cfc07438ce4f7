using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;

namespace TypedIpp.Tickets;

/// <summary>Recognizes a fault in another state of a ticket, in which values and their places may differ.</summary>
internal sealed record FaultKey(Fault Fault, Rule? Rule, string Place)
{
    public static FaultKey Of(Finding finding)
    {
        if (finding.Container is not { } container)
            return new FaultKey(finding.Fault, finding.Rule, finding.Path);

        // A rule blames the attribute that came last, which may change.
        var place = finding.Rule is null ? finding.Offender?.Attribute.Name : "";
        for (var inner = container; inner.Parent is not null; inner = inner.Parent)
            place = $"{inner.NameInParent}/{place}";

        return new FaultKey(finding.Fault, finding.Rule, place ?? "");
    }
}
