namespace TypedIpp.Tables.Reading;

/// <summary>
/// An attribute, member, value or link, with the rows indented under it.
/// In a rules section, the name is the whole rule.
/// </summary>
internal sealed record Row(Position Position, string Name)
{
    public Marks Marks { get; init; }

    /// <summary>What stands in brackets after the name: a syntax, or a keyword's category. Or a meaning.</summary>
    public string Detail { get; init; } = "";

    public Position DetailPosition { get; init; }

    /// <summary>The number of an enum, status code or tag, as it is written.</summary>
    public string Number { get; init; } = "";

    public EquatableArray<string> References { get; init; }

    public EquatableArray<Row> Children { get; init; }

    public string FirstReference => References.Count > 0 ? References[0] : "";

    /// <summary>
    /// Whether the row borrows the members or values of another attribute, as <c>&lt;Any "media" value&gt;</c> does.
    /// </summary>
    public bool IsLink => Name.StartsWith("<", StringComparison.Ordinal);
}
