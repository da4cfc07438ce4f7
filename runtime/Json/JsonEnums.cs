#if NET
using System.Text.Json;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Json;

/// <summary>Reads and writes the enums of one attribute or type, which may have no registered values.</summary>
internal readonly struct JsonEnums(ValueSet? values)
{
    public int? NumberOf(string text) => values?.NumberOf(text);

    public string? NameOf(int number) => values?.NameOf(number);

    public int Read(JsonElement json, JsonPlace place)
    {
        if (json.ValueKind == JsonValueKind.Number)
            return JsonNumbers.ReadInteger(json, place);
        if (json.ValueKind != JsonValueKind.String)
            throw place.Fault("must be an enum's name or number");

        return Parse(place.TextOf(json), place);
    }

    public int Parse(string text, JsonPlace place)
    {
        if ((NumberOf(text) ?? JsonNumbers.Parse(text)) is { } number)
            return number;

        var names = values?.All.Select(value => value.Name) ?? [];
        throw place.UnknownWord(text, "enum", names);
    }

    public void Write(Utf8JsonWriter writer, int number)
    {
        if (NameOf(number) is { } name)
            writer.WriteStringValue(name);
        else
            writer.WriteNumberValue(number);
    }

    public string KeyOf(int number) => NameOf(number) ?? Wording.Number(number);
}
#endif
