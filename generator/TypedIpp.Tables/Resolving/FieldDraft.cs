using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Resolving;

/// <summary>An attribute of a shape, or a group of a message, while it is being resolved.</summary>
internal sealed class FieldDraft(Definition definition)
{
    /// <summary>Its first definition. Other sections of the same group may define it again.</summary>
    public Definition Definition => definition;

    public string Name => definition.Name;

    /// <summary>All that any of its definitions allows.</summary>
    public Syntax Syntax { get; set; } = definition.Syntax;

    public List<string> Sections { get; } = [];

    public ShapeDraft? Members { get; set; }

    public ValueFamily? Keywords { get; set; }

    public ValueFamily? Enums { get; set; }

    /// <summary>For an operation attribute, the codes of the messages that take it, unless all of them do.</summary>
    public SortedSet<int>? TakenBy { get; set; }

    /// <summary>The sentence that leads its XML docs.</summary>
    public string? Meaning { get; set; }

    public List<KeptProperty> Kept { get; } = [];

    /// <summary>Whether only "Kept names" still have it.</summary>
    public bool IsDropped { get; init; }
}
