namespace TypedIpp.Analyzers.Judging;

/// <summary>Combines degrees of certainty.</summary>
internal static class Certainties
{
    public static Certainty AtMost(this Certainty certainty, Certainty limit) => certainty < limit ? certainty : limit;

    /// <summary>The greatest of some certainties, or <see cref="Certainty.None"/> if there are none.</summary>
    public static Certainty Strongest(this IEnumerable<Certainty> certainties) =>
        certainties.DefaultIfEmpty(Certainty.None).Max();
}
