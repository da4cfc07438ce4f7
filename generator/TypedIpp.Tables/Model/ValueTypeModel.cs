namespace TypedIpp.Tables.Model;

/// <summary>A keyword struct or an enum.</summary>
internal sealed record ValueTypeModel(
    string TypeName,
    string IppName,
    bool IsEnum,
    Citation Citation,
    EquatableArray<ValueModel> Values
)
{
    /// <summary>The sentence that leads its XML doc. The description leaves it out.</summary>
    public string? Meaning { get; init; }

    /// <summary>Whether the enums are bits, to be combined.</summary>
    public bool IsFlags { get; init; }
}
