using TypedIpp.Core.Protocol;

namespace TypedIpp.Core.Rules;

/// <summary>The conformance word of a rule. A <see cref="May"/> rule informs the checks and is never broken.</summary>
internal enum Level
{
    May,
    Should,
    Must,
}

/// <summary>The kinds of rule. Each is written as its name in lower case; docs/tables.md defines them.</summary>
internal enum RuleKind
{
    Exclusive,
    Requires,
    Conflicts,
    Required,
    Forbidden,
    Order,
    Ascending,
    Disjoint,
    Unique,
    Determines,
    Parallel,
    Alone,
    Below,
    Within,
    Single,
    Others,
    Length,
    Format,
    Scope,
    Supplied,
    Becomes,
    Mirrors,
    Open,
    Avoids,
    Offers,
    Counts,
    Role,
}

/// <summary>An attribute that a rule speaks of: <c>media-col/media-source</c>, <c>sides=one-sided</c> or <c>media:name</c>.</summary>
internal sealed record Term(string[] Path, string[] Values, Kind Syntax)
{
    /// <summary>Stands for every attribute at its place in a path.</summary>
    public const string Any = "*";

    /// <summary>Steps out to the enclosing collection.</summary>
    public const string Parent = "..";

    public string Name => Path[Path.Length - 1];

    /// <summary>Whether the term asks only that the attribute is there.</summary>
    public bool IsBare => Values.Length == 0 && Syntax == Kind.None;

    public override string ToString() =>
        string.Join("/", Path)
        + (Values.Length > 0 ? "=" + string.Join("|", Values) : "")
        + (Syntax == Kind.None ? "" : ":" + Syntax.Spelling());
}

/// <summary>One line of a rules section.</summary>
internal sealed record Rule(Level Level, RuleKind Kind, Term[] Terms)
{
    /// <summary>The word or number that follows the kind, as in <c>scope sheet</c> or <c>others 1</c>.</summary>
    public string? Argument { get; init; }

    public Term? When { get; init; }

    public Term? Unless { get; init; }

    /// <summary>The specification and section, as the table writes them.</summary>
    public string Reference { get; init; } = "";

    public string? StatusName { get; init; }

    /// <summary>Replaces the standard remedy in messages.</summary>
    public string? Remedy { get; init; }

    public int StatusCode { get; init; }

    public Side Sides { get; init; }

    /// <summary>Whether the terms are a mere list, of which the rule says the same for each.</summary>
    public bool HoldsForEachTerm =>
        Kind
            is RuleKind.Forbidden
                or RuleKind.Scope
                or RuleKind.Unique
                or RuleKind.Ascending
                or RuleKind.Format
                or RuleKind.Single
                or RuleKind.Alone
                or RuleKind.Open
                or RuleKind.Supplied
                or RuleKind.Role;

    /// <summary>Whether a term ends in an attribute.</summary>
    public bool Names(string name)
    {
        foreach (var term in Terms)
        {
            if (term.Name == name)
                return true;
        }

        return false;
    }

    /// <summary>The rule without its reference, status and remedy.</summary>
    public string Statement
    {
        get
        {
            var kind = Kind.ToString().ToLowerInvariant();
            var separator = Kind is RuleKind.Requires or RuleKind.Required or RuleKind.Conflicts ? " or " : ", ";
            var body = RuleParser.IsInfix(Kind)
                ? $"{Terms[0]} {kind} {string.Join(separator, Terms.Skip(1))}"
                : $"{kind} {(Argument is null ? "" : Argument + " ")}{(Kind == RuleKind.Others ? "besides " : "")}{string.Join<Term>(separator, Terms)}";
            return $"{Level.ToString().ToLowerInvariant()} {body}{(When is null ? "" : $" when {When}")}{(Unless is null ? "" : $" unless {Unless}")}";
        }
    }

    public override string ToString() =>
        Statement
        + (Reference.Length == 0 ? "" : $" [{Reference}]")
        + (StatusName is null ? "" : $" {StatusName}")
        + (Remedy is null ? "" : $" \"{Remedy}\"");
}
