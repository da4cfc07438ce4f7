namespace TypedIpp.Core.Protocol;

/// <summary>What an attribute may hold, such as <c>1setOf (keyword | name(MAX))</c>.</summary>
internal sealed class Syntax(bool isSet, IReadOnlyList<Alternative> alternatives)
{
    /// <summary>Whether the attribute may have several values.</summary>
    public bool IsSet { get; } = isSet;

    public IReadOnlyList<Alternative> Alternatives { get; } = alternatives;

    public bool Allows(Kind kind) => Find(kind) is not null;

    public Alternative? Find(Kind kind)
    {
        for (var i = 0; i < Alternatives.Count; i++)
        {
            if (Alternatives[i].Kind == kind)
                return Alternatives[i];
        }

        return null;
    }

    /// <summary>The narrowest syntax that allows all that either of the two allows.</summary>
    public Syntax Widen(Syntax other)
    {
        var widened = Alternatives
            .Concat(other.Alternatives)
            .GroupBy(alternative => alternative.Kind)
            .Select(Widest)
            .ToArray();
        return new Syntax(IsSet || other.IsSet, widened);
    }

    public override string ToString()
    {
        var ordinary = Alternatives.Where(alternative => !alternative.Kind.IsOutOfBand()).ToArray();
        var text = string.Join(" | ", ordinary);
        if (IsSet && ordinary.Length > 1)
            text = $"1setOf ({text})";
        else if (IsSet)
            text = $"1setOf {text}";

        // An out-of-band value replaces the whole set, so it stands outside the brackets.
        foreach (var outOfBand in Alternatives.Except(ordinary))
            text += $" | {outOfBand}";

        return text;
    }

    private static Alternative Widest(IGrouping<Kind, Alternative> sameKind)
    {
        var min = sameKind.Min(alternative => alternative.Min);
        var max = sameKind.Max(alternative => alternative.Max);
        return new Alternative(sameKind.Key, min, max);
    }
}
