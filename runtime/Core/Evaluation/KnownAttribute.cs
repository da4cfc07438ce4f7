using TypedIpp.Core.Protocol;

namespace TypedIpp.Core.Evaluation;

/// <summary>An attribute that is certainly there.</summary>
/// <param name="Name">Its IPP name.</param>
/// <param name="Values">Its values, or null where not even their number is known.</param>
/// <param name="Sequence">Grows with the order in which the attributes were given.</param>
/// <param name="Origin">Where the caller would point at it.</param>
internal sealed record KnownAttribute(string Name, IReadOnlyList<KnownValue>? Values, int Sequence, object? Origin)
{
    public bool IsOutOfBand => Values is [var only] && only.Kind.IsOutOfBand();
}
