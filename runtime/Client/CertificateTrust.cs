using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace TypedIpp.Client;

/// <summary>Decides on the printer's certificate, and remembers why it refused one.</summary>
internal sealed class CertificateTrust(string? fingerprint)
{
    private const int FingerprintDigits = 64;

    private readonly string? _trusted = fingerprint is null ? null : Normalize(fingerprint);

    /// <summary>What to tell the caller about the last certificate, or null if it was accepted.</summary>
    public string? Refusal { get; private set; }

    public bool Accepts(X509Certificate? certificate, SslPolicyErrors errors)
    {
        var presented = BitConverter.ToString(Sha256(certificate?.GetRawCertData() ?? [])).Replace('-', ':');
        var isAccepted = _trusted is null
            ? errors == SslPolicyErrors.None
            : certificate is not null && Normalize(presented) == _trusted;
        Refusal =
            isAccepted ? null
            : _trusted is null
                ? $"The printer's certificate is not trusted ({errors}). If the printer shows the SHA-256 fingerprint {presented}, set it as TrustedFingerprint."
            : $"The printer's certificate has the SHA-256 fingerprint {presented}, which is not the trusted one.";
        return isAccepted;
    }

    private static string Normalize(string fingerprint) =>
        string.Concat(fingerprint.Where(character => character is not (':' or ' ' or '-'))).ToUpperInvariant()
            is { Length: FingerprintDigits } digits
        && digits.All(Uri.IsHexDigit)
            ? digits
            : throw new ArgumentException(
                $"A SHA-256 fingerprint has {FingerprintDigits} hexadecimal digits, with or without colons.",
                nameof(fingerprint)
            );

    private static byte[] Sha256(byte[] bytes)
    {
#if NET
        return SHA256.HashData(bytes);
#else
        using var algorithm = SHA256.Create();
        return algorithm.ComputeHash(bytes);
#endif
    }
}
