namespace TypedIpp;

/// <summary>What <see cref="IppClientOptions.BearerTokenProvider"/> is asked for (RFC 6750 §3).</summary>
public sealed class IppTokenRequest
{
    internal IppTokenRequest() { }

    /// <summary>Whether the printer has just refused the request, so that a cached token is of no use.</summary>
    public bool WasRefused { get; internal set; }

    /// <summary>The realm that the printer's refusal named, if any.</summary>
    public string? Realm { get; internal set; }

    /// <summary>The scopes that the printer's refusal named, with spaces between them, if any.</summary>
    public string? Scope { get; internal set; }

    /// <summary>The error that the printer's refusal named, such as "invalid_token", if any.</summary>
    public string? Error { get; internal set; }
}
