using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Logic;

/// <summary>
/// Where an unknown value comes from. Conditions treat all questions as independent, and this tells when two of them
/// may not be: <c>IsValid(options)</c> may well depend on whether <c>options.Copies</c> is null.
/// </summary>
internal sealed class Subject
{
    private readonly Subject[] _sources;
    private bool _isVetted;

    public Subject(SubjectKind kind, Subject[]? sources = null)
    {
        Kind = kind;
        _sources = sources ?? [];
        Root = this;
    }

    private Subject(Subject owner, object member)
    {
        Kind = owner.Kind;
        _sources = owner._sources;
        Root = owner.Root;
        Owner = owner;
        Member = member;
    }

    public SubjectKind Kind { get; }

    /// <summary>The object of which this is a member.</summary>
    public Subject? Owner { get; }

    /// <summary>Which member it is: a symbol, an attribute's name, or the key of a look-up.</summary>
    public object? Member { get; }

    /// <summary>The subjects from which this one, or its owner, is computed.</summary>
    public IReadOnlyList<Subject> Sources => _sources;

    /// <summary>Whether this is a boolean or an enum, which may say which of its owner's members are in use.</summary>
    public bool IsFlag { get; set; }

    /// <summary>Whether this is a ticket from elsewhere, whose attributes presumably suit each other.</summary>
    public bool IsTicket { get; set; }

    /// <summary>Whether the program has branched on this value, or on one that comes from it.</summary>
    public bool IsAskedAbout { get; private set; }

    /// <summary>Whether code that the analyzer cannot see has had the chance to refuse this value.</summary>
    public bool IsVetted => _isVetted || Owner is { IsVetted: true };

    public Subject MemberOf(object member) => new(this, member);

    public void Vet() => _isVetted = true;

    public void NoteAskedAbout()
    {
        IsAskedAbout = true;
        Root.IsAskedAbout = true;
        foreach (var source in _sources)
            source.Root.IsAskedAbout = true;
    }

    public bool IsWithin(Subject other) => this == other || Owner?.IsWithin(other) == true;

    /// <summary>Whether the value of one subject may limit the other's, in a way that no condition expresses.</summary>
    public bool MayDependOn(Subject other)
    {
        if (this == other)
            return false;
        if (Root == other.Root)
            return Owner is { IsTicket: true } && Owner == other.Owner;
        if (_sources.Any(other.IsWithin) || other._sources.Any(IsWithin))
            return true;
        return _sources.Any(other.IsComputedFromPartOf);
    }

    private Subject Root { get; }

    private bool IsComputedFromPartOf(Subject subject) =>
        _sources.Any(source => source.IsWithin(subject) || subject.IsWithin(source));
}
