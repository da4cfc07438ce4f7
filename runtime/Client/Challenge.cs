using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;

namespace TypedIpp.Client;

/// <summary>A printer's demand for Basic (RFC 7617) or Digest (RFC 7616) credentials. It answers any number of requests to one origin.</summary>
internal sealed class Challenge
{
    private readonly Dictionary<string, string>? _digest;
    private readonly Uri _origin;
    private int _uses;

    private Challenge(Uri origin, Dictionary<string, string>? digest) => (_origin, _digest) = (origin, digest);

    /// <summary>Whether the credentials were right, and only the nonce was too old.</summary>
    public bool IsStale => Parameter("stale")?.ToUpperInvariant() == "TRUE";

    private string Algorithm => Parameter("algorithm")?.ToUpperInvariant() ?? "MD5";

    private bool CanBeAnswered =>
        _digest is null
        || (
            Parameter("nonce") is not null
            && Algorithm is "MD5" or "MD5-SESS" or "SHA-256" or "SHA-256-SESS"
            && Parameter("qop")?.Split(',').Any(option => option.Trim() == "auth") != false
        );

    /// <summary>The strongest of the challenges that can be answered, or null.</summary>
    public static Challenge? Choose(IEnumerable<AuthenticationHeaderValue> offers, Uri origin) =>
        offers
            .Where(offer => offer.Scheme.ToUpperInvariant() is "BASIC" or "DIGEST")
            .Select(offer => new Challenge(
                origin,
                offer.Scheme.Equals("Digest", StringComparison.OrdinalIgnoreCase)
                    ? ParseParameters(offer.Parameter ?? "")
                    : null
            ))
            .Where(challenge => challenge.CanBeAnswered)
            .OrderBy(challenge => challenge._digest is null)
            .ThenBy(challenge => challenge.Algorithm[0] == 'M')
            .FirstOrDefault();

    public bool Covers(Uri address) =>
        Uri.Compare(
            address,
            _origin,
            UriComponents.SchemeAndServer,
            UriFormat.UriEscaped,
            StringComparison.OrdinalIgnoreCase
        ) == 0;

    public AuthenticationHeaderValue Answer(NetworkCredential credentials, Uri address)
    {
        if (_digest is null)
        {
            return new(
                "Basic",
                Convert.ToBase64String(Encoding.UTF8.GetBytes($"{credentials.UserName}:{credentials.Password}"))
            );
        }

        var (user, realm, nonce) = (credentials.UserName, Parameter("realm") ?? "", Parameter("nonce")!);
        var (count, ownNonce) = (
            Interlocked.Increment(ref _uses).ToString("x8", CultureInfo.InvariantCulture),
            Guid.NewGuid().ToString("N")
        );
        var hasCount = Parameter("qop") is not null;
        var secret = Hash($"{user}:{realm}:{credentials.Password}");
        if (Algorithm.EndsWith("-SESS", StringComparison.Ordinal))
            secret = Hash($"{secret}:{nonce}:{ownNonce}");

        var response = Hash(
            $"{secret}:{nonce}:{(hasCount ? $"{count}:{ownNonce}:auth:" : "")}{Hash($"POST:{address.PathAndQuery}")}"
        );
        string?[] parts =
        [
            user.All(character => character is >= ' ' and <= '~')
                ? $"username={Quote(user)}"
                : $"username*=UTF-8''{Uri.EscapeDataString(user)}",
            $"realm={Quote(realm)}, nonce={Quote(nonce)}, uri={Quote(address.PathAndQuery)}, response={Quote(response)}",
            Parameter("algorithm") is { } algorithm ? $"algorithm={algorithm}" : null,
            Parameter("opaque") is { } opaque ? $"opaque={Quote(opaque)}" : null,
            hasCount ? $"qop=auth, nc={count}, cnonce={Quote(ownNonce)}" : null,
        ];
        return new("Digest", string.Join(", ", parts.OfType<string>()));
    }

    private static string Quote(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    private static Dictionary<string, string> ParseParameters(string text)
    {
        var parameters = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        for (var position = 0; position < text.Length && text.IndexOf('=', position) is >= 0 and var equals; )
        {
            var name = text.Substring(position, equals - position).Trim(' ', ',', '\t');
            var value = new StringBuilder();
            var isQuoted = false;
            for (position = equals + 1; position < text.Length && (isQuoted || text[position] != ','); position++)
            {
                if (text[position] == '"')
                {
                    isQuoted = !isQuoted;
                }
                else if (isQuoted || text[position] != ' ')
                {
                    value.Append(
                        text[position] == '\\' && position + 1 < text.Length ? text[++position] : text[position]
                    );
                }
            }

            parameters[name] = value.ToString();
        }

        return parameters;
    }

    private string? Parameter(string name) =>
        _digest is not null && _digest.TryGetValue(name, out var value) ? value : null;

    [SuppressMessage(
        "Security",
        "CA5351",
        Justification = "The printer chooses the algorithm, and most know only MD5."
    )]
    private string Hash(string text)
    {
        using HashAlgorithm algorithm = Algorithm[0] == 'M' ? MD5.Create() : SHA256.Create();
        return string.Concat(
            algorithm
                .ComputeHash(Encoding.UTF8.GetBytes(text))
                .Select(octet => octet.ToString("x2", CultureInfo.InvariantCulture))
        );
    }
}
