using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Model;

/// <summary>One registered keyword or enum. Only an enum has a number.</summary>
internal sealed record ValueModel(string Name, string Identifier, int? Number, Lifecycle Lifecycle, Citation Citation)
{
    /// <summary>What people call it, without letter case or separators.</summary>
    public EquatableArray<string> EverydayWords { get; init; }
}
