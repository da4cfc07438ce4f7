using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace TypedIpp;

/// <summary>For generated code: what every keyword struct does in the same way.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IppKeywords
{
    /// <summary>The keyword or name with a text.</summary>
    /// <exception cref="FormatException">The text is empty or blank.</exception>
    public static T Parse<T>(string text)
        where T : struct, IIppKeyword<T>
    {
        if (!TryParse(text, out T result))
            throw ValueText.Refusal(text, "a keyword or a name");

        return result;
    }

    /// <summary>Takes any text that is not blank, because printers may add keywords and names of their own.</summary>
    public static bool TryParse<T>([NotNullWhen(true)] string? text, out T result)
        where T : struct, IIppKeyword<T>
    {
        result = default;
        if (string.IsNullOrWhiteSpace(text))
            return false;

        result = result.Wrap(text);
        return true;
    }

    /// <summary>Compares as <see cref="IComparable"/> asks.</summary>
    public static int Compare<T>(T keyword, object? obj)
        where T : struct, IComparable<T> => ValueText.CompareToObject(keyword, obj);

    /// <summary>The keywords that a model lists for one of its structs.</summary>
    public static IReadOnlyList<T> GetRegistered<T>(IppSchema schema, string typeName)
        where T : struct, IIppKeyword<T>
    {
        Require.NotNull(schema, nameof(schema));
        Require.NotNull(typeName, nameof(typeName));

        var registered = schema.Model.FindValues(typeName)?.All ?? [];
        var keywords = registered.Select(value => new IppKeyword(value.Name));
        return keywords.Select(keyword => default(T).Wrap(keyword)).ToArray();
    }
}
