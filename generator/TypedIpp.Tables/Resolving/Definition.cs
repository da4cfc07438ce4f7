using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Resolving;

/// <summary>An attribute, or a member of a collection.</summary>
internal sealed class Definition(string name, Position position, int seniority, Syntax syntax)
    : Registration(name, position, seniority)
{
    public Syntax Syntax { get; set; } = syntax;

    /// <summary>Whether its syntax is that of a table which the user asked for, and owes nothing to ours.</summary>
    public bool IsFromAddition { get; set; }

    public OrderedMap<Definition> Members { get; } = new();

    /// <summary>The links through which it borrows more members.</summary>
    public List<Link> Links { get; } = [];

    public bool IsCollection => Syntax.Allows(Kind.Collection);

    /// <summary>This definition, and then its members at any depth.</summary>
    public IEnumerable<Definition> SelfAndDescendants() =>
        Members.InOrder.SelectMany(member => member.SelfAndDescendants()).Prepend(this);

    /// <summary>A copy without members and links.</summary>
    public Definition CopyWith(string newName, Syntax newSyntax) =>
        new(newName, Position, Seniority, newSyntax)
        {
            Lifecycle = Lifecycle,
            Reference = Reference,
            Source = Source,
            IsFromAddition = IsFromAddition,
        };
}
