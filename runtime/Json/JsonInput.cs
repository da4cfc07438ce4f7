#if NET
using System.Text;
using System.Text.Json;
using TypedIpp.Wire;

namespace TypedIpp.Json;

/// <summary>Parses JSON for a reader, and says where a fault is.</summary>
internal static class JsonInput
{
    // A collection in a set takes two levels. The rest is room for the innermost value, and for one collection too
    // many, which gets a better message than the parser's.
    private const int LevelsPerCollection = 2;
    private const int SpareLevels = 8;

    /// <summary>Reads the value at which a serializer stands. The serializer adds its own path and line.</summary>
    public static T Read<T>(ref Utf8JsonReader reader, Func<JsonElement, JsonPlace, T> read)
    {
        try
        {
            using var document = ParseValue(ref reader);
            return read(document.RootElement, JsonPlace.Root);
        }
        catch (JsonFault fault)
        {
            throw new JsonException(fault.Message);
        }
    }

    /// <summary>Reads a whole text, which may have comments and trailing commas.</summary>
    public static T Read<T>(string json, IppDecodeOptions limits, Func<JsonElement, JsonPlace, T> read)
    {
        var text = json.TrimStart('\uFEFF');
        if (string.IsNullOrWhiteSpace(text))
            throw Located(new JsonFault(JsonPlace.Root, "The JSON text is empty."), line: 0, byteInLine: 0);

        var bytes = ToUtf8(text);
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = (limits.MaxDepth * LevelsPerCollection) + SpareLevels,
        };

        using var document = Parse(bytes, options);
        try
        {
            return read(document.RootElement, JsonPlace.Root);
        }
        catch (JsonFault fault)
        {
            var reader = new Utf8JsonReader(bytes, options);
            var start = MoveTo(ref reader, fault.Place);
            var before = bytes.AsSpan(0, start);
            var lineStart = before.LastIndexOf((byte)'\n') + 1;
            throw Located(fault, line: before.Count((byte)'\n'), byteInLine: start - lineStart);
        }
    }

    private static byte[] ToUtf8(string json)
    {
        try
        {
            return Charset.Utf8.Strict.GetBytes(json);
        }
        catch (EncoderFallbackException)
        {
            throw new JsonException("The JSON text is not valid Unicode.");
        }
    }

    private static JsonDocument ParseValue(ref Utf8JsonReader reader)
    {
        var atStart = reader;
        try
        {
            return JsonDocument.ParseValue(ref reader);
        }
        catch (JsonException exception)
        {
            throw JsonBreaks.Explain(atStart, exception);
        }
    }

    private static JsonDocument Parse(byte[] bytes, JsonReaderOptions options)
    {
        var documentOptions = new JsonDocumentOptions
        {
            AllowTrailingCommas = options.AllowTrailingCommas,
            CommentHandling = options.CommentHandling,
            MaxDepth = options.MaxDepth,
        };

        try
        {
            return JsonDocument.Parse(bytes, documentOptions);
        }
        catch (JsonException exception)
        {
            var fault = JsonBreaks.Explain(new Utf8JsonReader(bytes, options), exception);
            throw Located(fault, exception.LineNumber, exception.BytePositionInLine);
        }
    }

    private static JsonException Located(JsonFault fault, long? line, long? byteInLine)
    {
        var path = fault.Place.Parent is null ? "$" : $"$.{fault.Place.Path}";
        return new JsonException(fault.Message, path, line, byteInLine);
    }

    /// <summary>Moves to the value at a place, and returns the offset of its key, or else of the value.</summary>
    private static int MoveTo(ref Utf8JsonReader reader, JsonPlace place)
    {
        if (place.Parent is not null)
            MoveTo(ref reader, place.Parent);

        reader.Read();
        for (var i = 0; i < place.Index; i++)
        {
            reader.Skip();
            reader.Read();
        }

        var start = (int)reader.TokenStartIndex;
        if (reader.TokenType == JsonTokenType.PropertyName)
            reader.Read();

        return start;
    }
}
#endif
