#if NET
namespace TypedIpp.Json;

/// <summary>A complaint about JSON. <see cref="JsonInput"/> turns it into the exception that callers see.</summary>
internal sealed class JsonFault(JsonPlace place, string message) : Exception(message)
{
    public JsonPlace Place { get; } = place;
}
#endif
