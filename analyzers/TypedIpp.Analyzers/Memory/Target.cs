using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Memory;

/// <summary>Something that can be read and assigned: a variable, an attribute, or an element of a list.</summary>
/// <param name="Operation">The expression.</param>
/// <param name="Owner">The object or list that it is part of. Null for a variable.</param>
/// <param name="Key">
/// A variable, an attribute's <c>Field</c>, the name in an untyped store, or an index. Null if not known.
/// </param>
internal sealed record Target(IOperation Operation, Value? Owner, object? Key)
{
    /// <summary>The variable, or null if the target is anything else.</summary>
    public object? Variable => Owner is null ? Key : null;

    public static Target ForVariable(IOperation operation, object variable) => new(operation, Owner: null, variable);
}
