#if NET
using System.Text;
using System.Text.Json;
using TypedIpp.Core.Protocol;
using TypedIpp.Wire;

namespace TypedIpp.Json;

/// <summary>Reads one value that is not a collection.</summary>
internal static class JsonValueReader
{
    private static readonly string[] ExplicitKeys =
    [
        JsonKeys.Tag,
        JsonKeys.Value,
        JsonKeys.Language,
        JsonKeys.Hex,
        JsonKeys.Charset,
    ];

    public static IppValue ReadPlain(JsonElement json, JsonPlace place, JsonField field, Kind kind)
    {
        if (kind == Kind.Keyword)
        {
            var text = place.TextOf(json);
            return IppValue.FromKeyword(field.Keywords.Find(text) ?? text);
        }

        // As when a string is assigned in C#, validation then points out a name that looks like a mistyped keyword.
        if (kind == Kind.Name && field.Syntax.Allows(Kind.Keyword))
            return IppValue.FromSource(IppTag.Name, place.TextOf(json), TextSource.ImplicitName);

        return ReadContent(json, place, (IppTag)kind, field.Enums);
    }

    public static IppValue ReadExplicit(JsonElement json, JsonPlace place, IppTag tag, JsonEnums enums)
    {
        var parts = new JsonParts(json, place, ExplicitKeys);
        if (parts.Has(JsonKeys.Hex))
            return ReadBytes(parts, place, tag);

        if (tag.IsOutOfBand())
        {
            RequireOnly(parts, place, JsonKeys.Tag);
            return IppValue.Inline(tag);
        }

        if (tag.HasLanguage())
        {
            RequireOnly(parts, place, JsonKeys.Tag, JsonKeys.Value, JsonKeys.Language);
            var text = parts.Text(JsonKeys.Value);
            var language = parts.Text(JsonKeys.Language);
            var isName = tag == IppTag.NameWithLanguage;
            return isName ? IppValue.FromName(text, language) : IppValue.FromText(text, language);
        }

        RequireOnly(parts, place, JsonKeys.Tag, JsonKeys.Value);
        return parts.Read(JsonKeys.Value, (content, ownPlace) => ReadContent(content, ownPlace, tag, enums));
    }

    private static void RequireOnly(JsonParts parts, JsonPlace place, params string[] keys)
    {
        if (ExplicitKeys.Except(keys).FirstOrDefault(parts.Has) is { } extra)
            throw place.Fault($"has \"{extra}\", which does not go with its tag and other keys");
    }

    private static IppValue ReadBytes(JsonParts parts, JsonPlace place, IppTag tag)
    {
        RequireOnly(parts, place, JsonKeys.Tag, JsonKeys.Hex, JsonKeys.Charset);
        var wire = new WireBuffer(parts.Bytes(JsonKeys.Hex));
        if (parts.Has(JsonKeys.Charset))
            wire.Charset = Charset.Named(parts.Text(JsonKeys.Charset));

        return ValueReader.ReadContent(tag, wire, offset: 0, wire.Bytes.Length);
    }

    private static IppValue ReadContent(JsonElement json, JsonPlace place, IppTag tag, JsonEnums enums) =>
        tag switch
        {
            IppTag.Integer => JsonNumbers.ReadInteger(json, place),
            IppTag.Enum => IppValue.FromEnum(enums.Read(json, place)),
            IppTag.Boolean => ReadBoolean(json, place),
            IppTag.RangeOfInteger => JsonNumbers.ReadRange(json, place),
            IppTag.Resolution => JsonNumbers.ReadResolution(json, place),
            IppTag.DateTime => ReadTime(json, place),
            IppTag.OctetString => IppValue.FromBytes(tag, Encoding.UTF8.GetBytes(place.TextOf(json))),
            _ when tag.IsString() => IppValue.FromString(tag, place.TextOf(json)),
            _ => throw place.Fault($"must be given as \"{JsonKeys.Hex}\" with this tag"),
        };

    private static bool ReadBoolean(JsonElement json, JsonPlace place) =>
        json.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? json.GetBoolean()
            : throw place.Fault("must be true or false");

    private static DateTimeOffset ReadTime(JsonElement json, JsonPlace place) =>
        JsonField.ParseTime(place.TextOf(json))
        ?? throw place.Fault("must be a time with its offset, such as \"2026-03-01T18:30:00+01:00\"");
}
#endif
