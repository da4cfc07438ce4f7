namespace TypedIpp.Tables.Emission;

/// <summary>What the user's project decides about the generated code.</summary>
internal sealed record EmitOptions(string Namespace, bool IsPublic, bool HasNullableAnnotations)
{
    public bool HasModuleInitializers { get; init; }

    /// <summary>Whether the target has <c>IParsable</c>, and the language can implement it.</summary>
    public bool HasParsable { get; init; }

    /// <summary>Whether the target gets the build of the runtime that has JSON converters.</summary>
    public bool HasJson { get; init; }
}
