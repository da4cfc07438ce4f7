using System.ComponentModel;
using TypedIpp.Client;

namespace TypedIpp;

/// <summary>For generated code: what the method of every operation does.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IppOperations
{
    /// <summary>Sends a request, and views the reply as its operation's response.</summary>
    /// <exception cref="IppStatusException">The reply has an error status.</exception>
    public static async Task<TResponse> SendAsync<TResponse>(
        IIppClient client,
        IppRequest request,
        CancellationToken cancellationToken
    )
        where TResponse : IppResponse, new()
    {
        Require.NotNull(client, nameof(client));
        Require.NotNull(request, nameof(request));

        var reply = await client.SendCheckedAsync(request, cancellationToken).ConfigureAwait(false);
        var response = new TResponse();
        response.Attach(reply);
        return response;
    }
}
