using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Source;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Reporting;

/// <summary>
/// Decides which body reports a fault that both a helper and its callers show. The helper does, unless a caller makes
/// the fault more certain. But a helper's fault counts only if some caller can lead to it and leaves it unmended.
/// </summary>
internal sealed class Responsibility(Codebase code, Analyses analyses, CancellationToken cancellation)
{
    private const int MostCallerLevels = 4;

    public IEnumerable<Report> ReportsOf(Body body)
    {
        var reports = new List<Report>();
        foreach (var verdict in analyses.Of(body, cancellation).Verdicts)
        {
            var certainty = CertaintyToReport(verdict, body);
            if (certainty == Certainty.None || CertaintyInHelpers(verdict, body) >= certainty)
                continue;

            if (Report.Of(verdict, certainty, body) is { } report)
                reports.Add(report);
        }

        var sameProblem = reports.GroupBy(report => (report.Location, report.Finding.Problem));
        return sameProblem.Select(group => group.OrderByDescending(report => report.Certainty).First());
    }

    private static bool IsVisibleOutside(ISymbol symbol)
    {
        var access = symbol.DeclaredAccessibility;
        if (access is Accessibility.Private or Accessibility.Internal or Accessibility.ProtectedAndInternal)
            return false;
        return symbol.ContainingType is null || IsVisibleOutside(symbol.ContainingType);
    }

    /// <summary>Whether a body may be run by code that does not name it.</summary>
    private static bool HasUnnamedCallers(ISymbol owner)
    {
        if (owner is not IMethodSymbol method)
            return true;
        if (method.MethodKind is not (MethodKind.Ordinary or MethodKind.PropertyGet or MethodKind.PropertySet))
            return true;
        return method.IsVirtual || Dispatch.ImplementedBy(method).Any();
    }

    /// <summary>The most that a helper on the way to the fault reports of it.</summary>
    private Certainty CertaintyInHelpers(Verdict verdict, Body body)
    {
        var bodies = verdict.Origin.Step.Chain().Select(step => step.Body);
        var helpers = bodies.Where(other => other != body).Distinct();
        return helpers.Select(helper => CertaintyInHelper(verdict.Key, helper)).Strongest();
    }

    private Certainty CertaintyInHelper(FaultKey key, Body helper)
    {
        var own = analyses.Of(helper, cancellation).Find(key);
        return own is null ? Certainty.None : CertaintyToReport(own, helper);
    }

    private Certainty CertaintyToReport(Verdict verdict, Body body)
    {
        var inCallers = CertaintiesInCallers(verdict, body, level: 0);

        // The callers that make it more certain report it themselves.
        return inCallers.Where(certainty => certainty <= verdict.Certainty).Strongest();
    }

    /// <summary>How certain a fault is for each caller. A caller that is not known leaves it as it is.</summary>
    private List<Certainty> CertaintiesInCallers(Verdict verdict, Body body, int level)
    {
        if (verdict is { Finding.IsAboutAbsence: true, KeptIn: { } member } && OthersMayComplete(member, body))
            return [];
        if (level == MostCallerLevels || Verdicts.IsAboutWording(verdict.Finding))
            return [verdict.Certainty];

        var isOpen = HasUnnamedCallers(body.Owner) || IsVisibleOutside(body.Owner);
        if (isOpen && !verdict.AwaitsCompletion)
            return [verdict.Certainty];

        var callers = CallersOf(body);
        if (callers.Length == 0)
            return [verdict.Certainty];
        return [.. callers.Select(caller => CertaintyIn(caller, verdict, body, level))];
    }

    private Certainty CertaintyIn(Body caller, Verdict verdict, Body helper, int level)
    {
        var analysis = analyses.Of(caller, cancellation);
        if (!analysis.Followed.Contains(helper))
        {
            var mayComplete = verdict.AwaitsCompletion && MayWrite(caller);
            return mayComplete ? Certainty.None : verdict.Certainty;
        }

        if (analysis.Find(verdict.Key) is not { } confirmed)
            return Certainty.None;

        return CertaintiesInCallers(confirmed, caller, level + 1).Strongest();
    }

    private Body[] CallersOf(Body body)
    {
        var named = (body.Owner as IMethodSymbol)?.AssociatedSymbol ?? body.Owner;
        var users = Dispatch.ImplementedBy(named).Prepend(named).SelectMany(code.Mentions.UsersOf);
        return [.. users.Where(user => user != body).Distinct()];
    }

    private bool OthersMayComplete(ISymbol member, Body body) =>
        code.Mentions.UsersOf(member).Any(user => user != body && MayWrite(user));

    private bool MayWrite(Body body) => !code.Summaries.EffectsOf(body.Root).WritesNothing;
}
