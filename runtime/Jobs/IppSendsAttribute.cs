using System.ComponentModel;

namespace TypedIpp;

/// <summary>Tells the analyzer in which requests the methods of a generated class send their tickets.</summary>
[AttributeUsage(AttributeTargets.Class)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IppSendsAttribute(params Type[] requests) : Attribute
{
    /// <summary>The generated request classes.</summary>
    public IReadOnlyList<Type> Requests { get; } = requests;

    /// <summary>The operation attribute that gets a document's format.</summary>
    public string? Format { get; set; }

    /// <summary>The operation attributes that the methods may add, separated by spaces.</summary>
    public string? Adds { get; set; }
}
