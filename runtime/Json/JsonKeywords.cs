#if NET
using TypedIpp.Core.Schema;

namespace TypedIpp.Json;

/// <summary>Finds keywords by their aliases: their C# names, and their IPP names with capitals.</summary>
internal readonly struct JsonKeywords(ValueSet? values)
{
    /// <summary>The keyword that a plain string is an alias of, or null.</summary>
    public string? Find(string text) => LooksLikeAlias(text) ? values?.FindByAlias(text)?.Name : null;

    /// <summary>
    /// Whether these tables or later ones could read a plain string as another keyword. It does not ask whether there
    /// is such a keyword now, because stored JSON outlives a registry.
    /// </summary>
    public bool CouldMisread(string text) => LooksLikeAlias(text) && values?.Find(text) is null;

    private static bool LooksLikeAlias(string text)
    {
        // The C# name of a keyword that starts with a digit starts with an underscore, and may have no capital.
        var isMarked = text.StartsWith('_') || text.Any(char.IsAsciiLetterUpper);
        return isMarked
            && text.All(character => char.IsAsciiLetterOrDigit(character) || character is '-' or '.' or '_');
    }
}
#endif
