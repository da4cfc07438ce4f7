namespace TypedIpp.Core.Rules;

/// <summary>How one kind of rule is written, and what can break it. It is a row of <see cref="RuleKinds"/>.</summary>
internal sealed class RuleKindInfo(RuleKind kind, string word, RuleLayout layout)
{
    public RuleKind Kind => kind;

    /// <summary>What a table calls the kind.</summary>
    public string Word => word;

    public RuleLayout Layout => layout;

    /// <summary>Whether a number follows the word, as in <c>length 32 a</c>.</summary>
    public bool TakesNumber { get; init; }

    /// <summary>Whether an HTTP path follows the word, as in <c>path /admin/</c>.</summary>
    public bool TakesPath { get; init; }

    /// <summary>
    /// The words of which one follows the kind's own, as in <c>scope sheet a</c>. Most kinds have none.
    /// </summary>
    public string[]? Choices { get; init; }

    /// <summary>Whether "besides" is written before the terms, as in <c>others 1 besides a</c>.</summary>
    public bool WritesBesides { get; init; }

    /// <summary>Whether "or" is written between the terms, in the place of a comma.</summary>
    public bool WritesOr { get; init; }

    /// <summary>Whether each term has to be a path into a set of collections, such as <c>set/member</c>.</summary>
    public bool NeedsMemberPaths { get; init; }

    /// <summary>Whether the rule can be broken although none of the attributes that it names is there.</summary>
    public bool IsBrokenByAbsence { get; init; }

    /// <summary>Whether the word stands after the first term.</summary>
    public bool IsInfix => layout is RuleLayout.InfixPair or RuleLayout.InfixList;

    public bool TakesArgument => TakesNumber || TakesPath || Choices is not null;

    public bool NeedsTwoTerms => IsInfix || layout == RuleLayout.PrefixTwoOrMore;
}
