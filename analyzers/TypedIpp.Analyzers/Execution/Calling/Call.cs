using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>A call of a method, accessor, operator or constructor, whose arguments have been evaluated.</summary>
/// <param name="Method">What is called.</param>
/// <param name="Receiver">The object, or null for a static method.</param>
/// <param name="Arguments">In the order of the parameters. The callee replaces <c>ref</c> and <c>out</c> ones.</param>
/// <param name="Operation">The expression that makes the call.</param>
internal sealed record Call(IMethodSymbol Method, Value? Receiver, Value[] Arguments, IOperation Operation)
{
    /// <summary>Whether no override can run in the method's place.</summary>
    public bool IsBound { get; init; }

    /// <summary>The receiver, if there is one, and then the arguments.</summary>
    public Value[] AllValues => Receiver is null ? Arguments : [Receiver, .. Arguments];
}
