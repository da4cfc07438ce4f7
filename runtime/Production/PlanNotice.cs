using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>Something that a ticket asks for and its plan does not do.</summary>
public sealed class PlanNotice
{
    internal PlanNotice(string attribute, string message)
    {
        Attribute = attribute;
        Message = message;
    }

    /// <summary>The attribute's IPP name, or a member's path, such as <c>overrides/copies</c>.</summary>
    public string Attribute { get; }

    /// <summary>What the plan leaves out, or does instead.</summary>
    public string Message { get; }

    /// <summary>The attribute and the message.</summary>
    public override string ToString() => $"{Wording.Printable(Attribute)}: {Message}";
}
