namespace TypedIpp.Core.Text;

/// <summary>Keeps secrets out of what is shown to people.</summary>
internal static class Masking
{
    /// <summary>Stands in the place of a secret, whatever its length.</summary>
    public const string Mask = "***";

    private const string AuthorityMark = "://";

    private static readonly char[] AuthorityEnds = ['/', '?', '#'];

    /// <summary>Masks the password in <c>scheme://user:password@host</c>, as RFC 3986 §3.2.1 asks.</summary>
    public static string WithoutPassword(string uri)
    {
        var mark = uri.IndexOf(AuthorityMark, StringComparison.Ordinal);
        if (mark < 0)
            return uri;

        var start = mark + AuthorityMark.Length;
        var end = uri.IndexOfAny(AuthorityEnds, start);
        var authority = end < 0 ? uri.Substring(start) : uri.Substring(start, end - start);
        var colon = authority.IndexOf(':');
        var at = authority.LastIndexOf('@');
        if (colon < 0 || at < colon)
            return uri;

        return uri.Substring(0, start + colon + 1) + Mask + uri.Substring(start + at);
    }
}
