using System.Runtime.CompilerServices;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// Finds, in a long list, the few offers that are likely to cover a value. <see cref="Membership"/> judges them, and
/// walks the list only if none does.
/// </summary>
internal sealed class ListIndex
{
    private const int ShortestIndexed = 32;

    // A list that is asked only a few times is quicker to walk than to index.
    private const int MostWalks = 8;

    private static readonly ConditionalWeakTable<IReadOnlyList<KnownValue>, Usage> Usages = new();

    private readonly Dictionary<string, KnownValue> _byText = new(StringComparer.Ordinal);
    private readonly Dictionary<string, KnownValue> _byTextInAnyCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, KnownValue> _byKey = new(StringComparer.Ordinal);

    // Both bounds ascend, as an interval that lies within another is left out.
    private readonly List<KnownValue> _intervals = [];
    private readonly List<int?> _starts = [];

    private ListIndex(IReadOnlyList<KnownValue> offers)
    {
        foreach (var offer in offers)
            Add(offer);

        var numbers = offers.Where(offer => offer.HasNumbers && offer.Kind != Kind.Resolution);
        foreach (var offer in numbers.OrderBy(offer => offer.Lower).ThenByDescending(offer => offer.Upper))
        {
            if (_intervals.Count > 0 && offer.Upper <= _intervals[_intervals.Count - 1].Upper)
                continue;

            _intervals.Add(offer);
            _starts.Add(offer.Lower);
        }

        SizeLimits = offers.Where(CustomSizes.IsLimit).Distinct().ToArray();
        HasOnlyKeywords = offers.All(offer => offer is { Kind: Kind.Keyword, Text: not null });
        HasOnlyNumbers = offers.All(offer => offer.HasNumbers && offer.Kind is Kind.Integer or Kind.RangeOfInteger);
    }

    /// <summary>The offers that name the least or the greatest custom size.</summary>
    public KnownValue[] SizeLimits { get; }

    private bool HasOnlyKeywords { get; }

    private bool HasOnlyNumbers { get; }

    /// <summary>The index of a list that never changes, or null while walking it is cheaper.</summary>
    public static ListIndex? Of(IReadOnlyList<KnownValue> offers)
    {
        if (offers.Count < ShortestIndexed)
            return null;

        var usage = Usages.GetOrCreateValue(offers);
        if (usage.Walks < MostWalks)
        {
            usage.Walks++;
            return null;
        }

        return usage.Index ??= new ListIndex(offers);
    }

    public bool HasText(string text) => _byText.ContainsKey(text);

    /// <summary>Whether it is certain that no offer covers a value if none of its candidates does.</summary>
    public bool Settles(KnownValue value)
    {
        if (value.HasNumbers)
            return HasOnlyNumbers && value.Kind != Kind.Resolution;

        return HasOnlyKeywords && value is { Kind: Kind.Keyword or Kind.Name, Text: not null };
    }

    public List<KnownValue> CandidatesFor(KnownValue value)
    {
        var candidates = new List<KnownValue>();
        if (value.Text is { } text)
        {
            if (_byText.TryGetValue(text, out var same))
                candidates.Add(same);
            if (_byTextInAnyCase.TryGetValue(text, out var similar))
                candidates.Add(similar);
        }
        else if (IsFoundByKey(value) && value.Key is { } key && _byKey.TryGetValue(key, out var equal))
        {
            candidates.Add(equal);
        }

        if (value.HasNumbers && LastIntervalFrom(value.Lower) is { } interval)
            candidates.Add(interval);

        return candidates;
    }

    private static bool IsFoundByKey(KnownValue value) => value.Kind is Kind.Collection or Kind.Resolution;

    private void Add(KnownValue offer)
    {
        if (offer.Text is { } text)
        {
            _byText[text] = offer;
            _byTextInAnyCase[text] = offer;
        }
        else if (IsFoundByKey(offer) && offer.Key is { } key)
        {
            _byKey[key] = offer;
        }
    }

    /// <summary>Of the intervals that start at a number or before it, the one that reaches furthest.</summary>
    private KnownValue? LastIntervalFrom(int? number)
    {
        var position = _starts.BinarySearch(number);
        if (position < 0)
            position = ~position - 1;

        return position < 0 ? null : _intervals[position];
    }

    private sealed class Usage
    {
        public int Walks { get; set; }

        public ListIndex? Index { get; set; }
    }
}
