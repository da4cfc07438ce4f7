namespace TypedIpp.Tables.Model;

/// <summary>A specification and section as a table writes them, and its web address.</summary>
internal sealed record Citation(string Reference, string? Address)
{
    public static readonly Citation None = new("", null);
}
