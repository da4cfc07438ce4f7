using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;

namespace TypedIpp.Analyzers.Reporting;

/// <summary>A fault as the user is told of it, at a place in the analyzed body.</summary>
/// <param name="Finding">What is wrong. Its origins are plain sites.</param>
/// <param name="Certainty">How strong the evidence is.</param>
/// <param name="Location">The line that makes the ticket illegal.</param>
/// <param name="OtherLocations">The other attribute of a clash, if there is one, and then the lines in helpers.</param>
internal sealed record Report(Finding Finding, Certainty Certainty, Location Location, Location[] OtherLocations)
{
    private const string PossibleClash = "IPP2013";
    private const string OtherPossibleFault = "IPP2014";

    public string Id
    {
        get
        {
            if (Certainty != Certainty.Possible)
                return Finding.Id;

            var isClash = Finding.Fault == Fault.Exclusive || Finding.Rule?.Kind == RuleKind.Conflicts;
            return isClash ? PossibleClash : OtherPossibleFault;
        }
    }

    public string Message
    {
        get
        {
            if (Certainty == Certainty.Possible)
                return $"Some inputs give an illegal ticket: {Finding.Message}";
            return Finding.Message;
        }
    }

    public static Report OfComparison(Finding finding) =>
        new(finding, Certainty.Proved, ((Site)finding.Origin!).Location, []);

    /// <summary>Returns null if no line of the body leads to the fault.</summary>
    public static Report? Of(Verdict verdict, Certainty certainty, Body body)
    {
        var written = verdict.Origin.Site;
        var own = verdict.Origin.Step.Chain().FirstOrDefault(step => body.Contains(step.Node));
        if (own is null)
            return null;

        var others = new List<Location>();
        var other = verdict.OtherOrigin?.Site;
        if (other is not null)
            others.Add(other.Location);

        var site = written;
        if (own != verdict.Origin.Step)
        {
            site = written with { Node = own.Node, LeadsToHelper = true };
            others.Add(written.Location);
        }
        else if (written.Value is { } value && !body.Contains(value))
        {
            others.Add(value.GetLocation());
        }

        var finding = verdict.Finding with
        {
            Origin = site,
            OtherOrigin = other,
            IsError = verdict.Finding.IsError && certainty == Certainty.Proved,
        };
        return new Report(finding, certainty, site.Location, [.. others]);
    }
}
