using System.Text;

namespace TypedIpp.Core.Protocol;

/// <summary>
/// Compares media types. Letter case, spaces, quotation marks and the order of parameters make no difference
/// (RFC 2045 §5.1).
/// </summary>
internal static class MediaTypes
{
    private const char Separator = ';';

    public static bool AreSame(string one, string other)
    {
        if (one.IndexOf(Separator) < 0 && other.IndexOf(Separator) < 0)
            return one.Equals(other, StringComparison.OrdinalIgnoreCase);

        return PartsOf(one).SequenceEqual(PartsOf(other), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The type, and then its parameters in sorted order.</summary>
    private static IEnumerable<string> PartsOf(string mediaType)
    {
        var parts = Split(mediaType);
        var parameters = parts.Skip(1).Where(parameter => parameter.Length > 0);
        return parameters.OrderBy(parameter => parameter, StringComparer.OrdinalIgnoreCase).Prepend(parts[0]);
    }

    private static List<string> Split(string mediaType)
    {
        var parts = new List<string>();
        var part = new StringBuilder();
        var isQuoted = false;
        for (var i = 0; i < mediaType.Length; i++)
        {
            var character = mediaType[i];
            if (character == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (isQuoted && character == '\\' && i + 1 < mediaType.Length)
            {
                i++;
                part.Append(mediaType[i]);
            }
            else if (!isQuoted && character == Separator)
            {
                parts.Add(part.ToString());
                part.Clear();
            }
            else if (isQuoted || !char.IsWhiteSpace(character))
            {
                part.Append(character);
            }
        }

        parts.Add(part.ToString());
        return parts;
    }
}
