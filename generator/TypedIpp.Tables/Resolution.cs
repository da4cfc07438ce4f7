using TypedIpp.Tables.Model;

namespace TypedIpp.Tables;

/// <summary>A model, and what was wrong in the tables that made it.</summary>
internal sealed record Resolution(ResolvedModel Model, EquatableArray<Problem> Problems);
