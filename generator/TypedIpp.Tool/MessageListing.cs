using System.Text.Json.Nodes;

namespace TypedIpp.Tool;

/// <summary>Shows a message as lines for people, or as JSON.</summary>
internal sealed class MessageListing(IppMessage message, LoadedModel model)
{
    private string CodeName => model.NameOfCode(message.Code, model.Schema.IsRequest(message));

    public IEnumerable<string> Lines() =>
        [
            $"IPP/{message.Version} {CodeName}, request {message.RequestId}",
            .. message.Groups.SelectMany(group =>
                Lines(group.Attributes, name => model.Schema.Describe(group.Tag, name), "  ")
                    .Prepend($"{NameOf(group.Tag)}:")
            ),
            .. message.Data.IsEmpty ? [] : new[] { "Document data follows." },
        ];

    public JsonObject Json() =>
        new()
        {
            ["version"] = message.Version.ToString(),
            ["code"] = message.Code,
            ["name"] = CodeName,
            ["requestId"] = message.RequestId,
            ["groups"] = new JsonArray([
                .. message.Groups.Select(group => new JsonObject
                {
                    ["tag"] = NameOf(group.Tag),
                    ["attributes"] = Json(group.Attributes),
                }),
            ]),
            ["hasData"] = !message.Data.IsEmpty,
            ["repairs"] = new JsonArray([.. message.Repairs.Select(repair => JsonValue.Create(repair.ToString()))]),
        };

    private static string NameOf(Enum tag) =>
        tag.ToString() is [>= 'A', ..] name
            ? char.ToLowerInvariant(name[0]) + name[1..]
            : $"0x{Convert.ToInt32(tag, null):X2}";

    private static IEnumerable<string> Lines(
        IppAttributeCollection attributes,
        Func<string, IppDescriptor?> describe,
        string indent
    )
    {
        foreach (var attribute in attributes)
        {
            var descriptor = describe(attribute.Name);
            var heading =
                $"{indent}{attribute.Name} ({string.Join(" | ", attribute.Values.Select(value => NameOf(value.Tag)).Distinct())})";
            if (!attribute.Values.All(value => value.Tag == IppTag.Collection))
            {
                yield return attribute.OutOfBand is null
                    ? $"{heading} = {string.Join(", ", attribute.Values.Select(value => Show(value, descriptor)))}"
                    : heading;
                continue;
            }

            yield return heading;
            foreach (var value in attribute.Values)
            {
                var members = Lines(value.AsCollection()!, name => descriptor?.FindMember(name), indent + "  ")
                    .DefaultIfEmpty(indent + "  (empty)");
                foreach (
                    var line in members.Select(
                        (line, index) =>
                            index == 0 && attribute.Values.Count > 1 ? $"{indent}-{line[(indent.Length + 1)..]}" : line
                    )
                )
                {
                    yield return line;
                }
            }
        }
    }

    private static string Show(IppValue value, IppDescriptor? descriptor) =>
        value.Tag switch
        {
            IppTag.Enum when value.AsInteger() is { } number => descriptor?.FindEnumName(number) ?? value.ToString(),
            IppTag.Text or IppTag.Name => $"\"{value}\"",
            _ => value.ToString(),
        };

    // An array, because names may repeat and order matters.
    private static JsonArray Json(IppAttributeCollection attributes) =>
        new([
            .. attributes.Select(attribute => new JsonObject
            {
                ["name"] = attribute.Name,
                ["values"] = new JsonArray([.. attribute.Values.Select(Json)]),
            }),
        ]);

    private static JsonObject Json(IppValue value)
    {
        JsonNode? content = value.Tag switch
        {
            IppTag.Collection => Json(value.AsCollection()!),
            IppTag.Integer or IppTag.Enum => value.AsInteger(),
            IppTag.Boolean => value.AsBoolean(),
            IppTag.RangeOfInteger => value.AsRange() is { } range ? new JsonArray(range.Lower, range.Upper) : null,
            IppTag.Resolution => value.AsResolution()?.ToString(),
            IppTag.DateTime => value.AsDateTime(),
            _ => value.AsString(),
        };
        var json = new JsonObject { ["tag"] = NameOf(value.Tag), ["value"] = content };
        if (value.Language is { } language)
            json["language"] = language;
        if (
            (content is null || value.Tag == IppTag.OctetString || value.AsString()?.Contains('\uFFFD') == true)
            && value.GetBytes() is { Length: > 0 } bytes
        )
        {
            json["hex"] = Convert.ToHexString(bytes);
        }

        return json;
    }
}
