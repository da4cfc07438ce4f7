using System.Text.Json.Nodes;
using TypedIpp.Core.Text;

namespace TypedIpp.Tool.Messages;

/// <summary>Shows a message as JSON.</summary>
internal static class MessageJson
{
    /// <summary>What a decoder puts in place of a byte that is not UTF-8.</summary>
    private const char ReplacementCharacter = '\uFFFD';

    public static JsonObject Of(IppMessage message, LoadedModel model) =>
        new()
        {
            ["version"] = message.Version.ToString(),
            ["code"] = message.Code,
            ["name"] = model.NameOfCode(message),
            ["requestId"] = message.RequestId,
            ["groups"] = message.Groups.ToJsonArray(OfGroup),
            ["hasData"] = !message.Data.IsEmpty,
            ["repairs"] = message.Repairs.ToJsonArray(repair => repair.ToString()),
        };

    private static JsonObject OfGroup(IppGroup group) =>
        new() { ["tag"] = TagNames.Of(group.Tag), ["attributes"] = OfAttributes(group.Attributes) };

    // An array, because names may repeat and order matters.
    private static JsonArray OfAttributes(IppAttributeCollection attributes) => attributes.ToJsonArray(OfAttribute);

    private static JsonObject OfAttribute(IppAttribute attribute)
    {
        var values = attribute.IsSecret
            ? attribute.Values.ToJsonArray(OfSecret)
            : attribute.Values.ToJsonArray(OfValue);
        return new JsonObject { ["name"] = attribute.Name, ["values"] = values };
    }

    private static JsonObject OfSecret(IppValue value) => Masked(value, value.OutOfBand is null ? Masking.Mask : null);

    private static JsonObject Masked(IppValue value, string? shown) =>
        new() { ["tag"] = TagNames.Of(value.Tag), ["value"] = shown };

    private static JsonObject OfValue(IppValue value)
    {
        if (value.AsString() is { } text && Masking.WithoutPassword(text) != text)
            return Masked(value, Masking.WithoutPassword(text));

        var content = ContentOf(value);
        var json = new JsonObject { ["tag"] = TagNames.Of(value.Tag), ["value"] = content };
        if (value.Language is not null)
            json["language"] = value.Language;

        // The bytes are added wherever the content does not tell them.
        if (content is null || value.Tag == IppTag.OctetString || HasBadUtf8(value))
        {
            var bytes = value.GetBytes();
            if (bytes.Length > 0)
                json["hex"] = Convert.ToHexString(bytes);
        }

        return json;
    }

    private static JsonNode? ContentOf(IppValue value) =>
        value.Tag switch
        {
            IppTag.Collection => OfAttributes(value.AsCollection()!),
            IppTag.Integer or IppTag.Enum => value.AsInteger(),
            IppTag.Boolean => value.AsBoolean(),
            IppTag.RangeOfInteger => BoundsOf(value),
            IppTag.Resolution => value.AsResolution()?.ToString(),
            IppTag.DateTime => value.AsDateTime(),
            _ => value.AsString(),
        };

    private static JsonArray? BoundsOf(IppValue value)
    {
        if (value.AsRange() is not { } range)
            return null;

        return new JsonArray(range.Lower, range.Upper);
    }

    private static bool HasBadUtf8(IppValue value)
    {
        var text = value.AsString();
        return text is not null && text.Contains(ReplacementCharacter);
    }
}
