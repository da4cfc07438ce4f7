using System.Net;
using System.Net.Http.Headers;
using TypedIpp.Core.Text;

namespace TypedIpp.Client;

/// <summary>Answers one printer's challenges, and keeps its credentials from any other server.</summary>
internal sealed class Authenticator(Uri printer, NetworkCredential? credentials)
{
    // Later requests answer this at once, and need not be challenged first.
    private volatile Challenge? _lastChallenge;

    /// <summary>The Authorization header for a request, or null if that address has not asked for one.</summary>
    /// <param name="address">Where the request goes.</param>
    /// <param name="ownChallenge">The challenge that an earlier attempt at this same message met, if any.</param>
    public AuthenticationHeaderValue? Authorize(Uri address, Challenge? ownChallenge)
    {
        var challenge = ownChallenge ?? _lastChallenge;
        if (credentials is null || challenge is null || !challenge.Covers(address))
            return null;

        return challenge.Answer(credentials, address);
    }

    /// <summary>Takes the challenge from a 401 response, or throws if another attempt is of no use.</summary>
    /// <param name="response">The response.</param>
    /// <param name="address">Where it came from.</param>
    /// <param name="answered">The challenge that an earlier attempt at this same message met, if any.</param>
    public Challenge TakeChallenge(HttpResponseMessage response, Uri address, Challenge? answered)
    {
        var offers = response.Headers.WwwAuthenticate;
        var demand = DescribeDemand(offers);
        if (credentials is null)
            throw Replies.Failure(response, $"{demand}. Set IppClientOptions.Credentials");

        if (!MayReceiveCredentials(address))
        {
            throw Replies.Failure(
                response,
                $"after a redirect, {address.Authority} wants credentials, which go only to {printer.Authority}. "
                    + "If you trust it, use its URI"
            );
        }

        if (Challenge.Choose(offers, address) is not { } challenge)
        {
            throw Replies.Failure(
                response,
                $"{demand}, and this client has only Basic and Digest. Give it a Handler that has others"
            );
        }

        var hasTriedCredentials = answered is not null && answered.Covers(address);
        if (hasTriedCredentials && !challenge.IsStale)
        {
            _lastChallenge = null;
            throw Replies.Failure(response, $"it refused the credentials of {Wording.Quote(credentials.UserName)}");
        }

        _lastChallenge = challenge;
        return challenge;
    }

    private static string DescribeDemand(HttpHeaderValueCollection<AuthenticationHeaderValue> offers)
    {
        if (offers.Count == 0)
            return "it wants credentials";

        var schemes = Wording.List(offers.Select(offer => offer.Scheme), "or");
        return $"it wants credentials ({Wording.Printable(schemes)})";
    }

    private bool MayReceiveCredentials(Uri address)
    {
        if (address.IdnHost != printer.IdnHost)
            return false;

        if (address.Scheme == printer.Scheme)
            return address.Port == printer.Port;

        // Moving to TLS on the same host is the one change of origin that keeps the credentials.
        return address.Scheme == Uri.UriSchemeHttps;
    }
}
