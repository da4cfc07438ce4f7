namespace TypedIpp.Client;

/// <summary>Where and how the next attempt at one message goes. Each answer that asks for another changes it.</summary>
internal sealed class Route(Uri address)
{
    public Uri Address { get; set; } = address;

    public Login Login { get; } = new();

    public bool RefusesExpect { get; set; }

    /// <summary>Whether the printer has answered this message with HTTP 426.</summary>
    public bool WasToldToUseTls { get; set; }

    /// <summary>The address that the client was given, while another path is being tried.</summary>
    public Uri? Fallback { get; set; }
}
