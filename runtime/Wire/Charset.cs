using System.Text;

namespace TypedIpp.Wire;

/// <summary>The charset of a message's text and name values. Other string syntaxes are ASCII, and are read as UTF-8.</summary>
internal sealed class Charset
{
    public const string Utf8Name = "utf-8";

    public static readonly Charset Utf8 = new(
        Utf8Name,
        Encoding.UTF8,
        new UTF8Encoding(false, throwOnInvalidBytes: true)
    );

    private Charset(string name, Encoding? forgiving, Encoding strict) =>
        (Name, Forgiving, Strict) = (name, forgiving, strict);

    public string Name { get; }

    /// <summary>Reads any bytes. Null where .NET does not know the charset, of which only ASCII is then safe.</summary>
    public Encoding? Forgiving { get; }

    /// <summary>Throws on what the charset cannot hold.</summary>
    public Encoding Strict { get; }

    /// <summary>The charset that an operation group declares.</summary>
    public static Charset Of(IppAttributeCollection? operation) =>
        operation is null
        || !operation.TryGetFirst(AttributeNames.Charset, out var value)
        || value.Content is Utf8Name
        || value.Bytes.SequenceEqual("utf-8"u8)
            ? Utf8
            : Named(value.AsString());

    private static Charset Named(string? name)
    {
        if (string.IsNullOrEmpty(name) || Utf8Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            return Utf8;

        try
        {
            var strict = Find(name!, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

            // Printers that declare ASCII send UTF-8 all the same.
            return new(
                name!,
                strict.CodePage == Encoding.ASCII.CodePage
                    ? Encoding.UTF8
                    : Find(name!, EncoderFallback.ExceptionFallback, new DecoderReplacementFallback("\uFFFD")),
                strict
            );
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return new(
                name!,
                null,
                Encoding.GetEncoding("us-ascii", EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
            );
        }
    }

    private static Encoding Find(string name, EncoderFallback onWrite, DecoderFallback onRead) =>
#if NET
        CodePagesEncodingProvider.Instance.GetEncoding(name, onWrite, onRead)
        ??
#endif
        Encoding.GetEncoding(name, onWrite, onRead);
}
