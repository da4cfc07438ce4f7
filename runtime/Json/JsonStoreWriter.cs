#if NET
using System.Text.Json;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Json;

/// <summary>Writes a store as a JSON object. Without a shape, every value has its tag.</summary>
internal sealed class JsonStoreWriter
{
    // A collection in a set takes two levels of JSON, and serializers allow 64. So what lies deeper goes as records.
    private const int DeepestAsObjects = 24;

    private readonly Utf8JsonWriter _writer;

    // The number of collections that are open.
    private int _depth;

    // Whether an enclosing attribute's received bytes have been searched for odd framing already.
    private bool _isFramingPlain;

    private JsonStoreWriter(Utf8JsonWriter writer) => _writer = writer;

    public static void Write(
        Utf8JsonWriter writer,
        IppAttributeCollection store,
        Shape? shape,
        IppDecodeOptions options
    )
    {
        try
        {
            // Counting first finds a cycle before anything is written.
            var limits = new JsonLimits(options);
            for (var i = 0; i < store.Count; i++)
                limits.Count(store[i], JsonPlace.Root.Child(store[i].Name, i));

            writer.WriteStartObject();
            new JsonStoreWriter(writer).WriteAttributes(store, JsonShape.Of(shape), JsonPlace.Root);
            writer.WriteEndObject();
        }
        catch (JsonFault fault)
        {
            throw new JsonException(fault.Message);
        }
    }

    public static void Write(Utf8JsonWriter writer, IppValue value)
    {
        try
        {
            new JsonLimits(IppDecodeOptions.Default).Count(value, JsonPlace.Root);
            new JsonStoreWriter(writer).WriteValue(value, field: null, JsonPlace.Root);
        }
        catch (JsonFault fault)
        {
            throw new JsonException(fault.Message);
        }
    }

    /// <summary>The reader moves leading attributes to the front, unless it is told that they came otherwise.</summary>
    private static bool CameOutOfOrder(IppAttributeCollection store, JsonShape? shape)
    {
        if (shape is null || !store.KeepsOrder)
            return false;

        for (var i = 1; i < store.Count; i++)
        {
            if (shape.RankOf(store[i]) < shape.RankOf(store[i - 1]))
                return true;
        }

        return false;
    }

    private void WriteAttributes(IppAttributeCollection store, JsonShape? shape, JsonPlace place)
    {
        if (CameOutOfOrder(store, shape))
            _writer.WriteBoolean(JsonKeys.KeepOrder, true);

        var occurrences = new Dictionary<string, int>(StringComparer.Ordinal);
        for (var i = 0; i < store.Count; i++)
        {
            var attribute = store[i];
            var ownPlace = place.Child(attribute.Name, i);
            var name = JsonValueWriter.RequireUnicode(attribute.Name, ownPlace);
            var occurrence = occurrences.GetValueOrDefault(name) + 1;
            occurrences[name] = occurrence;

            _writer.WritePropertyName(JsonKeys.Of(name, occurrence));
            WriteAttribute(attribute, shape?.FindUnmistakable(name), ownPlace);
        }
    }

    private void WriteAttribute(IppAttribute attribute, JsonField? field, JsonPlace place)
    {
        var isSearched = !_isFramingPlain && attribute.IsAsReceived;
        var hasCollection = Array.Exists(attribute.ValueArray, value => value.Tag == IppTag.Collection);
        var isTooDeep = hasCollection && _depth >= DeepestAsObjects;
        if (isTooDeep || (isSearched && JsonRecords.AreOdd(attribute)))
        {
            JsonRecords.Write(_writer, attribute, place);
            return;
        }

        var wasFramingPlain = _isFramingPlain;
        _isFramingPlain |= isSearched;
        WriteValues(attribute, field, place);
        _isFramingPlain = wasFramingPlain;
    }

    private void WriteValues(IppAttribute attribute, JsonField? field, JsonPlace place)
    {
        var values = attribute.ValueArray;
        var isSet = field is { Syntax.IsSet: true };
        if (values is [var only] && (!isSet || only.OutOfBand is not null))
        {
            WriteValue(only, field, place);
            return;
        }

        // Several values are odd where one is expected, so each has its tag.
        var setField = isSet ? field : null;
        _writer.WriteStartArray();
        foreach (var value in values)
            WriteValue(value, setField, place);

        _writer.WriteEndArray();
    }

    private void WriteValue(IppValue value, JsonField? field, JsonPlace place)
    {
        if (value.AsCollection() is not { } members)
        {
            JsonValueWriter.Write(_writer, value, field, place);
            return;
        }

        var isExpected = field?.KindOfObject == Kind.Collection;
        _writer.WriteStartObject();
        if (!isExpected)
            _writer.WriteString(JsonKeys.Tag, JsonTags.Spell(IppTag.Collection));

        _depth++;
        WriteAttributes(members, isExpected ? JsonShape.Of(field!.Members) : null, place);
        _depth--;
        _writer.WriteEndObject();
    }
}
#endif
