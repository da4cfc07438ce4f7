using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>A subject together with where it stands: its shape, its side and what encloses it.</summary>
internal sealed record Container(KnownAttributes Attributes, Shape? Shape, Side Side)
{
    public Container? Parent { get; private init; }

    public string Path =>
        Parent is null ? "" : Parent.PathTo(Member) + (Index is { } index ? $"[{Wording.Number(index)}]" : "");

    public int Depth { get; private init; }

    /// <summary>Whether attributes may have been left out, as in a reply filtered by "requested-attributes".</summary>
    public bool IsFiltered { get; init; }

    /// <summary>Whether this group lists only what is to change, as in Set-Job-Attributes.</summary>
    public bool ListsChanges { get; private init; }

    public bool IsPartial => IsFiltered || ListsChanges;

    /// <summary>Whether the client has yet to add what <c>supplied</c> rules name.</summary>
    public bool AwaitsClient { get; init; }

    /// <summary>Whether an <c>open</c> rule lets the members list several values, as a constraint does.</summary>
    public bool IsOpen { get; private init; }

    /// <summary>Whether this collection holds a group's attributes, so that what it leaves out comes from the group.</summary>
    public bool Amends => Shape is { Kind: ShapeKind.Collection, Base: not null };

    private string Member { get; init; } = "";

    private int? Index { get; init; }

    public string PathTo(string name) => Parent is null ? Wording.Printable(name) : $"{Path}.{Wording.Printable(name)}";

    public bool IsBoundBy(Rule rule) => (rule.Sides & Side) != 0;

    public IEnumerable<Rule> RulesOf(RuleKind kind) => (Shape?.RuleIndex.Of(kind) ?? []).Where(IsBoundBy);

    public Rule? FindRule(RuleKind kind, Predicate<Rule> test) =>
        Array.Find(Shape?.RuleIndex.Of(kind) ?? [], rule => IsBoundBy(rule) && test(rule));

    public bool Says(RuleKind kind, string name, string? argument = null)
    {
        foreach (var rule in Shape?.RuleIndex.Of(kind) ?? [])
        {
            if (IsBoundBy(rule) && rule.Argument == argument && rule.Names(name))
                return true;
        }

        return false;
    }

    /// <summary>Whether an attribute that was not found is certainly absent.</summary>
    public bool Lacks(string name) =>
        !IsPartial && Attributes.Lacks(name) && !(AwaitsClient && Says(RuleKind.Supplied, name));

    /// <summary>The place of one collection value or group.</summary>
    public Container Enter(KnownAttribute fact, int index, KnownAttributes members)
    {
        var field = Shape?.Find(fact.Name);
        var shape = field?.Members;
        var listsChanges = Shape?.Kind == ShapeKind.Message && Side == Side.Request && shape?.Side == Side.Description;

        // Only a group that includes a template keeps the request's rules: a printer's values stay a description.
        return new Container(members, shape, listsChanges && shape!.Base is null ? Side.Description : Side)
        {
            Parent = this,
            Member = fact.Name,
            Index = fact.Values?.Count > 1 || field?.Syntax.IsSet == true ? index : null,
            Depth = Depth + 1,
            IsFiltered = IsFiltered,
            ListsChanges = listsChanges,
            AwaitsClient = AwaitsClient,
            IsOpen = IsOpen || Says(RuleKind.Open, fact.Name),
        };
    }

    public Container[] Children(KnownAttribute fact)
    {
        List<Container>? children = null;
        for (var i = 0; i < fact.Values?.Count && Depth < Limits.DeepestNesting; i++)
        {
            if (fact.Values[i].Members is { } members)
                (children ??= []).Add(Enter(fact, i, members));
        }

        return children?.ToArray() ?? [];
    }
}
