using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;

namespace TypedIpp.Analyzers.Memory;

/// <summary>A value with an identity: an object, or an unknown value that is the same wherever it is used.</summary>
/// <param name="type">The exact type of an object that the analyzed code makes. Otherwise the declared type.</param>
/// <param name="subject">Where it comes from. It is null for an object that the analyzed code makes.</param>
internal abstract class Entity(ITypeSymbol? type, Subject? subject) : Value
{
    public ITypeSymbol? Type { get; } = type;

    public Subject? Subject { get; } = subject;

    /// <summary>Whether it was there before the analyzed code ran, or came from code that is not followed.</summary>
    public bool IsForeign => Subject is not null;

    /// <summary>
    /// When it is null. For a value that is declared not to be, this is unset until the program tests it.
    /// </summary>
    public Condition? NullCondition { get; set; }

    public override Condition WhenNull => NullCondition ?? Condition.Never;

    /// <summary>When code that the analyzer does not follow can reach it.</summary>
    public Condition WhenShared { get; set; } = Condition.Of(subject is not null);

    /// <summary>The fields, properties and look-ups that have been read or written so far.</summary>
    public Dictionary<object, Value> Members => field ??= [];

    /// <summary>Whether code that is not followed may have changed the members that have not come up yet.</summary>
    public bool HasForgottenMembers { get; set; }
}
