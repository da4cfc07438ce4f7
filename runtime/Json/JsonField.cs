#if NET
using System.Globalization;
using System.Text.Json;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Wire;

namespace TypedIpp.Json;

/// <summary>
/// Decides which syntax a plain JSON value has in one attribute. The writer asks the same questions as the reader, and
/// writes the tag wherever the answer would be wrong. Stored JSON depends on these answers, so they must not change.
/// </summary>
internal sealed class JsonField(Field described, Syntax syntax)
{
    private static readonly string[] TimeFormats =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'",
    ];

    public string Name => described.Name;

    public Syntax Syntax => syntax;

    public Shape? Members => described.Members;

    public JsonEnums Enums => new(described.Values);

    public JsonKeywords Keywords => new(described.Values);

    public Kind KindOfNumber => FirstAllowed(Kind.Integer, Kind.Enum, Kind.RangeOfInteger);

    public Kind KindOfObject => FirstAllowed(Kind.Collection, Kind.RangeOfInteger, Kind.Resolution);

    public static DateTimeOffset? ParseTime(string text)
    {
        var culture = CultureInfo.InvariantCulture;
        var isTime = DateTimeOffset.TryParseExact(
            text,
            TimeFormats,
            culture,
            DateTimeStyles.AssumeUniversal,
            out var time
        );
        return isTime ? time : null;
    }

    /// <summary>The syntax of a plain value, or <see cref="Kind.None"/> if the attribute takes no such value.</summary>
    public Kind KindOf(JsonElement json, JsonPlace place) =>
        json.ValueKind switch
        {
            JsonValueKind.Number => KindOfNumber,
            JsonValueKind.True or JsonValueKind.False => FirstAllowed(Kind.Boolean),
            JsonValueKind.Object => KindOfObject,
            JsonValueKind.String => KindOfString(place.TextOf(json)),
            _ => Kind.None,
        };

    public Kind KindOfString(string text)
    {
        if (syntax.Allows(Kind.Enum) && Enums.NumberOf(text) is not null)
            return Kind.Enum;
        if (syntax.Allows(Kind.DateTime) && ParseTime(text) is not null)
            return Kind.DateTime;
        if (syntax.Allows(Kind.Keyword) && (Grammar.IsKeyword(text) || Keywords.Find(text) is not null))
            return Kind.Keyword;
        if (syntax.Allows(Kind.Uri) && text.Contains(':'))
            return Kind.Uri;

        foreach (var alternative in syntax.Alternatives)
        {
            var kind = alternative.Kind;
            if (((IppTag)kind).IsString() && kind is not (Kind.Keyword or Kind.Uri))
                return kind;
        }

        var otherText = FirstAllowed(Kind.Keyword, Kind.Uri, Kind.OctetString);
        if (otherText != Kind.None)
            return otherText;

        var isRange = JsonNumbers.Parse(text) is null && ValueText.ToRange(text) is not null;
        if (isRange && syntax.Allows(Kind.RangeOfInteger))
            return Kind.RangeOfInteger;
        if (syntax.Allows(Kind.Resolution) && ValueText.ToResolution(text) is not null)
            return Kind.Resolution;

        // These refuse nearly all that is left, each in its own words.
        return FirstAllowed(Kind.Enum, Kind.DateTime, Kind.Integer, Kind.RangeOfInteger, Kind.Resolution);
    }

    private Kind FirstAllowed(params ReadOnlySpan<Kind> kinds)
    {
        foreach (var kind in kinds)
        {
            if (syntax.Allows(kind))
                return kind;
        }

        return Kind.None;
    }
}
#endif
