using System.Buffers.Binary;

namespace TypedIpp.Wire;

/// <summary>
/// The bytes of a textWithLanguage or nameWithLanguage value (RFC 8010 §3.9):
/// <code>language-length(2) language text-length(2) text</code>
/// </summary>
internal static class WithLanguage
{
    /// <summary>The two lengths.</summary>
    public const int Overhead = 2 * Framing.LengthSize;

    /// <summary>Finds where the text starts. Fails, and gives zero, if the lengths do not add up.</summary>
    public static bool TryFindText(ReadOnlySpan<byte> value, out int textOffset)
    {
        textOffset = 0;
        if (value.Length < Overhead)
            return false;

        var languageLength = BinaryPrimitives.ReadUInt16BigEndian(value);
        var offset = Overhead + languageLength;
        if (offset > value.Length)
            return false;

        var textLength = BinaryPrimitives.ReadUInt16BigEndian(value.Slice(offset - Framing.LengthSize));
        if (offset + textLength != value.Length)
            return false;

        textOffset = offset;
        return true;
    }
}
