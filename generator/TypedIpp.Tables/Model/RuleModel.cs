using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Model;

/// <summary>A rule, with every wildcard expanded and its status resolved.</summary>
internal sealed record RuleModel(string Text, Side Sides, int StatusCode);
