namespace TypedIpp;

/// <summary>Copies requests.</summary>
public static class IppTicketRequests
{
    /// <summary>A request with a deep copy of each group. The document's stream is shared.</summary>
    public static T Clone<T>(this T request)
        where T : IppRequest, new()
    {
        Require.NotNull(request, nameof(request));

        var copy = new T();
        request.CopyTo(copy, IppTickets.Clone);
        return copy;
    }
}
