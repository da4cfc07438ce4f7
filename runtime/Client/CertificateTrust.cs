using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace TypedIpp.Client;

/// <summary>Decides whether to accept the printer's certificate, and remembers why it refused one.</summary>
internal sealed class CertificateTrust
{
    private const int FingerprintDigits = 64;

    private readonly string? _trustedDigits;

    /// <param name="fingerprint">That of the one certificate to accept, or null to validate as usual.</param>
    public CertificateTrust(string? fingerprint)
    {
        if (fingerprint is not null)
            _trustedDigits = DigitsOf(fingerprint);
    }

    /// <summary>A new object for each refusal, so that a request can tell whether one happened in its time.</summary>
    public AuthenticationException? LastRefusal { get; private set; }

    public bool Accepts(X509Certificate? certificate, SslPolicyErrors errors)
    {
        if (FindRefusal(certificate, errors) is not { } refusal)
            return true;

        LastRefusal = new AuthenticationException(refusal);
        return false;
    }

    private static string FingerprintOf(X509Certificate? certificate)
    {
        var hash = Sha256(certificate?.GetRawCertData() ?? []);
        return BitConverter.ToString(hash).Replace('-', ':');
    }

    /// <summary>The fingerprint in upper case and without separators.</summary>
    private static string DigitsOf(string fingerprint)
    {
        var withoutSeparators = fingerprint.Where(character => character is not (':' or ' ' or '-'));
        var digits = string.Concat(withoutSeparators).ToUpperInvariant();
        if (digits.Length != FingerprintDigits || !digits.All(Uri.IsHexDigit))
        {
            throw new ArgumentException(
                $"A SHA-256 fingerprint has {FingerprintDigits} hexadecimal digits, with or without colons.",
                nameof(fingerprint)
            );
        }

        return digits;
    }

    private static byte[] Sha256(byte[] bytes)
    {
#if NET
        return SHA256.HashData(bytes);
#else
        using var algorithm = SHA256.Create();
        return algorithm.ComputeHash(bytes);
#endif
    }

    private string? FindRefusal(X509Certificate? certificate, SslPolicyErrors errors)
    {
        var presented = FingerprintOf(certificate);
        if (_trustedDigits is null)
        {
            if (errors == SslPolicyErrors.None)
                return null;

            return $"The printer's certificate is not trusted ({errors}). "
                + $"If the printer shows the SHA-256 fingerprint {presented}, set it as TrustedFingerprint.";
        }

        if (certificate is not null && DigitsOf(presented) == _trustedDigits)
            return null;

        return $"The printer's certificate has the SHA-256 fingerprint {presented}, which is not the trusted one.";
    }
}
