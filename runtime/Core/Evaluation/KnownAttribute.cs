using TypedIpp.Core.Protocol;

namespace TypedIpp.Core.Evaluation;

/// <summary>An attribute that is certainly there.</summary>
/// <param name="Name">Its IPP name.</param>
/// <param name="Values">Its values, or null where not even their number is known.</param>
/// <param name="Sequence">Grows with the order in which the attributes were given.</param>
/// <param name="Origin">What the caller points at in a report, such as a place in source code.</param>
internal sealed record KnownAttribute(string Name, IReadOnlyList<KnownValue>? Values, int Sequence, object? Origin)
{
    /// <summary>The values, or none where they are not known.</summary>
    public IReadOnlyList<KnownValue> ValuesOrEmpty => Values ?? [];

    /// <summary>The value of an attribute that is known to have exactly one; otherwise null.</summary>
    public KnownValue? OnlyValue => Values is [var only] ? only : null;

    public bool HasSeveralValues => ValuesOrEmpty.Count > 1;

    public bool IsOutOfBand => OnlyValue is { } only && only.Kind.IsOutOfBand();
}
