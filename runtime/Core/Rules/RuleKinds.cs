using static TypedIpp.Core.Rules.RuleLayout;

namespace TypedIpp.Core.Rules;

/// <summary>
/// The table of the kinds of rule. To add a kind, add a member to <see cref="RuleKind"/>, a row here and a line to
/// docs/tables.md. If a rule of that kind can be broken, also add its check to <c>Evaluator.Check</c>.
/// </summary>
internal static class RuleKinds
{
    private static readonly RuleKindInfo[] All =
    [
        new(RuleKind.Exclusive, "exclusive", PrefixTwoOrMore),
        new(RuleKind.Requires, "requires", InfixList) { WritesOr = true },
        new(RuleKind.Conflicts, "conflicts", InfixList) { WritesOr = true },
        new(RuleKind.Required, "required", PrefixOneOrMore) { WritesOr = true, IsBrokenByAbsence = true },
        new(RuleKind.Forbidden, "forbidden", PrefixEach),
        new(RuleKind.Order, "order", PrefixOneOrMore),
        new(RuleKind.Ascending, "ascending", PrefixEach),
        new(RuleKind.Disjoint, "disjoint", PrefixOneOrMore) { NeedsMemberPaths = true },
        new(RuleKind.Unique, "unique", PrefixEach),
        new(RuleKind.Determines, "determines", InfixPair) { NeedsMemberPaths = true },
        new(RuleKind.Parallel, "parallel", PrefixTwoOrMore),
        new(RuleKind.Alone, "alone", PrefixEach),
        new(RuleKind.Below, "below", InfixPair),
        new(RuleKind.Within, "within", InfixPair),
        new(RuleKind.Single, "single", PrefixEach),
        new(RuleKind.Others, "others", PrefixOneOrMore)
        {
            TakesNumber = true,
            WritesBesides = true,
            IsBrokenByAbsence = true,
        },
        new(RuleKind.Length, "length", PrefixOneOrMore) { TakesNumber = true },
        new(RuleKind.Format, "format", PrefixEach) { Choices = RuleFormats.All },
        new(RuleKind.Scope, "scope", PrefixEach) { Choices = RuleScopes.All },
        new(RuleKind.Supplied, "supplied", PrefixEach),
        new(RuleKind.Becomes, "becomes", InfixPair),
        new(RuleKind.Mirrors, "mirrors", InfixPair),
        new(RuleKind.Open, "open", PrefixEach),
        new(RuleKind.Mixes, "mixes", PrefixEach),
        new(RuleKind.Secret, "secret", PrefixEach),
        new(RuleKind.Needs, "needs", PrefixEach),
        new(RuleKind.Allow, "allow", PrefixEach),
        new(RuleKind.Amend, "amend", PrefixEach),
        new(RuleKind.Avoids, "avoids", InfixPair),
        new(RuleKind.Offers, "offers", InfixPair),
        new(RuleKind.Counts, "counts", InfixPair),
        new(RuleKind.Exchange, "exchange", NoTerms) { Choices = RuleExchanges.All },
        new(RuleKind.Path, "path", NoTerms) { TakesPath = true },
        new(RuleKind.Role, "role", PrefixEach) { Choices = RuleRoles.All },
        new(RuleKind.Take, "take", PrefixEach),
        new(RuleKind.Multiple, "multiple", PrefixOneOrMore) { TakesNumber = true },
        new(RuleKind.Locates, "locates", InfixList),
    ];

    public static IEnumerable<string> Words => All.Select(info => info.Word);

    public static RuleKindInfo Of(RuleKind kind)
    {
        foreach (var info in All)
        {
            if (info.Kind == kind)
                return info;
        }

        throw new ArgumentOutOfRangeException(nameof(kind), kind, "The kind has no row in RuleKinds.");
    }

    /// <summary>The kind that a word in any letter case stands for, or null.</summary>
    public static RuleKindInfo? Find(string word)
    {
        foreach (var info in All)
        {
            if (info.Word.Equals(word, StringComparison.OrdinalIgnoreCase))
                return info;
        }

        return null;
    }
}
