#if NET
using System.Globalization;
using System.Text.Json;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Wire;

namespace TypedIpp.Json;

/// <summary>
/// Decides which syntax a plain JSON value has in one attribute. The writer asks the same questions as the reader, and
/// writes the tag wherever the answer would be wrong. Stored JSON depends on these answers, so they must not change.
/// </summary>
internal sealed class JsonField(Shape shape, Field described, Syntax syntax)
{
    private static readonly string[] TimeFormats =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'",
    ];

    public string Name => described.Name;

    public Syntax Syntax => syntax;

    public Shape? Members => described.Members;

    public JsonEnums Enums { get; } = new(described.Values, HoldsFlags(shape, described.Name));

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
        if (syntax.Allows(Kind.Keyword) && Grammar.IsKeyword(text))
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

        // These refuse nearly all that is left, each in its own words.
        return FirstAllowed(Kind.Enum, Kind.DateTime, Kind.Integer, Kind.RangeOfInteger, Kind.Resolution);
    }

    /// <summary>The keyword that a plain string stands for. Other text may be the C# name of one.</summary>
    public string KeywordFor(string text)
    {
        if (Grammar.IsKeyword(text))
            return text;

        return Enums.Find(text)?.Name ?? text;
    }

    private static bool HoldsFlags(Shape shape, string name) =>
        shape.RuleIndex.Of(RuleKind.Format).Any(rule => rule.Argument == RuleFormats.Flags && rule.Names(name));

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
