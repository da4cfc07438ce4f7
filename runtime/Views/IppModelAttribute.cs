using System.ComponentModel;

namespace TypedIpp;

/// <summary>Carries a generated model's description in metadata, where the analyzers read it.</summary>
/// <param name="description">The names, limits and rules of the model.</param>
[AttributeUsage(AttributeTargets.Class)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IppModelAttribute(string description) : Attribute
{
    /// <summary>The names, limits and rules of the model.</summary>
    public string Description { get; } = description;
}
