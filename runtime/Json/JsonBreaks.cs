#if NET
using System.Text.Json;
using TypedIpp.Core.Text;

namespace TypedIpp.Json;

/// <summary>Says why the parser refused a text. Its own messages quote the text, which may hold a password.</summary>
internal static class JsonBreaks
{
    // What a reader allows if its options give no depth.
    private const int DefaultDepth = 64;

    /// <summary>Reads the text again from where the parser started, as far as the break.</summary>
    public static JsonFault Explain(Utf8JsonReader reader, JsonException refusal)
    {
        var givenDepth = reader.CurrentState.Options.MaxDepth;
        var deepest = givenDepth == 0 ? DefaultDepth : givenDepth;
        var place = ReadToBreak(reader, out var openLevels);

        var problem = "is not well-formed";
        if (openLevels >= deepest)
            problem = $"is nested too deeply (over {Wording.Number(deepest)} levels)";

        var line = refusal.LineNumber + 1;
        var position = refusal.BytePositionInLine + 1;
        var where = FormattableString.Invariant($"line {line}, position {position}");
        var lastKey = place.Parent is null ? "" : $", after the key \"{place.Path}\"";
        return new JsonFault(place, $"The JSON text {problem} at {where}{lastKey}.");
    }

    /// <summary>Returns the last key that can be read.</summary>
    private static JsonPlace ReadToBreak(Utf8JsonReader reader, out int openLevels)
    {
        openLevels = 0;
        var place = JsonPlace.Root;
        var enclosing = new Stack<JsonPlace>();
        try
        {
            do
            {
                var opensLevel = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
                openLevels = reader.CurrentDepth + (opensLevel ? 1 : 0);

                if (reader.TokenType == JsonTokenType.StartObject)
                    enclosing.Push(place);
                else if (reader.TokenType == JsonTokenType.EndObject)
                    place = enclosing.Pop();
                else if (reader.TokenType == JsonTokenType.PropertyName)
                    place = enclosing.Peek().Child(reader.GetString(), index: 0);
            } while (reader.Read());

            return place;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return place;
        }
    }
}
#endif
