using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>
/// Keeps the place in a set of a URI that <see cref="Uri"/> cannot hold, such as one with an IPvFuture address. It has
/// no host, so nothing can connect to it.
/// </summary>
internal sealed class OpaqueUri : Uri
{
    private OpaqueUri(string standIn, UriKind kind, string text)
        : base(standIn, kind) => Text = text;

    /// <summary>The URI as it is on the wire.</summary>
    public string Text { get; }

    public static OpaqueUri Of(string text)
    {
        // Programs pick a URI from a set by its scheme, so that is kept if it can stand without a host.
        var colon = text.IndexOf(':');
        var scheme = text.Substring(0, colon + 1);
        var withScheme = scheme + Escape(text.Substring(colon + 1));
        if (TryCreate(withScheme, UriKind.Absolute, out var parsed) && parsed.Host.Length == 0)
            return new OpaqueUri(withScheme, UriKind.Absolute, text);

        return new OpaqueUri(Escape(text), UriKind.Relative, text);
    }

    public override string ToString() => Text;

    // Uri limits the length of what it parses, and a received value may be far longer than IPP allows.
    private static string Escape(string text)
    {
        var visible = text.Where(Characters.IsVisible).Take(Kind.Uri.MaxOctets());
        return EscapeDataString(string.Concat(visible));
    }
}
