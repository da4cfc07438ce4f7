using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>
/// A message, group or collection that is being judged: its attributes, its shape, its side and what encloses it.
/// The shape is null for a collection that is not registered.
/// </summary>
internal sealed record Container(KnownAttributes Attributes, Shape? Shape, Side Side)
{
    public Container? Parent { get; private init; }

    /// <summary>The way from the root to this container, such as <c>overrides[0]</c>.</summary>
    public string Path
    {
        get
        {
            if (Parent is null)
                return "";

            var path = Parent.PathTo(NameInParent);
            if (IndexInSet is not { } index)
                return path;

            return $"{path}[{Wording.Number(index)}]";
        }
    }

    /// <summary>If set, only what it doubts is judged.</summary>
    public IDoubts? Doubts { get; init; }

    public int Depth { get; private init; }

    /// <summary>Whether attributes may have been left out, as in a reply filtered by "requested-attributes".</summary>
    public bool IsFiltered { get; init; }

    /// <summary>Whether this group lists only what is to change, as in Set-Job-Attributes.</summary>
    public bool ListsChanges { get; private init; }

    /// <summary>Whether the absence of an attribute proves nothing.</summary>
    public bool IsPartial => IsFiltered || ListsChanges;

    /// <summary>Whether the client has yet to add what <c>supplied</c> rules name.</summary>
    public bool AwaitsClient { get; init; }

    /// <summary>
    /// Whether an <c>open</c> rule lets the members list several values, as a constraint does. A collection on its own
    /// is taken to be a value of the attribute that its class is named after.
    /// </summary>
    public bool IsOpen
    {
        get
        {
            if (Parent is null)
                return Shape is { IsOpen: true };

            return Parent.Says(RuleKind.Open, NameInParent) || Parent.IsOpen;
        }
    }

    /// <summary>
    /// Whether this collection holds a group's attributes, as a value of "overrides" holds a job's. An attribute that
    /// it leaves out keeps the value that the group gives it.
    /// </summary>
    public bool Amends => Shape is { Kind: ShapeKind.Collection, Base: not null };

    /// <summary>The attribute of which this container is a value.</summary>
    public string NameInParent { get; private init; } = "";

    /// <summary>Which of that attribute's values it is. Null if the attribute is not a set.</summary>
    private int? IndexInSet { get; init; }

    public string PathTo(string name)
    {
        var printable = Wording.Printable(name);
        if (Parent is null)
            return printable;

        return $"{Path}.{printable}";
    }

    /// <summary>Whether a rule of the shape is meant for this container's side.</summary>
    public bool IsBoundBy(Rule rule) => (rule.Sides & Side) != Side.None;

    public IEnumerable<Rule> RulesOf(RuleKind kind) => RulesOfEitherSide(kind).Where(IsBoundBy);

    public Rule? FindRule(RuleKind kind, Predicate<Rule> test)
    {
        foreach (var rule in RulesOfEitherSide(kind))
        {
            if (IsBoundBy(rule) && test(rule))
                return rule;
        }

        return null;
    }

    /// <summary>Whether a rule of a kind, with exactly this argument, names an attribute.</summary>
    public bool Says(RuleKind kind, string name, string? argument = null)
    {
        foreach (var rule in RulesOfEitherSide(kind))
        {
            if (IsBoundBy(rule) && rule.Argument == argument && rule.Names(name))
                return true;
        }

        return false;
    }

    /// <summary>Whether an attribute is a secret, or lies within one.</summary>
    public bool IsSecret(string name)
    {
        if (Attributes.IsSecret(name) || Shape?.Model.SecretNames.Contains(name) == true)
            return true;

        return Parent is not null && Parent.IsSecret(NameInParent);
    }

    /// <summary>Whether an attribute that was not found is certainly absent.</summary>
    public bool Lacks(string name)
    {
        if (IsFiltered || !Attributes.Lacks(name))
            return false;
        if (ListsChanges && !IsRequiredByRequest(name))
            return false;

        var clientWillAddIt = AwaitsClient && IsSupplied(name);
        return !clientWillAddIt;
    }

