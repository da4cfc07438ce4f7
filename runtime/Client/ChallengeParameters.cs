using System.Text;

namespace TypedIpp.Client;

/// <summary>
/// The parameters of a challenge, such as <c>realm="office", nonce="abc", algorithm=MD5</c>.
/// One that the printer left out is null.
/// </summary>
internal sealed class ChallengeParameters
{
    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);

    public ChallengeParameters(string text)
    {
        var position = 0;
        while (position < text.Length)
        {
            var equalsSign = text.IndexOf('=', position);
            if (equalsSign < 0)
                break;

            var name = text.Substring(position, equalsSign - position).Trim(' ', ',', '\t');
            position = equalsSign + 1;
            _values[name] = ReadValue(text, ref position);
        }
    }

    public string? Realm => Find("realm");

    public string? Nonce => Find("nonce");

    public string? Opaque => Find("opaque");

    public string? Stale => Find("stale");

    public string? Algorithm => Find("algorithm");

    /// <summary>A list with commas, such as <c>auth,auth-int</c>.</summary>
    public string? QualitiesOfProtection => Find("qop");

    public string? Find(string name)
    {
        _values.TryGetValue(name, out var value);
        return value;
    }

    /// <summary>Reads up to the next comma outside quotes. Spaces outside quotes are dropped.</summary>
    private static string ReadValue(string text, ref int position)
    {
        var value = new StringBuilder();
        var isInQuotes = false;
        for (; position < text.Length; position++)
        {
            var character = text[position];
            if (character == ',' && !isInQuotes)
                break;

            if (character == ' ' && !isInQuotes)
                continue;

            if (character == '"')
            {
                isInQuotes = !isInQuotes;
                continue;
            }

            var escapesNext = character == '\\' && position + 1 < text.Length;
            if (escapesNext)
                position++;

            value.Append(text[position]);
        }

        return value.ToString();
    }
}
