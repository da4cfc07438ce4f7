namespace TypedIpp.Core.Evaluation;

/// <summary>The logic of <see cref="Truth"/>.</summary>
internal static class Truths
{
    public static Truth Of(bool answer) => answer ? Truth.Yes : Truth.No;

    public static Truth Or(this Truth one, Truth other)
    {
        if (one == Truth.Yes || other == Truth.Yes)
            return Truth.Yes;
        if (one == Truth.Maybe || other == Truth.Maybe)
            return Truth.Maybe;

        return Truth.No;
    }

    public static Truth And(this Truth one, Truth other)
    {
        if (one == Truth.No || other == Truth.No)
            return Truth.No;
        if (one == Truth.Maybe || other == Truth.Maybe)
            return Truth.Maybe;

        return Truth.Yes;
    }
}
