// Without this symbol, the compiler leaves [Pure] out of the assembly.
#define CONTRACTS_FULL

using System.Diagnostics.Contracts;

namespace TypedIpp;

/// <summary>Copies requests.</summary>
public static class IppTicketRequests
{
    /// <summary>A request with a deep copy of each group. The document's stream is shared.</summary>
    /// <param name="request">What to copy.</param>
    /// <param name="deep">False to share nested collections with the original.</param>
    [Pure]
    public static T Clone<T>(this T request, bool deep = true)
        where T : IppRequest, new()
    {
        Require.NotNull(request, nameof(request));

        var copy = new T();
        request.CopyTo(copy, group => group.Clone(deep));
        return copy;
    }
}
