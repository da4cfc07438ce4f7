using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Resolving;

/// <summary>A shape that a rule is for, and the side on which the rule holds there.</summary>
internal sealed record RuleTarget(ShapeDraft Shape, Side Side);
