using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Model;

/// <summary>A group, collection or request class, or the base class of several.</summary>
/// <param name="TypeName">Its C# name.</param>
/// <param name="Title">What messages and summaries call it.</param>
/// <param name="Kind">What it stands for.</param>
/// <param name="Code">The tag of a group, or the operation code of a request.</param>
/// <param name="Side">Whether clients send it, or printers describe things with it.</param>
/// <param name="Fields">What it declares itself, without the fields of its base class.</param>
internal sealed record ShapeModel(
    string TypeName,
    string Title,
    ShapeKind Kind,
    int Code,
    Side Side,
    EquatableArray<FieldModel> Fields
)
{
    /// <summary>The code of "any request" and "any response", which belong to no one operation.</summary>
    public const int AnyOperation = -1;

    public string? BaseType { get; init; }

    /// <summary>Whether a collection that clients send is also part of what printers say of themselves.</summary>
    public bool AlsoDescribesPrinters { get; init; }

    /// <summary>The sentence that leads its XML doc. The description leaves it out.</summary>
    public string? Meaning { get; init; }

    public Lifecycle Lifecycle { get; init; }

    public Citation Citation { get; init; } = Citation.None;

    public EquatableArray<RuleModel> Rules { get; init; }

    /// <summary>The attributes that the encoder keeps first.</summary>
    public EquatableArray<string> Leading { get; init; }

    /// <summary>
    /// The operation attributes that the tables give this message in particular. "Any request" has the general ones.
    /// </summary>
    public EquatableArray<string> OperationAttributes { get; init; }

    /// <summary>False for "any request" and "any response", which only carry rules.</summary>
    public bool HasClass => Code != AnyOperation;
}
