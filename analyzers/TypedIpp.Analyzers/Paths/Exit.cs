using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Paths;

/// <summary>One way out of a node.</summary>
/// <param name="Next">The node that it leads to, or null at the end of the body.</param>
/// <param name="State">What is known on the way there.</param>
internal sealed record Exit(Node? Next, State State);
