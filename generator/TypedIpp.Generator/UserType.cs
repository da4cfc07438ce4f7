using TypedIpp.Tables;

namespace TypedIpp.Generator;

/// <summary>A type or namespace that the user's code declares in the model's namespace.</summary>
internal sealed record UserType(string Name, Position Position);
