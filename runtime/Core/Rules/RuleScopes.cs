namespace TypedIpp.Core.Rules;

/// <summary>The words that can follow <c>scope</c> in a rule: what an attribute affects in an override.</summary>
internal static class RuleScopes
{
    public const string Job = "job";
    public const string Document = "document";
    public const string Sheet = "sheet";
    public const string Impression = "impression";
    public const string Cell = "cell";
    public const string Page = "page";

    public static readonly string[] All = [Job, Document, Sheet, Impression, Cell, Page];
}
