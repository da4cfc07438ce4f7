using System.Text.Json.Nodes;

namespace TypedIpp.Tool;

internal static class JsonArrays
{
    public static JsonArray ToJsonArray<T>(this IEnumerable<T> items, Func<T, JsonNode?> toJson) =>
        new(items.Select(toJson).ToArray());
}
