using System.Text;

namespace TypedIpp.Wire;

/// <summary>
/// The charset of a message's text and name values. Other string syntaxes are ASCII, and are read as UTF-8.
/// </summary>
internal sealed class Charset
{
    public const string Utf8Name = "utf-8";

    public static readonly Charset Utf8 = new(
        Utf8Name,
        forgiving: Encoding.UTF8,
        strict: new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true)
    );

    private Charset(string name, Encoding? forgiving, Encoding strict)
    {
        Name = name;
        Forgiving = forgiving;
        Strict = strict;
    }

    public static ReadOnlySpan<byte> Utf8NameBytes => "utf-8"u8;

    public string Name { get; }

    /// <summary>Reads any bytes. Null if .NET does not know the charset; only ASCII can then be read safely.</summary>
    public Encoding? Forgiving { get; }

    /// <summary>Throws on what the charset cannot hold.</summary>
    public Encoding Strict { get; }

    /// <summary>The charset of a name, or UTF-8 if there is no name.</summary>
    public static Charset Named(string? name)
    {
        if (name is null or "" || Utf8Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            return Utf8;

        try
        {
            return Known(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return Unknown(name);
        }
    }

    private static Charset Known(string name)
    {
        var strict = FindEncoding(name, DecoderFallback.ExceptionFallback);

        // Printers that declare ASCII send UTF-8 all the same.
        if (strict.CodePage == Encoding.ASCII.CodePage)
            return new Charset(name, Encoding.UTF8, strict);

        var forgiving = FindEncoding(name, new DecoderReplacementFallback("\uFFFD"));
        return new Charset(name, forgiving, strict);
    }

    private static Charset Unknown(string name)
    {
        var ascii = Encoding.GetEncoding(
            "us-ascii",
            EncoderFallback.ExceptionFallback,
            DecoderFallback.ExceptionFallback
        );
        return new Charset(name, forgiving: null, strict: ascii);
    }

    private static Encoding FindEncoding(string name, DecoderFallback onRead)
    {
        var onWrite = EncoderFallback.ExceptionFallback;
#if NET
        var codePage = CodePagesEncodingProvider.Instance.GetEncoding(name, onWrite, onRead);
        if (codePage is not null)
            return codePage;
#endif
        return Encoding.GetEncoding(name, onWrite, onRead);
    }
}
