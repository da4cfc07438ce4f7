using TypedIpp.Core.Protocol;

namespace TypedIpp.Wire;

/// <summary>What a value's tag says about its bytes (RFC 8010 §3.5.2).</summary>
internal static class TagExtensions
{
    private const int FirstStringTag = 0x40;
    private const int LastStringTag = 0x5F;

    /// <summary>Whether the value is a string and nothing more. A value with a language is not.</summary>
    public static bool IsString(this IppTag tag) =>
        (int)tag is >= FirstStringTag and <= LastStringTag and not Framing.MemberName;

    public static bool HasLanguage(this IppTag tag) => tag is IppTag.TextWithLanguage or IppTag.NameWithLanguage;

    /// <summary>Whether the value's text is in the message's charset.</summary>
    public static bool UsesCharset(this IppTag tag) => tag is IppTag.Text or IppTag.Name || tag.HasLanguage();

    public static bool IsOutOfBand(this IppTag tag) => tag.FitsInByte() && ((Kind)tag).IsOutOfBand();

    /// <summary>Whether the tag may stand before any bytes, as it plays no part in framing a message.</summary>
    public static bool CanCarryBytes(this IppTag tag)
    {
        var isDelimiter = (int)tag <= Framing.LastDelimiter;
        var framesCollection = (int)tag is Framing.BeginCollection or Framing.EndCollection or Framing.MemberName;
        return tag.FitsInByte() && !isDelimiter && !framesCollection;
    }

    private static bool FitsInByte(this IppTag tag) => (uint)tag <= byte.MaxValue;
}
