using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>A variable, member or element whose receiver and arguments have been evaluated.</summary>
/// <param name="Read">Gives its value on the current paths.</param>
/// <param name="Write">Gives it a value. The node is the statement that does so.</param>
internal sealed record Target(Func<Value> Read, Action<Value, SyntaxNode> Write);
