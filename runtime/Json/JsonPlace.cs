#if NET
using System.Text.Json;
using TypedIpp.Core.Text;

namespace TypedIpp.Json;

/// <summary>Where something stands in a JSON text. Every complaint is made through its place.</summary>
/// <param name="Parent">The object or array that holds it. The outermost value has none.</param>
/// <param name="Key">Its key in an object, or null in an array.</param>
/// <param name="Index">Its position among its parent's children.</param>
internal sealed record JsonPlace(JsonPlace? Parent, string? Key, int Index)
{
    public static JsonPlace Root { get; } = new(Parent: null, Key: null, Index: 0);

    /// <summary>Whether this is a secret, or a part of one.</summary>
    public bool IsSecret { get; init; }

    /// <summary>The path, such as <c>overrides[0].pages</c>. It is empty for the outermost value.</summary>
    public string Path
    {
        get
        {
            if (Parent is null)
                return "";

            var outer = Parent.Path;
            if (Key is null)
                return $"{outer}[{Wording.Number(Index)}]";

            var key = Wording.Quote(Key)[1..^1];
            return outer.Length == 0 ? key : $"{outer}.{key}";
        }
    }

    public JsonPlace Child(string? key, int index) => new(this, key, index) { IsSecret = IsSecret };

    /// <summary>A complaint, which goes on from the path: "must be a number".</summary>
    public JsonFault Fault(string problem)
    {
        var subject = Parent is null ? "The JSON value" : $"\"{Path}\"";
        return new JsonFault(this, $"{subject} {problem}.");
    }

    /// <summary>A complaint about a word that is none of the known ones.</summary>
    public JsonFault UnknownWord(string word, string what, IEnumerable<string> known)
    {
        if (IsSecret)
            return Fault($"has an unknown {what}");

        return Fault($"has the unknown {what} {Wording.Quote(word)}{Spelling.Hint(word, known)}");
    }

    public string TextOf(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.String)
            throw Fault("must be a string");

        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Fault("is not valid Unicode");
        }
    }

    /// <summary>The properties of an object, each with its place.</summary>
    public IEnumerable<(string Key, JsonElement Value, JsonPlace Place)> PropertiesOf(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
            throw Fault("must be an object");

        var index = 0;
        foreach (var property in json.EnumerateObject())
        {
            var key = KeyOf(property);
            yield return (key, property.Value, Child(key, index));
            index++;
        }
    }

    private string KeyOf(JsonProperty property)
    {
        try
        {
            return property.Name;
        }
        catch (InvalidOperationException)
        {
            throw Fault("has a key that is not valid Unicode");
        }
    }
}
#endif
