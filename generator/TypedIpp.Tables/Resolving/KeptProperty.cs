using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Resolving;

/// <summary>A property that keeps its name and type, whatever its attribute has become.</summary>
/// <param name="Identifier">Its C# name.</param>
/// <param name="Syntax">The syntax from which it has its C# type.</param>
/// <param name="ElementType">The generated type of its values, if they have one.</param>
/// <param name="Position">Where its row is.</param>
internal sealed record KeptProperty(string Identifier, Syntax Syntax, TypeDraft? ElementType, Position Position);
