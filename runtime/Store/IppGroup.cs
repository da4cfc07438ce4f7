using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>The tag that starts an attribute group (RFC 8010 §3.5.1). Unassigned tags pass through as numbers.</summary>
public enum IppGroupTag
{
    /// <summary>The parameters of the operation.</summary>
    Operation = 0x01,
    /// <summary>One job.</summary>
    Job = 0x02,
    /// <summary>One printer.</summary>
    Printer = 0x04,
    /// <summary>What the printer did not accept.</summary>
    Unsupported = 0x05,
    /// <summary>One subscription.</summary>
    Subscription = 0x06,
    /// <summary>One event.</summary>
    EventNotification = 0x07,
    /// <summary>One resource.</summary>
    Resource = 0x08,
    /// <summary>One document.</summary>
    Document = 0x09,
    /// <summary>The system.</summary>
    System = 0x0A,
}

/// <summary>One attribute group of a message. Groups may repeat, and may be empty.</summary>
public sealed class IppGroup
{
    /// <summary>An empty group.</summary>
    public IppGroup(IppGroupTag tag)
        : this(tag, [])
    {
    }

    /// <summary>A group that refers to a store, so that later changes to it are sent.</summary>
    public IppGroup(IppGroupTag tag, IppAttributeCollection attributes)
    {
        Tag = (int)tag is >= 0 and <= Framing.LastDelimiter and not Framing.EndOfAttributes ? tag : throw new ArgumentOutOfRangeException(nameof(tag));
        Attributes = attributes ?? throw new ArgumentNullException(nameof(attributes));
        if (tag == IppGroupTag.Operation)
            attributes.LeadWith(LeadingAttributes.InOrder);
    }

    /// <summary>What the group describes.</summary>
    public IppGroupTag Tag { get; }

    /// <summary>The group's attributes.</summary>
    public IppAttributeCollection Attributes { get; }

    /// <summary>The tag and the attributes, with control characters spelt out.</summary>
    public override string ToString() => $"{Tag}: {Attributes}";
}
