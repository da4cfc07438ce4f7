namespace TypedIpp.AspNetCore.Protocol;

/// <summary>Who sends a request, or owns a job or a subscription.</summary>
/// <param name="Name">The authenticated name, or else the one that the request claims.</param>
/// <param name="IsAuthenticated">Whether the host vouches for the name.</param>
internal readonly record struct User(string Name, bool IsAuthenticated)
{
    /// <summary>Whether this user is the owner. Merely claiming the name of an authenticated owner is not enough.</summary>
    public bool Is(User owner) => Name == owner.Name && (IsAuthenticated || !owner.IsAuthenticated);
}
