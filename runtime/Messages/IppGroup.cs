using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>One attribute group of a message. Groups may repeat, and may be empty.</summary>
public sealed class IppGroup : IHasNoJson
{
    /// <summary>An empty group.</summary>
    public IppGroup(IppGroupTag tag)
        : this(tag, []) { }

    /// <summary>A group that refers to a store, so that later changes to it are sent.</summary>
    public IppGroup(IppGroupTag tag, IppAttributeCollection attributes)
    {
        var isDelimiter = (int)tag is >= 0 and <= Framing.LastDelimiter;
        if (!isDelimiter || (int)tag == Framing.EndOfAttributes)
            throw new ArgumentOutOfRangeException(nameof(tag));

        Tag = tag;
        Attributes = Require.NotNull(attributes, nameof(attributes));
        if (tag == IppGroupTag.Operation)
            attributes.LeadWith(LeadingAttributes.InOrder);
    }

    /// <summary>What the group describes.</summary>
    public IppGroupTag Tag { get; }

    /// <summary>The group's attributes.</summary>
    public IppAttributeCollection Attributes { get; }

    /// <summary>The tag and the attributes, without secrets or control characters.</summary>
    public override string ToString() => $"{Tag}: {Attributes}";
}
