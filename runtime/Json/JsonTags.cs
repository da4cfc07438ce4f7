#if NET
using System.Globalization;
using System.Text.Json;
using TypedIpp.Core.Protocol;
using TypedIpp.Wire;

namespace TypedIpp.Json;

/// <summary>Spells a value tag as RFC 8010 does, or as "0x7F" if it has no name.</summary>
internal static class JsonTags
{
    private const string NumberMark = "0x";
    private const string TextWithLanguage = "textWithLanguage";
    private const string NameWithLanguage = "nameWithLanguage";

    public static string Spell(IppTag tag)
    {
        if (tag.HasLanguage())
            return tag == IppTag.TextWithLanguage ? TextWithLanguage : NameWithLanguage;

        var kind = (Kind)tag;
        return Enum.IsDefined(kind) ? kind.Spelling() : $"{NumberMark}{(int)tag:X2}";
    }

    public static IppTag Read(JsonElement json, JsonPlace place)
    {
        var spelling = place.TextOf(json);
        var tag = Parse(spelling);
        if (tag == IppTag.Collection || tag.CanCarryBytes())
            return tag;

        throw place.UnknownWord(spelling, "tag", [.. Kinds.Spellings, TextWithLanguage, NameWithLanguage]);
    }

    private static IppTag Parse(string spelling)
    {
        if (spelling.Equals(TextWithLanguage, StringComparison.OrdinalIgnoreCase))
            return IppTag.TextWithLanguage;
        if (spelling.Equals(NameWithLanguage, StringComparison.OrdinalIgnoreCase))
            return IppTag.NameWithLanguage;
        if (!spelling.StartsWith(NumberMark, StringComparison.Ordinal))
            return (IppTag)Kinds.Parse(spelling);

        var digits = spelling.AsSpan(NumberMark.Length);
        var isNumber = byte.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var tag);
        return isNumber ? (IppTag)tag : IppTag.None;
    }
}
#endif
