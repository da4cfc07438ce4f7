#if NET
using System.Runtime.CompilerServices;
using System.Text.Json;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Json;

/// <summary>The names of one attribute's or type's registered values.</summary>
internal readonly struct JsonEnums(ValueSet? values, bool areFlags)
{
    private const char FlagSeparator = ',';

    private static readonly ConditionalWeakTable<ValueSet, Dictionary<string, RegisteredValue>> Aliases = [];

    /// <summary>The value with this IPP name, or else with this IPP or C# name in any case.</summary>
    public RegisteredValue? Find(string name)
    {
        if (values is null)
            return null;

        return values.Find(name) ?? Aliases.GetValue(values, IndexAliases).GetValueOrDefault(name);
    }

    /// <summary>The number for a name, or for the names of flags with commas between them.</summary>
    public int? NumberOf(string text)
    {
        if (!areFlags)
            return Find(text)?.Number;

        int? bits = 0;
        foreach (var name in text.Split(FlagSeparator, StringSplitOptions.TrimEntries))
            bits |= Find(name)?.Number;

        return bits;
    }

    /// <summary>Null if the number has no name, or if one of its flags has none.</summary>
    public string? NameOf(int number)
    {
        if (values?.Find(number) is { } exact)
            return exact.Name;
        if (!areFlags || number == 0)
            return null;

        var names = new List<string>();
        for (var bit = 1; bit != 0; bit <<= 1)
        {
            if ((number & bit) == 0)
                continue;
            if (values?.Find(bit) is not { } flag)
                return null;

            names.Add(flag.Name);
        }

        return string.Join($"{FlagSeparator} ", names);
    }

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

    private static Dictionary<string, RegisteredValue> IndexAliases(ValueSet set)
    {
        var aliases = new Dictionary<string, RegisteredValue>(StringComparer.OrdinalIgnoreCase);
        foreach (var value in set.All)
        {
            aliases.TryAdd(value.Identifier, value);
            aliases.TryAdd(value.Name, value);
        }

        return aliases;
    }
}
#endif
