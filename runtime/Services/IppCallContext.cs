using System.Security.Claims;

namespace TypedIpp;

/// <summary>What a service knows of one call, besides its typed request.</summary>
public sealed class IppCallContext
{
    /// <summary>The context of a call that brought this message.</summary>
    public IppCallContext(IppMessage message) => Message = Require.NotNull(message, nameof(message));

    /// <summary>The context of a call with this request, as a unit test needs it.</summary>
    public IppCallContext(IppRequest request)
        : this(Require.NotNull(request, nameof(request)).ToMessage()) { }

    /// <summary>The whole request, with any groups that its class has no property for.</summary>
    public IppMessage Message { get; }

    /// <summary>Is cancelled when the client has gone.</summary>
    public CancellationToken CancellationToken { get; set; }

    /// <summary>The URI that the client reached. Unless a host sets it, it is the request's "printer-uri".</summary>
    public Uri? PrinterUri
    {
        get => field ?? ClaimedUri();
        set;
    }

    /// <summary>Who the host found the client to be.</summary>
    public ClaimsPrincipal? User { get; set; }

    /// <summary>
    /// The name of an authenticated <see cref="User"/>, or else that user's identifier. Only for other clients is it
    /// "requesting-user-name", which anyone can claim.
    /// </summary>
    public string? UserName
    {
        get
        {
            if (User?.Identities.FirstOrDefault(one => one.IsAuthenticated) is not { } identity)
                return Claimed(AttributeNames.RequestingUserName);

            return identity.Name ?? identity.FindFirst(ClaimTypes.NameIdentifier)?.Value;
        }
    }

    /// <summary>The host's services for this call.</summary>
    public IServiceProvider? Services { get; set; }

    /// <summary>
    /// The attributes that the reply will list as ignored or substituted. The request still has them, and the service
    /// should not act on them.
    /// </summary>
    public IppAttributeCollection IgnoredAttributes
    {
        get => field ??= [];
        internal set;
    }

    /// <summary>The host's own object for the call.</summary>
    internal object? HostContext { get; set; }

    /// <summary>The document, if the host reads it and has undone its compression.</summary>
    internal Stream? PlainDocument { get; set; }

    private Uri? ClaimedUri() =>
        Uri.TryCreate(Claimed(AttributeNames.PrinterUri), UriKind.Absolute, out var uri) ? uri : null;

    private string? Claimed(string name)
    {
        if (Message.Find(IppGroupTag.Operation) is not { } operation)
            return null;

        return operation.TryGetFirst(name, out var value) ? value.AsString() : null;
    }
}
