using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Source;

namespace TypedIpp.Analyzers.Memory;

/// <summary>One run of a method, lambda or initializer: its variables, and the paths that wait to go on.</summary>
/// <param name="body">The body in which its code stands.</param>
/// <param name="caller">The call that started it. It is null for the analyzed body.</param>
/// <param name="outer">For a lambda or local function, the frame whose variables it captures.</param>
internal sealed class Frame(Body body, Step? caller, Frame? outer = null)
{
    public Body Body { get; } = body;

    public Step? Caller { get; } = caller;

    public Frame? Outer { get; } = outer;

    public Value? This { get; set; } = outer?.This;

    /// <summary>For a constructor without code of its own, the expression that calls it.</summary>
    public SyntaxNode? StandsFor { get; init; }

    /// <summary>The method as it was called, with its type arguments.</summary>
    public IMethodSymbol? CalledAs { get; init; } = outer?.CalledAs;

    /// <summary>Locals, parameters and local functions.</summary>
    public Dictionary<ISymbol, Value> Variables { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The variables that may change unseen at any time, through a callback or a <c>ref</c>.</summary>
    public HashSet<ISymbol> Volatile => field ??= new(SymbolEqualityComparer.Default);

    /// <summary>The paths that have jumped to a label, which execution has not reached yet.</summary>
    public Dictionary<ISymbol, Condition> Jumps => field ??= new(SymbolEqualityComparer.Default);

    /// <summary>The paths that have returned, with their results.</summary>
    public List<Case<Value>> Returns { get; } = [];

    /// <summary>What an iterator has yielded. It is null in any other method.</summary>
    public ListObject? Yielded { get; set; }

    /// <summary>The object whose initializer is running.</summary>
    public Value ImplicitReceiver { get; set; } = Value.None;

    /// <summary>The value before the <c>?.</c> that is being evaluated.</summary>
    public Value ConditionalReceiver { get; set; } = Value.None;

    public Step StepAt(SyntaxNode node) => new(node, Body, Caller);

    /// <summary>The frame that has a variable, or null if it has not come up.</summary>
    public Frame? OwnerOf(ISymbol variable) => Variables.ContainsKey(variable) ? this : Outer?.OwnerOf(variable);
}
