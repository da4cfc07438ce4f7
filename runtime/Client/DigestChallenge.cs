using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;

namespace TypedIpp.Client;

/// <summary>A demand for Digest credentials (RFC 7616).</summary>
internal sealed class DigestChallenge : Challenge
{
    private readonly ChallengeParameters _parameters;
    private readonly string _nonce;
    private int _uses;

    private DigestChallenge(Uri origin, ChallengeParameters parameters, string nonce)
        : base(origin)
    {
        _parameters = parameters;
        _nonce = nonce;
    }

    public override bool IsStale => _parameters.Stale?.ToUpperInvariant() == "TRUE";

    protected override Protection Strength => UsesMd5 ? Protection.DigestWithMd5 : Protection.DigestWithSha2;

    private string Realm => _parameters.Realm ?? "";

    private string Algorithm => _parameters.Algorithm?.ToUpperInvariant() ?? "MD5";

    private bool UsesMd5 => Algorithm is "MD5" or "MD5-SESS";

    private bool UsesSha256 => Algorithm is "SHA-256" or "SHA-256-SESS";

    private bool UsesSha512 => Algorithm is "SHA-512-256" or "SHA-512-256-SESS";

    private bool HidesUser => _parameters.Find("userhash")?.ToUpperInvariant() == "TRUE";

    private bool UsesSessionSecret => Algorithm.EndsWith("-SESS", StringComparison.Ordinal);

    /// <summary>Whether the printer wants each answer to carry a count and a nonce of the client's own.</summary>
    private bool CountsUses => _parameters.QualitiesOfProtection is not null;

    /// <summary>Returns null for a challenge that this client cannot answer.</summary>
    public static DigestChallenge? TryParse(string text, Uri origin)
    {
        var parameters = new ChallengeParameters(text);
        if (parameters.Nonce is not { } nonce || !AllowsPlainAuthentication(parameters))
            return null;

        var challenge = new DigestChallenge(origin, parameters, nonce);
        if (!challenge.UsesMd5 && !challenge.UsesSha256 && !challenge.UsesSha512)
            return null;

        return challenge;
    }

    /// <summary>The same challenge, with the nonce that the printer has named (RFC 7616 §3.5).</summary>
    public DigestChallenge WithNonce(string nonce) => nonce == _nonce ? this : new(Origin, _parameters, nonce);

    public override AuthenticationHeaderValue Answer(NetworkCredential credentials, Uri address)
    {
        var use = Interlocked.Increment(ref _uses);
        var count = use.ToString("x8", CultureInfo.InvariantCulture);
        var clientNonce = Guid.NewGuid().ToString("N");
        var response = ComputeResponse(credentials, address, count, clientNonce);
        var user = HidesUser ? Hash($"{credentials.UserName}:{Realm}") : credentials.UserName;
        var parts = new List<string>
        {
            UserParameter(user),
            $"realm={Quote(Realm)}",
            $"nonce={Quote(_nonce)}",
            $"uri={Quote(address.PathAndQuery)}",
            $"response={Quote(response)}",
        };

        if (_parameters.Algorithm is { } algorithm)
            parts.Add($"algorithm={algorithm}");

        if (_parameters.Opaque is { } opaque)
            parts.Add($"opaque={Quote(opaque)}");

        if (CountsUses)
            parts.Add($"qop=auth, nc={count}");

        if (CountsUses || UsesSessionSecret)
            parts.Add($"cnonce={Quote(clientNonce)}");

        if (HidesUser)
            parts.Add("userhash=true");

        return new AuthenticationHeaderValue("Digest", string.Join(", ", parts));
    }

    // The other quality, "auth-int", needs a hash of the whole body.
    private static bool AllowsPlainAuthentication(ChallengeParameters parameters)
    {
        if (parameters.QualitiesOfProtection is not { } qualities)
            return true;

        return qualities.Split(',').Any(quality => quality.Trim() == "auth");
    }

    private static string UserParameter(string user)
    {
        var isPrintableAscii = user.All(character => character is >= ' ' and <= '~');
        if (isPrintableAscii)
            return $"username={Quote(user)}";

        return $"username*=UTF-8''{Uri.EscapeDataString(user)}";
    }

    private static string Quote(string text)
    {
        var escaped = text.Replace("\\", "\\\\").Replace("\"", "\\\"");
        return $"\"{escaped}\"";
    }

    private string ComputeResponse(NetworkCredential credentials, Uri address, string count, string clientNonce)
    {
        var secret = Hash($"{credentials.UserName}:{Realm}:{credentials.Password}");
        if (UsesSessionSecret)
            secret = Hash($"{secret}:{_nonce}:{clientNonce}");

        var request = Hash($"POST:{address.PathAndQuery}");
        if (CountsUses)
            return Hash($"{secret}:{_nonce}:{count}:{clientNonce}:auth:{request}");

        return Hash($"{secret}:{_nonce}:{request}");
    }

    private string Hash(string text)
    {
        var hash = Hash(Encoding.UTF8.GetBytes(text));
        var digits = hash.Select(octet => octet.ToString("x2", CultureInfo.InvariantCulture));
        return string.Concat(digits);
    }

    private byte[] Hash(byte[] bytes)
    {
        if (UsesSha512)
            return Sha512Slash256.Hash(bytes);

        using var algorithm = CreateHashAlgorithm();
        return algorithm.ComputeHash(bytes);
    }

    [SuppressMessage(
        "Security",
        "CA5351",
        Justification = "The printer chooses the algorithm, and most know only MD5."
    )]
    private HashAlgorithm CreateHashAlgorithm() => UsesMd5 ? MD5.Create() : SHA256.Create();
}