    /// <summary>Whether an <c>allow</c> rule of this container or of its parent names an attribute's value.</summary>
    public bool Allows(string name, KnownValue value)
    {
        var field = Shape?.Find(name);
        var ownTerms = TermsOf(RuleKind.Allow).Where(term => term.Path.Length == 1 && term.Name == name);
        var terms = ownTerms.Concat(TermsInParent(RuleKind.Allow, name));
        return terms.Any(term => ValueMatcher.Meets(term, value, field) == Truth.Yes);
    }

    /// <summary>Whether this container <see cref="Amends"/> a group, and the attribute is one of the group's.</summary>
    public bool Inherits(string name) => Amends && Shape?.Base?.Find(name) is not null;

    /// <summary>The container of one collection value of an attribute, or of one group of a message.</summary>
    public Container Enter(KnownAttribute attribute, int index, KnownAttributes members)
    {
        var field = Shape?.Find(attribute.Name);
        var shape = field?.Members;

        // A request that carries a description's group asks the printer to change those attributes.
        var isRequest = Shape?.Kind == ShapeKind.Message && Side == Side.Request;
        var listsChanges = isRequest && shape?.Side == Side.Description;

        // Such a group is judged as a request only if it includes a template, as a job's does. The values that are set
        // on a printer are judged as a description.
        var side = Side;
        if (listsChanges && shape?.Base is null)
            side = Side.Description;

        // A template, too, may list only changes: those to the job that the request starts from.
        listsChanges |= isRequest && Says(RuleKind.Amend, attribute.Name);

        var isSet = attribute.HasSeveralValues || field is { Syntax.IsSet: true };
        return new Container(members, shape, side)
        {
            Parent = this,
            NameInParent = attribute.Name,
            IndexInSet = isSet ? index : null,
            Depth = Depth + 1,
            IsFiltered = IsFiltered,
            ListsChanges = listsChanges,
            AwaitsClient = AwaitsClient,
            Doubts = Doubts,
        };
    }

    /// <summary>The containers of those values of an attribute whose members are known.</summary>
    public Container[] Children(KnownAttribute attribute)
    {
        if (attribute.Values is not { } values || Depth >= Limits.DeepestNesting)
            return [];

        // Most attributes are not collections, so the list is made only when it is needed.
        List<Container>? children = null;
        for (var i = 0; i < values.Count; i++)
        {
            if (values[i].Members is not { } members)
                continue;

            children ??= [];
            children.Add(Enter(attribute, i, members));
        }

        return children?.ToArray() ?? [];
    }

    /// <summary>Whether <c>supplied</c> rules name an attribute, and no <c>unless</c> of theirs is met.</summary>
    private bool IsSupplied(string name)
    {
        if (!Says(RuleKind.Supplied, name))
            return false;

        var exceptions = RulesOf(RuleKind.Supplied).Where(rule => rule.Names(name)).Select(rule => rule.Unless);
        return exceptions.OfType<Term>().All(exception => Matcher.First(this, exception) is null);
    }

    private bool IsRequiredByRequest(string name) => TermsInParent(RuleKind.Required, name).Any();

    private IEnumerable<Term> TermsOf(RuleKind kind) => RulesOf(kind).SelectMany(rule => rule.Terms);

    /// <summary>The terms of the parent's rules that lead to one attribute of this container.</summary>
    private IEnumerable<Term> TermsInParent(RuleKind kind, string name)
    {
        var terms = Parent?.TermsOf(kind) ?? [];
        return terms.Where(term => term.Path is [var outer, var inner] && outer == NameInParent && inner == name);
    }

    private Rule[] RulesOfEitherSide(RuleKind kind) => Shape?.RuleIndex.Of(kind) ?? [];
}
