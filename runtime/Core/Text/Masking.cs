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
        if (end < 0)
            end = uri.Length;

        var at = uri.LastIndexOf('@', end - 1, end - start);
        var searchStart = start;
        if (at < 0)
        {
            // People leave "/", "?" and "#" unescaped in user names and passwords, so the "@" may come later.
            at = uri.IndexOf('@', end);
            if (IsHostAndPort(uri.Substring(start, end - start)))
                searchStart = end;
        }

        var colon = uri.IndexOf(':', searchStart);
        if (colon < 0 || at < colon)
            return uri;

        return uri.Substring(0, colon + 1) + Mask + uri.Substring(at);
    }

    private static bool IsHostAndPort(string authority)
    {
        var port = authority.Substring(authority.LastIndexOf(':') + 1);
        var isIpv6 = authority.StartsWith("[", StringComparison.Ordinal);
        return isIpv6 || (port.Length > 0 && port.All(char.IsDigit));
    }
}
