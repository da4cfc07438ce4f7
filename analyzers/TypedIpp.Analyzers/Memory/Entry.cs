using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;

namespace TypedIpp.Analyzers.Memory;

/// <summary>One state of a ticket's attribute: a value that is no choice, and how it got there.</summary>
internal sealed class Entry(Value value)
{
    public static readonly Entry Absent = new(Value.Null);

    /// <summary>The attribute may have any value, or none.</summary>
    public static readonly Entry Unknown = new(Value.None);

    public Value Value { get; } = value;

    /// <summary>The statement that wrote it. It is null for what a foreign ticket already had.</summary>
    public Step? Writer { get; init; }

    /// <summary>When the statement wrote this value, and not another arm of its expression.</summary>
    public Condition WhenWritten { get; init; } = Condition.Always;

    /// <summary>The machine's clock when it was written.</summary>
    public int Time { get; init; }

    /// <summary>Whether it was written to the untyped store, which takes any number of values.</summary>
    public bool IsUntyped { get; init; }

    /// <summary>The type of the property through which it was written, or else first read.</summary>
    public ITypeSymbol? PropertyType { get; init; }
}
