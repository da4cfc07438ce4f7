namespace TypedIpp.Tables.Resolving;

/// <summary>A generated type while it is being resolved. Unlike the finished model, drafts hold each other.</summary>
internal abstract class TypeDraft
{
    /// <summary>Its C# name, which is empty until the naming stage sets it.</summary>
    public string TypeName { get; set; } = "";

    /// <summary>The sentence that leads its XML doc.</summary>
    public string? Meaning { get; set; }
}
