namespace TypedIpp.Tables.Resolving;

/// <summary>The values and links that are listed under one attribute's name.</summary>
internal sealed class ValueList(string name, Position position, int seniority) : Registration(name, position, seniority)
{
    public OrderedMap<ValueDefinition> Values { get; } = new();

    public List<Link> Links { get; } = [];
}
