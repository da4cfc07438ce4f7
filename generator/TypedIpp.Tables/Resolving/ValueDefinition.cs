namespace TypedIpp.Tables.Resolving;

/// <summary>A keyword, enum, operation or status code.</summary>
internal sealed class ValueDefinition(string name, Position position, int seniority)
    : Registration(name, position, seniority)
{
    public int? Number { get; set; }

    /// <summary>The sort of keyword that it is, such as "size name". A link may borrow one category only.</summary>
    public string Category { get; set; } = "";

    /// <summary>What people call it, without letter case or separators.</summary>
    public List<string> EverydayWords { get; } = [];
}
