#if NET
using System.Text.Json;
using TypedIpp.Core.Text;

namespace TypedIpp.Json;

/// <summary>An object with fixed keys, such as a range. They may be in any case, and without their hyphens.</summary>
internal sealed class JsonParts
{
    private readonly Dictionary<string, (JsonElement Value, JsonPlace Place)> _parts = [];
    private readonly JsonPlace _place;

    public JsonParts(JsonElement json, JsonPlace place, params string[] keys)
    {
        _place = place;
        foreach (var (written, value, ownPlace) in place.PropertiesOf(json))
        {
            var plain = Spelling.Plain(written);
            var key = Array.Find(keys, known => Spelling.Plain(known) == plain);
            if (key is null)
                throw place.UnknownWord(written, "key", keys);
            if (value.ValueKind == JsonValueKind.Null)
                continue;

            var isFirst = _parts.TryAdd(key, (value, ownPlace));
            if (!isFirst)
                throw ownPlace.Fault("is given twice");
        }
    }

    public bool Has(string key) => _parts.ContainsKey(key);

    public T Read<T>(string key, Func<JsonElement, JsonPlace, T> read)
    {
        if (!_parts.TryGetValue(key, out var part))
            throw _place.Fault($"needs \"{key}\"");

        return read(part.Value, part.Place);
    }

    public string Text(string key) => Read(key, static (json, place) => place.TextOf(json));

    public byte[] Bytes(string key) => Read(key, ReadHex);

    private static byte[] ReadHex(JsonElement json, JsonPlace place)
    {
        try
        {
            return Convert.FromHexString(place.TextOf(json));
        }
        catch (FormatException)
        {
            throw place.Fault("must be pairs of hexadecimal digits");
        }
    }
}
#endif
