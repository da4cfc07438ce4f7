using TypedIpp.Messages;

namespace TypedIpp;

/// <summary>One fault in a message's framing that a lenient decoder mended.</summary>
public sealed class IppRepair
{
    internal IppRepair(int offset, string? attributeName, string description)
    {
        Offset = offset;
        AttributeName = attributeName;
        Description = description;
    }

    /// <summary>Where the fault is, in bytes from the start of the message as it was received.</summary>
    public int Offset { get; }

    /// <summary>The attribute in which the fault lies, or the last one before it.</summary>
    public string? AttributeName { get; }

    /// <summary>What was wrong, and what was done.</summary>
    public string Description { get; }

    /// <summary>The received bytes that belong to no attribute, and are not in the message.</summary>
    public ReadOnlyMemory<byte> SetAside { get; internal set; }

    /// <summary>The place and the description.</summary>
    public override string ToString() => $"At {DecodeProblems.Location(Offset, AttributeName)}: {Description}";
}
