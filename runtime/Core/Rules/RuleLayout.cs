namespace TypedIpp.Core.Rules;

/// <summary>Where the word of a kind of rule stands, and how many terms go with it.</summary>
internal enum RuleLayout
{
    /// <summary>
    /// One term or more, and the rule says the same of each: <c>forbidden a, b</c>. The check gets them all in one rule.
    /// </summary>
    PrefixEach,

    /// <summary>One term or more, which stay together as one rule: <c>order a, b</c>.</summary>
    PrefixOneOrMore,

    /// <summary>Two terms or more, which the rule compares: <c>exclusive a, b</c>.</summary>
    PrefixTwoOrMore,

    /// <summary>One term on each side of the word: <c>a below b</c>.</summary>
    InfixPair,

    /// <summary>One term before the word, and one or more after it: <c>a requires b or c</c>.</summary>
    InfixList,

    /// <summary>No term, because the rule is about a whole operation: <c>exchange only-reads</c>.</summary>
    NoTerms,
}
