namespace TypedIpp.Core.Rules;

/// <summary>Reads <c>secret</c> rules, which hold for a name wherever it stands, and so need no shape.</summary>
internal static class SecretRules
{
    /// <summary>The names that a line makes secret. There are none if it is any other rule, or no rule.</summary>
    public static IEnumerable<string> NamesIn(string line)
    {
        if (RuleParser.Parse(line, out _) is not { Kind: RuleKind.Secret } rule)
            return [];

        return rule.Terms.Select(term => term.Name.TrimEnd('?'));
    }
}
