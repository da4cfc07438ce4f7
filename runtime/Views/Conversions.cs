using System.Globalization;
using TypedIpp.Core.Schema;

namespace TypedIpp;

/// <summary>
/// Converts between values and property types. Reading is generous: a value with the wrong tag still reads when its
/// meaning is plain, and <c>Validate()</c> reports the tag.
/// </summary>
internal static class Conversions
{
    public static int? ToInteger(IppValue value) =>
        value.AsInteger()
        ?? (
            int.TryParse(TextOf(value), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
                ? number
                : null
        );

    public static bool? ToBoolean(IppValue value) =>
        value.AsBoolean()
        ?? TextOf(value) switch
        {
            "true" => true,
            "false" => false,
            _ => null,
        };

    public static Uri? ToUri(IppValue value) =>
        value.AsString() is { Length: > 0 } text && Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out var uri)
            ? uri
            : null;

    public static byte[]? ToOctets(IppValue value) =>
        value.Tag == IppTag.OctetString || IppValue.IsString(value.Tag) ? value.GetBytes() : null;

    public static T? ToKeyword<T>(IppValue value)
        where T : struct, IIppKeyword<T> =>
        value.AsString() is { } text ? default(T).Wrap(IppKeyword.Read(text, value)) : null;

    /// <summary>Some printers send an enum as the keyword of the same name.</summary>
    public static int? ToEnum(IppValue value, Shape shape, string name) =>
        ToInteger(value) ?? (TextOf(value) is { } text ? shape.Find(name)?.Values?.Find(text)?.Number : null);

    /// <summary>The text that the caller gave, unless it has characters that only the escaped form may carry.</summary>
    public static IppValue FromUri(Uri? uri) =>
        uri is null
            ? default
            : IppValue.FromString(
                IppTag.Uri,
                uri.IsAbsoluteUri && !IsWireForm(uri) ? uri.AbsoluteUri : uri.OriginalString
            );

    public static IppValue FromRange(IppRange range, bool integersAllowed) =>
        integersAllowed && range.Lower == range.Upper ? range.Lower : (IppValue)range;

    public static IppValue FromOctets(byte[]? octets) =>
        octets is null ? default : IppValue.FromBytes(IppTag.OctetString, octets);

    public static IppValue FromString(string? text, IppTag tag) =>
        text is null ? default : IppValue.FromString(tag, text);

    public static IppValue FromView(IppView? view) => view is null ? default : IppValue.FromCollection(view.Attributes);

    private static string? TextOf(IppValue value) => value.Tag == IppTag.OctetString ? null : value.AsString();

    private static bool IsWireForm(Uri uri)
    {
        foreach (var character in uri.OriginalString)
        {
            if (character is <= ' ' or > '~')
                return false;
        }

        // A file path is an absolute Uri too.
        return uri.OriginalString.StartsWith(uri.Scheme, StringComparison.OrdinalIgnoreCase);
    }
}
