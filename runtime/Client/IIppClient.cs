namespace TypedIpp;

/// <summary>
/// Sends requests to one printer. Every generated operation method and every helper calls this one method, so a test's
/// fake needs no other.
/// </summary>
public interface IIppClient
{
    /// <summary>Sends a request, and adds the target and the user if it has none.</summary>
    /// <returns>The reply, whose status is a successful one.</returns>
    /// <exception cref="IppStatusException">The printer answered with an error status.</exception>
    Task<IppMessage> SendAsync(IppRequest request, CancellationToken cancellationToken = default);
}
