using System.Net;
using System.Net.Http.Headers;

namespace TypedIpp.Client;

/// <summary>A printer's demand for credentials. One challenge serves any number of requests to its origin.</summary>
internal abstract class Challenge(Uri origin)
{
    /// <summary>The kinds of challenge, from the weakest to the strongest.</summary>
    protected enum Protection
    {
        Basic,
        DigestWithMd5,
        DigestWithSha2,
    }

    /// <summary>Whether the credentials were right, and only the nonce was too old.</summary>
    public virtual bool IsStale => false;

    protected Uri Origin => origin;

    protected abstract Protection Strength { get; }

    /// <summary>The strongest of the challenges that can be answered, or null. Of equals, the first wins.</summary>
    public static Challenge? Choose(IEnumerable<AuthenticationHeaderValue> offers, Uri origin)
    {
        Challenge? strongest = null;
        foreach (var offer in offers)
        {
            if (TryCreate(offer, origin) is not { } challenge)
                continue;

            if (strongest is null || challenge.Strength > strongest.Strength)
                strongest = challenge;
        }

        return strongest;
    }

    /// <summary>Whether an address has the scheme, host and port that the challenge came from.</summary>
    public bool Covers(Uri address)
    {
        var difference = Uri.Compare(
            address,
            origin,
            UriComponents.SchemeAndServer,
            UriFormat.UriEscaped,
            StringComparison.OrdinalIgnoreCase
        );
        return difference == 0;
    }

    /// <summary>The Authorization header of one request.</summary>
    public abstract AuthenticationHeaderValue Answer(NetworkCredential credentials, Uri address);

    private static Challenge? TryCreate(AuthenticationHeaderValue offer, Uri origin) =>
        offer.Scheme.ToUpperInvariant() switch
        {
            "BASIC" => new BasicChallenge(origin),
            "DIGEST" => DigestChallenge.TryParse(offer.Parameter ?? "", origin),
            _ => null,
        };
}
