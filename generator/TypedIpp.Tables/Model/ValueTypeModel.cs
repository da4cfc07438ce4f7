namespace TypedIpp.Tables.Model;

/// <summary>A keyword struct or an enum.</summary>
internal sealed record ValueTypeModel(
    string TypeName,
    string IppName,
    bool IsEnum,
    Citation Citation,
    EquatableArray<ValueModel> Values
);
