using TypedIpp.Messages;

namespace TypedIpp;

/// <summary>
/// The bytes are not framed as an IPP message, or pass a limit. The decoder throws nothing else on bad bytes.
/// </summary>
public sealed class IppFormatException : FormatException
{
    internal IppFormatException(string problem, int offset, string? attributeName, IppMessage? partialMessage)
        : base($"Cannot decode the IPP message at {DecodeProblems.Location(offset, attributeName)}: {problem}.")
    {
        Offset = offset;
        AttributeName = attributeName;
        PartialMessage = partialMessage;
    }

    /// <summary>Where the fault is, in bytes from the start of the message.</summary>
    public int Offset { get; }

    /// <summary>The attribute in which the fault lies, or the last one before it.</summary>
    public string? AttributeName { get; }

    /// <summary>The header and the attributes before the fault, or null if the header is incomplete.</summary>
    public IppMessage? PartialMessage { get; }

    /// <summary>Whether a limit was passed, which no repair can mend.</summary>
    internal bool IsLimit { get; init; }
}
