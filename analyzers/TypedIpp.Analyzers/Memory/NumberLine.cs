using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// The values that an unknown integer may have. It starts as one stretch, which each comparison with a constant cuts in
/// two. Every stretch has the condition under which the integer lies in it.
/// </summary>
internal sealed class NumberLine(ITypeSymbol? type, Func<Condition> ask)
{
    private readonly List<Stretch> _stretches = [new(long.MinValue, long.MaxValue, Condition.Always)];

    // A program's own enum is taken to have one of its declared values.
    private readonly long[]? _declaredValues = type.DeclaredEnumValues();

    /// <summary>The least value. It is 0 for a length.</summary>
    public long Minimum { get; set; } = long.MinValue;

    public Condition WhenEqualTo(long number) => WhenAtMost(number) & !WhenAtMost(number - 1);

    public Condition WhenAtMost(long limit)
    {
        CutAfter(limit, ask);

        var when = Condition.Never;
        foreach (var stretch in _stretches)
        {
            if (stretch.Last <= limit)
                when |= stretch.When;
        }

        return when;
    }

    /// <summary>Ties the line to a condition that is already known to mean "at most this number".</summary>
    public void Tie(long limit, Condition isAtMost) => CutAfter(limit, () => isAtMost);

    private void CutAfter(long limit, Func<Condition> askIfLower)
    {
        var position = _stretches.FindIndex(stretch => stretch.First <= limit && limit < stretch.Last);
        if (position < 0)
            return;

        var whole = _stretches[position];
        var mayBeLower = HasValues(whole.First, limit);
        var mayBeHigher = HasValues(limit + 1, whole.Last);
        var isInLowerPart = Condition.Of(mayBeLower);
        if (mayBeLower && mayBeHigher)
            isInLowerPart = askIfLower();

        _stretches[position] = new Stretch(whole.First, limit, whole.When & isInLowerPart);
        _stretches.Add(new Stretch(limit + 1, whole.Last, whole.When & !isInLowerPart));
    }

    private bool HasValues(long first, long last)
    {
        if (_declaredValues is null)
            return last >= Minimum;
        return _declaredValues.Any(value => first <= value && value <= last);
    }

    private readonly record struct Stretch(long First, long Last, Condition When);
}
