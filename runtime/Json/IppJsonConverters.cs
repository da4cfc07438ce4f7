#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using TypedIpp.Core.Protocol;
using TypedIpp.Json;

namespace TypedIpp;

/// <summary>
/// The converters that attributes on the generated types and the runtime's name. They are public so that a
/// <see cref="JsonSerializerContext"/> can create them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IppJsonConverters
{
    private static IppAttributeCollection ReadStore(ref Utf8JsonReader reader, Core.Schema.Shape? shape) =>
        JsonInput.Read(ref reader, (json, place) => NewReader().Read(json, place, shape));

    private static JsonStoreReader NewReader() => new(IppDecodeOptions.Default);

    /// <summary>Converts a generated group or collection.</summary>
    public sealed class ForView<T> : JsonConverter<T>
        where T : IppView, new()
    {
        /// <inheritdoc/>
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var view = new T();
            view.Attach(ReadStore(ref reader, view.Shape));
            return view;
        }

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonStoreWriter.Write(writer, value.Attributes, value.Shape, IppDecodeOptions.Default);
    }

    /// <summary>Converts a keyword struct.</summary>
    public class ForKeyword<T> : JsonConverter<T>
        where T : struct, IIppKeyword<T>
    {
        private readonly JsonKeywords? _keywords;

        /// <summary>For a struct that has no registered values.</summary>
        public ForKeyword() { }

        /// <summary>For a generated struct, whose C# names are in a schema.</summary>
        public ForKeyword(IppSchema schema) => _keywords = new JsonKeywords(schema.Model.FindValues(typeof(T).Name));

        /// <inheritdoc/>
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            default(T).Wrap(JsonInput.Read(ref reader, ReadKeyword));

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            var keyword = value.Unwrap();
            if (ReadsBack(keyword))
                writer.WriteStringValue(keyword.Text);
            else if (keyword.HasTag)
                JsonStoreWriter.Write(writer, keyword.ToValue(namesAllowed: true));
            else
                WriteUntagged(writer, keyword);
        }

        /// <inheritdoc/>
        public override T ReadAsPropertyName(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => default(T).Wrap(reader.GetString());

        /// <inheritdoc/>
        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WritePropertyName(value.Unwrap().ToString());

        // A keyword that was converted from a string gets its tag only when it is given to an attribute.
        private static void WriteUntagged(Utf8JsonWriter writer, IppKeyword keyword)
        {
            writer.WriteStartObject();
            writer.WriteString(JsonKeys.Value, keyword.Text);
            writer.WriteEndObject();
        }

        private bool ReadsBack(IppKeyword keyword)
        {
            var text = keyword.ToString();
            if (_keywords?.CouldMisread(text) == true)
                return false;

            var readsAsKeyword = Grammar.IsKeyword(text) || _keywords?.Find(text) is not null;
            return !(keyword.IsName && readsAsKeyword);
        }

        private IppKeyword ReadPlain(string text) =>
            _keywords?.Find(text) is { } registered ? new IppKeyword(registered) : text;

        private IppKeyword ReadKeyword(JsonElement json, JsonPlace place)
        {
            if (json.ValueKind == JsonValueKind.Null)
                return default;
            if (json.ValueKind != JsonValueKind.Object)
                return ReadPlain(place.TextOf(json));
            if (place.PropertiesOf(json).Take(2).ToArray() is [{ Key: JsonKeys.Value } untagged])
                return untagged.Place.TextOf(untagged.Value);

            var value = NewReader().ReadLoneValue(json, place);
            if (value.Tag is not (IppTag.Keyword or IppTag.Name) || value.AsString() is not { } text)
                throw place.Fault("must be a keyword or a name");

            return IppKeyword.Read(text, value);
        }
    }

    /// <summary>Converts a generated enum, whose IPP names are in a schema.</summary>
    public class ForEnum<T>(IppSchema schema) : JsonConverter<T>
        where T : struct, Enum
    {
        private readonly JsonEnums _enums = new(schema.Model.FindValues(typeof(T).Name));

        /// <inheritdoc/>
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            (T)(object)JsonInput.Read(ref reader, _enums.Read);

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            _enums.Write(writer, (int)(object)value);

        /// <inheritdoc/>
        public override T ReadAsPropertyName(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        )
        {
            try
            {
                return (T)(object)_enums.Parse(reader.GetString()!, JsonPlace.Root);
            }
            catch (JsonFault fault)
            {
                throw new JsonException(fault.Message);
            }
        }

        /// <inheritdoc/>
        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WritePropertyName(_enums.KeyOf((int)(object)value));
    }

    /// <summary>Converts a range.</summary>
    public sealed class ForRange : JsonConverter<IppRange>
    {
        /// <inheritdoc/>
        public override IppRange Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonInput.Read(ref reader, JsonNumbers.ReadRange);

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, IppRange value, JsonSerializerOptions options) =>
            JsonNumbers.Write(writer, value);
    }

    /// <summary>Converts a resolution.</summary>
    public sealed class ForResolution : JsonConverter<IppResolution>
    {
        /// <inheritdoc/>
        public override IppResolution Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => JsonInput.Read(ref reader, JsonNumbers.ReadResolution);

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, IppResolution value, JsonSerializerOptions options) =>
            JsonNumbers.Write(writer, value);
    }

    /// <summary>Converts a size.</summary>
    public sealed class ForMediaSize : JsonConverter<IppMediaSize>
    {
        /// <inheritdoc/>
        public override IppMediaSize Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => JsonInput.Read(ref reader, JsonNumbers.ReadSize);

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, IppMediaSize value, JsonSerializerOptions options) =>
            JsonNumbers.Write(writer, value);
    }

    /// <summary>Converts a version.</summary>
    public sealed class ForVersion : JsonConverter<IppVersion>
    {
        /// <inheritdoc/>
        public override IppVersion Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonInput.Read(ref reader, JsonNumbers.ReadVersion);

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, IppVersion value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }

    /// <summary>Converts an untyped store. It has no table, so every value has its tag.</summary>
    public sealed class ForStore : JsonConverter<IppAttributeCollection>
    {
        /// <inheritdoc/>
        public override IppAttributeCollection Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => ReadStore(ref reader, shape: null);

        /// <inheritdoc/>
        public override void Write(
            Utf8JsonWriter writer,
            IppAttributeCollection value,
            JsonSerializerOptions options
        ) => JsonStoreWriter.Write(writer, value, shape: null, IppDecodeOptions.Default);
    }

    /// <summary>Converts an attribute, as a store that has no other.</summary>
    public sealed class ForAttribute : JsonConverter<IppAttribute>
    {
        /// <inheritdoc/>
        public override IppAttribute Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (ReadStore(ref reader, shape: null) is not [var only])
                throw new JsonException("The JSON value must hold exactly one attribute.");

            return only;
        }

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, IppAttribute value, JsonSerializerOptions options) =>
            JsonStoreWriter.Write(writer, [value], shape: null, IppDecodeOptions.Default);
    }

    /// <summary>Converts a value, with its tag.</summary>
    public sealed class ForValue : JsonConverter<IppValue>
    {
        /// <inheritdoc/>
        public override IppValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType == JsonTokenType.Null)
                return default;

            return JsonInput.Read(ref reader, NewReader().ReadLoneValue);
        }

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, IppValue value, JsonSerializerOptions options)
        {
            if (value.Tag == IppTag.None)
                writer.WriteNullValue();
            else
                JsonStoreWriter.Write(writer, value);
        }
    }
}
#endif
