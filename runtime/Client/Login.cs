namespace TypedIpp.Client;

/// <summary>What the printer has demanded so far of the attempts to send one message.</summary>
internal sealed class Login
{
    /// <summary>The last demand for a password.</summary>
    public Challenge? Challenge { get; set; }

    public IppTokenRequest TokenRequest { get; set; } = new();

    /// <summary>The bearer token that the provider gave last, if any.</summary>
    public string? Token { get; set; }

    /// <summary>After a refusal, what to throw if the provider gives <see cref="Token"/> again.</summary>
    public HttpRequestException? FailureForSameToken { get; set; }

    /// <summary>Whether CUPS is to ask the Unix socket who the user is.</summary>
    public bool UsesPeerCredentials { get; set; }
}
