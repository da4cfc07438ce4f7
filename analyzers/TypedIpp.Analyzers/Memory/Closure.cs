using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Memory;

/// <summary>A delegate or local function whose code is known.</summary>
/// <param name="method">The lambda, the local function, or the method of a method group.</param>
/// <param name="code">The code of a lambda or local function.</param>
/// <param name="frame">The frame whose variables it captures.</param>
internal sealed class Closure(IMethodSymbol method, IOperation? code, Frame frame) : Value
{
    public IMethodSymbol Method { get; } = method;

    public IOperation? Code { get; } = code;

    public Frame Frame { get; } = frame;

    /// <summary>The object of a method group.</summary>
    public Value? Receiver { get; init; }

    /// <summary>Whether code that is not followed has it, and may call it at any time.</summary>
    public bool HasEscaped { get; set; }
}
