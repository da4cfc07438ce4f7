using System.Globalization;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>Decides whether a rule's term holds.</summary>
internal static class Matcher
{
    /// <summary>Every attribute that is certainly at the end of a path.</summary>
    public static List<LocatedAttribute> Resolve(Container place, Term term) => Resolve(place, term, out _);

    /// <summary>The attributes that certainly meet a term. An out-of-band value meets only a term that names it.</summary>
    public static IEnumerable<LocatedAttribute> Matches(Container place, Term term) =>
        HasNoStart(place, term)
            ? []
            : Resolve(place, term).Select(witness => Meeting(term, witness)).OfType<LocatedAttribute>();

    /// <summary>The first of <see cref="Matches"/>, or null.</summary>
    public static LocatedAttribute? First(Container place, Term term) =>
        term.Path is not [not (Term.Any or Term.Parent) and var name] ? Matches(place, term).FirstOrDefault()
        : place.Attributes.Find(name) is { } fact ? Meeting(term, new LocatedAttribute(place, fact))
        : null;

    /// <summary>Whether a term is met. Here an out-of-band value counts as being there.</summary>
    public static Truth Holds(Container place, Term term)
    {
        var witnesses = Resolve(place, term, out var mayBeMore);
        var truth = mayBeMore ? Truth.Maybe : Truth.No;
        foreach (var witness in witnesses)
        {
            var answer =
                term.IsBare ? Truth.Yes
                : witness.Attribute.Values is null ? Truth.Maybe
                : BestOf(term, witness.Attribute.Values, witness.Field);
            truth = answer > truth ? answer : truth;
        }

        if (
            truth != Truth.No
            || !place.Amends
            || place.Attributes.Find(term.Path[0]) is not null
            || place.Shape?.Base?.Find(term.Path[0]) is null
        )
        {
            return truth;
        }

        return place.Parent is null ? Truth.Maybe : Holds(place.Parent, term);
    }

    public static string Describe(string name) => name == Conventions.Data ? "document data" : Wording.Quote(name);

    public static string Describe(Term term) =>
        Describe(term.Name)
        + (term.Values.Length > 0 ? " = " + Wording.List(term.Values.Select(Wording.Quote), "or") : "")
        + (term.Syntax == Kind.None ? "" : $" as '{term.Syntax.Spelling()}'");

    public static List<LocatedAttribute> Resolve(Container place, Term term, out bool mayBeMore)
    {
        var found = new List<LocatedAttribute>();
        mayBeMore = Walk(place, term, 0, found);
        return found;
    }

    private static bool HasNoStart(Container place, Term term) =>
        term.Path[0] is not (Term.Any or Term.Parent) and var name && place.Attributes.Find(name) is null;

    private static LocatedAttribute? Meeting(Term term, LocatedAttribute witness)
    {
        if (term.IsBare)
            return witness.Attribute.IsOutOfBand ? null : witness;

        foreach (var value in witness.Attribute.Values ?? [])
        {
            if (Test(term, value, witness.Field) == Truth.Yes)
                return witness with { Value = value };
        }

        return null;
    }

    /// <summary>Adds what the rest of a path leads to, and returns whether there may be more.</summary>
    private static bool Walk(Container place, Term term, int step, List<LocatedAttribute> found)
    {
        var name = term.Path[step];
        if (name == Term.Parent)
            return place.Parent is null || step == term.Path.Length - 1 || Walk(place.Parent, term, step + 1, found);
        if (name != Term.Any)
        {
            return place.Attributes.Find(name) is { } only
                ? WalkInto(place, only, term, step, found)
                : !place.Lacks(name);
        }

        var mayBeMore = !place.Attributes.IsComplete;
        foreach (var fact in place.Attributes.All)
            mayBeMore |= WalkInto(place, fact, term, step, found);
        return mayBeMore;
    }

    private static bool WalkInto(
        Container place,
        KnownAttribute fact,
        Term term,
        int step,
        List<LocatedAttribute> found
    )
    {
        if (step == term.Path.Length - 1)
        {
            found.Add(new LocatedAttribute(place, fact));
            return false;
        }

        var mayBeMore = fact.Values?.Any(value => value.Members is null && value.Kind is Kind.None or Kind.Collection)
            ?? true;
        foreach (var child in place.Children(fact))
            mayBeMore |= Walk(child, term, step + 1, found);
        return mayBeMore;
    }

    private static Truth BestOf(Term term, IReadOnlyList<KnownValue> values, Field? field) =>
        values.Select(value => Test(term, value, field)).DefaultIfEmpty(Truth.No).Max();

    private static Truth Test(Term term, KnownValue value, Field? field)
    {
        if (term.Syntax != Kind.None)
        {
            return value.Kind == Kind.None ? Truth.Maybe
                : value.Kind == term.Syntax ? Truth.Yes
                : Truth.No;
        }

        if (value.Kind.IsOutOfBand() || value.Kind == Kind.Collection)
            return Truth.No;
        if (value.Text is null && value.Lower is null)
            return Truth.Maybe;

        foreach (var pattern in term.Values)
        {
            if (Fits(pattern, value, field))
                return Truth.Yes;
        }

        return Truth.No;
    }

    private static bool Fits(string pattern, KnownValue value, Field? field)
    {
        if (value.Text is { } text)
        {
            var comparison = value.Kind is Kind.MimeMediaType or Kind.Charset
                ? StringComparison.OrdinalIgnoreCase
                : StringComparison.Ordinal;
            return pattern[0] == '*' ? text.EndsWith(pattern.Substring(1), comparison)
                : pattern[pattern.Length - 1] == '*'
                    ? text.StartsWith(pattern.Substring(0, pattern.Length - 1), comparison)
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
        return
            int.TryParse(
                dots < 0 ? pattern : pattern.Substring(0, dots),
                NumberStyles.AllowLeadingSign,
                CultureInfo.InvariantCulture,
                out var low
            )
            && int.TryParse(
                dots < 0 ? pattern : pattern.Substring(dots + 2),
                NumberStyles.AllowLeadingSign,
                CultureInfo.InvariantCulture,
                out var high
            )
            ? (low, high)
            : null;
    }
}
