using System.Net.Http.Headers;
using TypedIpp.Core.Text;

namespace TypedIpp.Client;

/// <summary>Answers one printer's challenges, and keeps its credentials from any other server.</summary>
internal sealed class Authenticator(Uri printer, IppClientOptions options)
{
    private const string Bearer = "Bearer";
    private const string PeerCredentials = "PeerCred";

    // Later requests answer this at once, and need not be challenged first.
    private volatile Challenge? _lastChallenge;

    /// <summary>The Authorization header for the next attempt, or null.</summary>
    public async Task<AuthenticationHeaderValue?> AuthorizeAsync(Route route, CancellationToken cancellation)
    {
        if (route.Login.UsesPeerCredentials)
            return new AuthenticationHeaderValue(PeerCredentials, Environment.UserName);

        var challenge = route.Login.Challenge ?? _lastChallenge;
        var wantsToken = route.Login is { TokenRequest.WasRefused: true, Challenge: null };
        if (!wantsToken && options.Credentials is { } credentials && challenge?.Covers(route.Address) == true)
            return challenge.Answer(credentials, route.Address);

        if (options.BearerTokenProvider is not { } provider || !MayReceiveToken(route.Address))
            return null;

        var given = await provider(route.Login.TokenRequest, cancellation).ConfigureAwait(false);
        if (TakeToken(given, route.Login) is not { } token)
            return null;

        // The header's own exception would quote the token.
        if (token.Any(character => character is <= ' ' or > '~'))
            throw new InvalidOperationException("A bearer token has only printable ASCII characters, and no spaces.");

        return new AuthenticationHeaderValue(Bearer, token);
    }

    /// <summary>Prepares the answer to a 401 response, or throws if another attempt is of no use.</summary>
    public void TakeChallenge(HttpResponseMessage response, Route route)
    {
        var login = route.Login;
        var hasOnlySocket = options is { UnixSocketPath: not null, Credentials: null };
        var bearer = FindOffer(response, Bearer);
        var offersNothing = response.Headers.WwwAuthenticate.Count == 0;
        var prefersPassword = options.Credentials is not null && (bearer is null || !MayReceiveToken(route.Address));
        if (options.BearerTokenProvider is not null && !prefersPassword && (bearer is not null || offersNothing))
            login.TokenRequest = TakeTokenRequest(response, route, bearer?.Parameter ?? "");
        else if (hasOnlySocket && !login.UsesPeerCredentials && FindOffer(response, PeerCredentials) is not null)
            login.UsesPeerCredentials = true;
        else
            login.Challenge = TakePasswordChallenge(response, route.Address, login.Challenge);
    }

    /// <summary>Moves on to the nonce that a response names for the next request (RFC 7616 §3.5).</summary>
    public void TakeNextNonce(HttpResponseMessage response, Route route)
    {
        if (_lastChallenge is not DigestChallenge digest || !digest.Covers(route.Address))
            return;

        if (!response.Headers.TryGetValues("Authentication-Info", out var lines))
            return;

        if (new ChallengeParameters(string.Join(",", lines)).Find("nextnonce") is { } nonce)
            _lastChallenge = digest.WithNonce(nonce);
    }

    /// <summary>Notes what the provider gave, or throws if the printer has just refused that very thing.</summary>
    private static string? TakeToken(string? given, Login login)
    {
        // A token that is read from a file ends in a line break.
        var token = string.IsNullOrWhiteSpace(given) ? null : given?.Trim();
        if (token == login.Token && login.FailureForSameToken is { } failure)
            throw failure;

        login.Token = token;
        login.FailureForSameToken = null;
        return token;
    }

    private static AuthenticationHeaderValue? FindOffer(HttpResponseMessage response, string scheme) =>
        response.Headers.WwwAuthenticate.FirstOrDefault(offer =>
            offer.Scheme.Equals(scheme, StringComparison.OrdinalIgnoreCase)
        );

    private static string DescribeUnanswerable(HttpResponseMessage response, string demand)
    {
        if (FindOffer(response, "Digest") is not { } digest)
            return $"{demand}, and a password answers only Basic and Digest. Give the client a Handler that has others";

        var parameters = new ChallengeParameters(digest.Parameter ?? "");
        if (parameters.Nonce is null)
            return "its Digest challenge has no nonce";

        var algorithm = Wording.Quote(parameters.Algorithm ?? "MD5");
        var quality = Wording.Quote(parameters.QualitiesOfProtection ?? "auth");
        return $"it wants Digest with the algorithm {algorithm} and the qop {quality}, "
            + "but this client has only MD5, SHA-256 and SHA-512-256, with the qop \"auth\"";
    }

    private IppTokenRequest TakeTokenRequest(HttpResponseMessage response, Route route, string challenge)
    {
        if (!MayReceiveToken(route.Address))
        {
            throw Replies.Failure(
                response,
                $"it wants a bearer token, which goes only to {printer.Authority}, and only over TLS. Use its ipps URI"
            );
        }

        var parameters = new ChallengeParameters(challenge);
        var error = parameters.Find("error");
        var reason = error is null ? "" : $", and says {Wording.Quote(error)}";
        if (route.Login.TokenRequest.WasRefused)
            throw Replies.Failure(response, $"it got no bearer token that it accepts{reason}");

        var given = route.Login.Token is null ? "none" : "the refused one again";
        route.Login.FailureForSameToken = Replies.Failure(
            response,
            $"it wants a bearer token{reason}, but IppClientOptions.BearerTokenProvider gave {given}"
        );
        return new IppTokenRequest
        {
            WasRefused = true,
            Realm = parameters.Realm,
            Scope = parameters.Find("scope"),
            Error = error,
        };
    }

    /// <param name="response">The response.</param>
    /// <param name="address">Where it came from.</param>
    /// <param name="answered">The challenge that an earlier attempt at this same message met, if any.</param>
    private Challenge TakePasswordChallenge(HttpResponseMessage response, Uri address, Challenge? answered)
    {
        var offers = response.Headers.WwwAuthenticate;
        var demand = DescribeDemand(offers);
        var challenge = Challenge.Choose(offers, address);
        if (challenge is null && FindOffer(response, Bearer) is not null)
            throw Replies.Failure(response, $"{demand}. Set IppClientOptions.BearerTokenProvider");

        if (options.Credentials is not { } credentials)
            throw Replies.Failure(response, $"{demand}. Set IppClientOptions.Credentials");

        if (!MayReceiveCredentials(address))
        {
            throw Replies.Failure(
                response,
                $"after a redirect, {address.Authority} wants credentials, which go only to {printer.Authority}. "
                    + "If you trust it, use its URI"
            );
        }

        if (challenge is null)
            throw Replies.Failure(response, DescribeUnanswerable(response, demand));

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

    // Whoever sees a token can use it (RFC 6750 §5.3).
    private bool MayReceiveToken(Uri address)
    {
        var staysOnMachine = options.UnixSocketPath is not null || PrinterAddress.IsLoopback(address);
        var isPrinter = MayReceiveCredentials(address) && address.Port == printer.Port;
        return isPrinter && (staysOnMachine || PrinterAddress.UsesTls(address));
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
