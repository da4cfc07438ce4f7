using TypedIpp.Tables;

namespace TypedIpp.Generator;

/// <summary>What the user's project decides about the model, apart from its tables.</summary>
/// <param name="Includes">The names of optional built-in tables.</param>
/// <param name="Obstacle">Why the project generates nothing, or null if it generates a model.</param>
internal sealed record ResolveOptions(EquatableArray<string> Includes, Obstacle? Obstacle);
