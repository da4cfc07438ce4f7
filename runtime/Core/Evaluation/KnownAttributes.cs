namespace TypedIpp.Core.Evaluation;

/// <summary>
/// The attributes of one group, collection or message, as far as the caller knows them. <c>Validate()</c> knows them
/// all; the analyzer knows only what the source code proves.
/// </summary>
internal abstract class KnownAttributes
{
    /// <summary>The attributes that are certainly there, in the order in which they were given.</summary>
    public abstract IReadOnlyList<KnownAttribute> All { get; }

    /// <summary>Whether <see cref="All"/> is all that there is.</summary>
    public abstract bool IsComplete { get; }

    /// <summary>Whether the order of <see cref="All"/> is the order on the wire.</summary>
    public virtual bool IsInWireOrder => false;

    /// <summary>What the caller points at in a report on the group, collection or message as a whole.</summary>
    public abstract object? Origin { get; }

    /// <summary>The first attribute of a name that is certainly there.</summary>
    public abstract KnownAttribute? Find(string name);

    /// <summary>Whether an attribute that <see cref="Find"/> does not return is certainly absent.</summary>
    public virtual bool Lacks(string name) => IsComplete;

    /// <summary>Whether the caller knows a name to be secret, even if the model that judges it does not.</summary>
    public virtual bool IsSecret(string name) => false;
}
