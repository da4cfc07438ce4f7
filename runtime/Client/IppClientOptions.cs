namespace TypedIpp;

/// <summary>The settings of an <see cref="IppClient"/>.</summary>
public sealed class IppClientOptions
{
    /// <summary>The caller's client to send through. It is not disposed.</summary>
    public HttpClient? HttpClient { get; set; }

    /// <summary>The version of requests that name none; 2.0 by default.</summary>
    public IppVersion Version { get; set; } = IppVersion.V2p0;

    /// <summary>Whether a request with errors is refused before it is sent; true by default.</summary>
    public bool ValidatesRequests { get; set; } = true;

    internal IppClientOptions Copy() => (IppClientOptions)MemberwiseClone();
}
