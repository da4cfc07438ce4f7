namespace TypedIpp.Client;

/// <summary>What the printer has demanded so far of the attempts to send one message.</summary>
internal sealed class Login
{
    /// <summary>The last demand for a password.</summary>
    public Challenge? Challenge { get; set; }

    public IppTokenRequest TokenRequest { get; set; } = new();

    /// <summary>Whether CUPS is to ask the Unix socket who the user is.</summary>
    public bool UsesPeerCredentials { get; set; }
}
