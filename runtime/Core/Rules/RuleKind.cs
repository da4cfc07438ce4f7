namespace TypedIpp.Core.Rules;

/// <summary>The kinds of rule. docs/tables.md defines them, and <see cref="RuleKinds"/> has a row for each.</summary>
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
    Take,
}
