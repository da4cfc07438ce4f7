namespace TypedIpp.Core.Rules;

/// <summary>The words that can follow <c>exchange</c> in a rule: what a client may assume of an operation.</summary>
internal static class RuleExchanges
{
    /// <summary>Nothing follows a reply's end tag, unless the operation has <see cref="ReturnsData"/>.</summary>
    public const string EndsAtTag = "ends-at-tag";

    /// <summary>The operation changes nothing, so it does no harm to send it twice.</summary>
    public const string OnlyReads = "only-reads";

    /// <summary>Data may follow the end tag of the operation's reply.</summary>
    public const string ReturnsData = "returns-data";

    public static readonly string[] All = [EndsAtTag, OnlyReads, ReturnsData];
}
