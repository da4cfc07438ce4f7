using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Model;

/// <summary>An attribute of a shape, or a group of a message.</summary>
internal sealed record FieldModel(
    string Name,
    string Syntax,
    Lifecycle Lifecycle,
    Citation Citation,
    EquatableArray<PropertyModel> Properties
)
{
    /// <summary>The keyword struct or enum of its values, if it has one.</summary>
    public string? ValuesType { get; init; }

    /// <summary>The sentence that leads its XML doc. The description leaves it out.</summary>
    public string? Meaning { get; init; }

    /// <summary>The class of its members, if it is a collection or a group.</summary>
    public string? MembersType { get; init; }

    /// <summary>The registry sections that list it, such as "Job Template".</summary>
    public EquatableArray<string> Sections { get; init; }

    /// <summary>For an operation attribute, the codes of the messages that take it. Empty if all of them do.</summary>
    public EquatableArray<int> TakenBy { get; init; }

    /// <summary>Whether only "Kept names" still have it.</summary>
    public bool IsDropped { get; init; }
}
