using System.Globalization;
using TypedIpp.Schema;

namespace TypedIpp.Rules;

/// <summary>An attribute that a term's path leads to.</summary>
internal sealed record Witness(Place Place, Fact Fact)
{
    /// <summary>The value that met the term's test.</summary>
    public Datum? Value { get; init; }

    public Field? Field => Place.Shape?.Find(Fact.Name);

    public string Path => Place.PathTo(Fact.Name);

    public string Name => Matcher.Describe(Fact.Name);

    public string Description => Value is null ? Name : $"{Name} = {Value.Show(Field)}";
}

/// <summary>Decides whether a rule's term holds.</summary>
internal static class Matcher
{
    /// <summary>Every attribute that is certainly at the end of a path.</summary>
    public static List<Witness> Resolve(Place place, Term term) => Resolve(place, term, out _);

    /// <summary>The attributes that certainly meet a term. An out-of-band value meets only a term that names it.</summary>
    public static IEnumerable<Witness> Matches(Place place, Term term)
    {
        foreach (var witness in Resolve(place, term))
        {
            if (term.IsBare && !witness.Fact.IsOutOfBand)
                yield return witness;
            else if (!term.IsBare && witness.Fact.Values?.FirstOrDefault(value => Test(term, value, witness.Field) == Truth.Yes) is { } value)
                yield return witness with { Value = value };
        }
    }

    /// <summary>Whether a term is met. Here an out-of-band value counts as being there.</summary>
    public static Truth Holds(Place place, Term term)
    {
        var truth = Truth.No;
        foreach (var witness in Resolve(place, term, out var mayBeMore).Append(null))
        {
            var answer = witness is null ? mayBeMore ? Truth.Maybe : Truth.No
                : term.IsBare ? Truth.Yes
                : witness.Fact.Values is null ? Truth.Maybe
                : witness.Fact.Values.Select(value => Test(term, value, witness.Field)).DefaultIfEmpty(Truth.No).Max();
            truth = answer > truth ? answer : truth;
        }

        if (truth != Truth.No || !place.Amends || place.Subject.Find(term.Path[0]) is not null || place.Shape?.Base?.Find(term.Path[0]) is null)
            return truth;
        return place.Parent is null ? Truth.Maybe : Holds(place.Parent, term);
    }

    public static string Describe(string name) => name == Conventions.Data ? "document data" : Wording.Quote(name);

    public static string Describe(Term term) =>
        Describe(term.Name)
        + (term.Values.Count > 0 ? " = " + Wording.List(term.Values.Select(Wording.Quote), "or") : "")
        + (term.Syntax == Kind.None ? "" : $" as '{term.Syntax.Spelling()}'");

    public static List<Witness> Resolve(Place place, Term term, out bool mayBeMore)
    {
        var found = new List<Witness>();
        mayBeMore = Walk(place, term, 0, found);
        return found;
    }

    private static bool Walk(Place place, Term term, int step, List<Witness> found)
    {
        var name = term.Path[step];
        if (name == Term.Parent)
            return place.Parent is null || step == term.Path.Count - 1 || Walk(place.Parent, term, step + 1, found);

        var facts = name == Term.Any ? place.Subject.Facts : place.Subject.Find(name) is { } only ? [only] : [];
        var mayBeMore = name == Term.Any ? !place.Subject.IsComplete : facts.Count == 0 && !place.Lacks(name);
        foreach (var fact in facts)
        {
            if (step == term.Path.Count - 1)
            {
                found.Add(new Witness(place, fact));
                continue;
            }

            mayBeMore |= fact.Values?.Any(value => value.Members is null && value.Kind is Kind.None or Kind.Collection) ?? true;
            foreach (var child in place.Children(fact))
                mayBeMore |= Walk(child, term, step + 1, found);
        }

        return mayBeMore;
    }

    private static Truth Test(Term term, Datum value, Field? field)
    {
        if (term.Syntax != Kind.None)
            return value.Kind == Kind.None ? Truth.Maybe : value.Kind == term.Syntax ? Truth.Yes : Truth.No;
        if (value.Kind.IsOutOfBand() || value.Kind == Kind.Collection)
            return Truth.No;
        if (value.Text is null && value.Lower is null)
            return Truth.Maybe;
        return term.Values.Any(pattern => Fits(pattern, value, field)) ? Truth.Yes : Truth.No;
    }

    private static bool Fits(string pattern, Datum value, Field? field)
    {
        if (value.Text is { } text)
        {
            var comparison = value.Kind is Kind.MimeMediaType or Kind.Charset ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
            return pattern[0] == '*' ? text.EndsWith(pattern.Substring(1), comparison)
                : pattern[pattern.Length - 1] == '*' ? text.StartsWith(pattern.Substring(0, pattern.Length - 1), comparison)
                : text.Equals(pattern, comparison);
        }

        if (value.Kind == Kind.Boolean)
            return pattern == (value.Lower == 0 ? "false" : "true");
        if (field?.Values?.Find(pattern) is { } registered)
            return registered.Number == value.Lower;
        return ParseInterval(pattern) is var (low, high) && value.Lower >= low && value.Lower <= high;
    }

    /// <summary>Reads <c>7</c> or <c>1..254</c>.</summary>
    public static (int Low, int High)? ParseInterval(string pattern)
    {
        var dots = pattern.IndexOf("..", StringComparison.Ordinal);
        return int.TryParse(dots < 0 ? pattern : pattern.Substring(0, dots), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var low)
            && int.TryParse(dots < 0 ? pattern : pattern.Substring(dots + 2), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var high)
            ? (low, high)
            : null;
    }
}
