using Microsoft.CodeAnalysis;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers.Judging;

/// <summary>A fault that the analysis of one body has found.</summary>
/// <param name="Key">What identifies it.</param>
/// <param name="Finding">What the evaluator says.</param>
/// <param name="Certainty">How strong the evidence is.</param>
/// <param name="Origin">The statement at fault.</param>
internal sealed record Verdict(FaultKey Key, Finding Finding, Certainty Certainty, Trace Origin)
{
    /// <summary>The other statement, where two attributes clash.</summary>
    public Trace? OtherOrigin { get; init; }

    /// <summary>Whether something is missing from a ticket that leaves the body, so that a caller may add it.</summary>
    public bool AwaitsCompletion { get; init; }

    /// <summary>The field or property in which the ticket is left.</summary>
    public ISymbol? KeptIn { get; init; }
}
