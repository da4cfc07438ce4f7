using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;

namespace TypedIpp.Core.Evaluation;

/// <summary>Finds the attributes that a rule's term speaks of, and decides whether the term is met.</summary>
internal static class Matcher
{
    /// <summary>Every attribute that is certainly at the end of a term's path, whatever its values are.</summary>
    public static List<LocatedAttribute> Resolve(Container container, Term term) => Resolve(container, term, out _);

    /// <summary>Also tells whether the path may lead to further attributes, which the caller does not know.</summary>
    public static List<LocatedAttribute> Resolve(Container container, Term term, out bool mayBeMore)
    {
        var found = new List<LocatedAttribute>();
        mayBeMore = Walk(container, term.Path, step: 0, found);
        return found;
    }

    /// <summary>Every attribute that is certainly at the end of the path of one of the terms.</summary>
    public static List<LocatedAttribute> ResolveAll(Container container, Term[] terms)
    {
        var found = new List<LocatedAttribute>();
        foreach (var term in terms)
            Walk(container, term.Path, step: 0, found);

        return found;
    }

    /// <summary>
    /// The attributes that certainly meet a term. An out-of-band value meets only a term that names it.
    /// </summary>
    public static IEnumerable<LocatedAttribute> Matches(Container container, Term term)
    {
        // Most terms speak of an attribute that is not there, and this way they allocate nothing.
        if (term.StartsWithName && container.Attributes.Find(term.Path[0]) is null)
            return [];

        return MatchAll(term, Resolve(container, term));
    }

    /// <summary>The first of <see cref="Matches"/>, or null.</summary>
    public static LocatedAttribute? First(Container container, Term term)
    {
        var isPlainName = term.Path.Length == 1 && term.StartsWithName;
        if (!isPlainName)
            return Matches(container, term).FirstOrDefault();

        var attribute = container.Attributes.Find(term.Name);
        if (attribute is null)
            return null;

        return Match(term, new LocatedAttribute(container, attribute));
    }

    /// <summary>Whether a term is met. Here an out-of-band value counts as being there.</summary>
    public static Truth Holds(Container container, Term term)
    {
        var truth = HoldsWithin(container, term);
        if (truth != Truth.No || !IsLeftToGroup(container, term.Path[0]))
            return truth;

        if (container.Parent is null)
            return Truth.Maybe;

        return Holds(container.Parent, term);
    }

    /// <summary>Whether a collection that amends a group leaves this attribute as the group has it.</summary>
    private static bool IsLeftToGroup(Container container, string name)
    {
        return container.Inherits(name) && container.Attributes.Find(name) is null;
    }

    private static Truth HoldsWithin(Container container, Term term)
    {
        var candidates = Resolve(container, term, out var mayBeMore);
        var truth = mayBeMore ? Truth.Maybe : Truth.No;
        foreach (var candidate in candidates)
            truth = truth.Or(HoldsFor(term, candidate));

        return truth;
    }

    private static Truth HoldsFor(Term term, LocatedAttribute located)
    {
        if (term.IsBare)
            return Truth.Yes;
        if (located.Attribute.Values is not { } values)
            return Truth.Maybe;

        var truth = Truth.No;
        foreach (var value in values)
            truth = truth.Or(ValueMatcher.Meets(term, value, located.Field));

        return truth;
    }

    private static IEnumerable<LocatedAttribute> MatchAll(Term term, List<LocatedAttribute> candidates)
    {
        foreach (var candidate in candidates)
        {
            if (Match(term, candidate) is { } match)
                yield return match;
        }
    }

    /// <summary>The attribute with the value that meets the term, or null if it does not certainly meet it.</summary>
    private static LocatedAttribute? Match(Term term, LocatedAttribute located)
    {
        if (term.IsBare && located.Attribute.IsOutOfBand)
            return null;
        if (term.IsBare)
            return located;

        foreach (var value in located.Attribute.ValuesOrEmpty)
        {
            if (ValueMatcher.Meets(term, value, located.Field) == Truth.Yes)
                return located with { Value = value };
        }

        return null;
    }

    /// <summary>Adds what a path leads to from one step on, and returns whether there may be more.</summary>
    private static bool Walk(Container container, string[] path, int step, List<LocatedAttribute> found)
    {
        var name = path[step];
        if (name == Term.Parent)
            return WalkOut(container, path, step, found);
        if (name == Term.Any)
            return WalkIntoAll(container, path, step, found);

        var attribute = container.Attributes.Find(name);
        if (attribute is null)
            return !container.Lacks(name);

        return WalkInto(container, attribute, path, step, found);
    }

    private static bool WalkOut(Container container, string[] path, int step, List<LocatedAttribute> found)
    {
        // Nothing is known of what encloses the root, and a path that ends here names no attribute.
        var isLastStep = step == path.Length - 1;
        if (container.Parent is null || isLastStep)
            return true;

        return Walk(container.Parent, path, step + 1, found);
    }

    private static bool WalkIntoAll(Container container, string[] path, int step, List<LocatedAttribute> found)
    {
        var mayBeMore = !container.Attributes.IsComplete;
        foreach (var attribute in container.Attributes.All)
            mayBeMore |= WalkInto(container, attribute, path, step, found);

        return mayBeMore;
    }

    private static bool WalkInto(
        Container container,
        KnownAttribute attribute,
        string[] path,
        int step,
        List<LocatedAttribute> found
    )
    {
        var isLastStep = step == path.Length - 1;
        if (isLastStep)
        {
            found.Add(new LocatedAttribute(container, attribute));
            return false;
        }

        var mayBeMore = attribute.Values is null || attribute.Values.Any(MayHaveUnknownMembers);
        foreach (var child in container.Children(attribute))
            mayBeMore |= Walk(child, path, step + 1, found);

        return mayBeMore;
    }

    private static bool MayHaveUnknownMembers(KnownValue value)
    {
        var mayBeCollection = value.Kind is Kind.None or Kind.Collection;
        return mayBeCollection && value.Members is null;
    }
}
