using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Model;

/// <summary>One property. An attribute whose syntaxes have no C# type in common has one for each.</summary>
/// <param name="Identifier">Its C# name.</param>
/// <param name="Form">The kind of its values.</param>
/// <param name="IsSet">Whether it is a list.</param>
/// <param name="Syntax">
/// The syntax that it writes. For a range or a keyword this is the second syntax that it may write, which is integer
/// or name; or <see cref="Kind.None"/> if the attribute does not allow that one.
/// </param>
/// <param name="ElementType">The generated type of its values, if they have one.</param>
internal sealed record PropertyModel(string Identifier, Form Form, bool IsSet, Kind Syntax, string? ElementType)
{
    /// <summary>For a kept property, the one beside it that has the attribute's present type.</summary>
    public string? Successor { get; init; }

    /// <summary>Whether the base class declares it, as a kept name of the same attribute.</summary>
    public bool IsInherited { get; init; }

    public bool IsUriText => Form == Form.String && Syntax == Kind.Uri;

    /// <summary>Whether both have the same C# type.</summary>
    public bool HasTypeOf(PropertyModel other) =>
        Form == other.Form && IsSet == other.IsSet && ElementType == other.ElementType;
}
