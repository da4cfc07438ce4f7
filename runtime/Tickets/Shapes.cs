using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tickets;

/// <summary>What a shape's rules say about how its attributes go together.</summary>
internal static class Shapes
{
    /// <summary>The attributes that may never stand beside one.</summary>
    public static IEnumerable<string> RivalsOf(this Shape? shape, string name)
    {
        var exclusions = Unguarded(shape, RuleKind.Exclusive).Where(rule => rule.Names(name));
        var names = exclusions.SelectMany(rule => rule.Terms).Select(term => term.Name);
        return names.Where(other => other != name);
    }

    /// <summary>Whether a collection requires each member, as a size does, and so is one setting.</summary>
    public static bool IsIndivisible(this Shape? shape)
    {
        if (shape is null || !shape.Fields.Any())
            return false;

        var required = Unguarded(shape, RuleKind.Required).Where(rule => rule.Terms.Length == 1).ToArray();
        return shape.Fields.All(field => required.Any(rule => rule.Names(field.Name)));
    }

    /// <summary>The members that each stand for one whole combination of the others.</summary>
    public static IEnumerable<string> Keys(this Shape? shape)
    {
        var roles = Unguarded(shape, RuleKind.Role).Where(rule => rule.Argument == RuleRoles.Key);
        return roles.SelectMany(rule => rule.Terms).Select(term => term.Name);
    }

    /// <summary>The members of an attribute's only value, if that is a collection.</summary>
    public static IppAttributeCollection? OnlyCollection(this IppAttribute? attribute) =>
        attribute?.ValueArray is [var only] ? only.AsCollection() : null;

    /// <summary>The collection that holds one member.</summary>
    public static IppValue Holding(string name, params IppValue[] values) =>
        IppValue.FromCollection([new IppAttribute(values, name)]);

    private static IEnumerable<Rule> Unguarded(Shape? shape, RuleKind kind)
    {
        var rules = shape?.RuleIndex.Of(kind) ?? [];
        return rules.Where(rule => rule is { When: null, Unless: null } && rule.Terms.All(IsPlainName));
    }

    private static bool IsPlainName(Term term) => term.IsBare && term.Path.Length == 1;
}
