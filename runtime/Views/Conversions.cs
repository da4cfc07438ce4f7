using System.Globalization;
using TypedIpp.Core.Schema;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>
/// Converts between values and property types. Reading is generous: a value with the wrong tag still reads when its
/// meaning is plain, and <c>Validate()</c> reports the tag.
/// </summary>
internal static class Conversions
{
    /// <summary>What null converts to. Writing it removes the attribute.</summary>
    public static IppValue Absent => default;

    public static int? ToInteger(IppValue value)
    {
        if (value.AsInteger() is { } number)
            return number;
        if (int.TryParse(TextOf(value), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var parsed))
            return parsed;

        return null;
    }

    public static bool? ToBoolean(IppValue value)
    {
        if (value.AsBoolean() is { } truth)
            return truth;

        return TextOf(value) switch
        {
            "true" => true,
            "false" => false,
            _ => null,
        };
    }

    public static Uri? ToUri(IppValue value)
    {
        var text = value.AsString();
        if (string.IsNullOrEmpty(text))
            return null;

        return Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out var uri) ? uri : null;
    }

    /// <summary>In a set, even a URI that <see cref="Uri"/> cannot hold keeps its place.</summary>
    public static Uri? ToUriInSet(IppValue value)
    {
        if (ToUri(value) is { } uri)
            return uri;

        return value.AsString() is { } text ? OpaqueUri.Of(text) : null;
    }

    public static byte[]? ToOctets(IppValue value)
    {
        if (value.Tag == IppTag.OctetString || value.Tag.IsString())
            return value.GetBytes();

        return null;
    }

    public static T? ToKeyword<T>(IppValue value)
        where T : struct, IIppKeyword<T>
    {
        var text = value.AsString();
        if (text is null)
            return null;

        // netstandard2.0 has no static interface members, so a default instance stands in as the factory.
        var factory = default(T);
        return factory.Wrap(IppKeyword.Read(text, value));
    }

    /// <summary>Reads an enum of the attribute <paramref name="name"/> in a shape.</summary>
    public static T? ToEnum<T>(IppValue value, Shape shape, string name)
        where T : struct, Enum
    {
        var number = ToInteger(value) ?? FindEnumByKeyword(value, shape, name);
        if (number is null)
            return null;

        return (T)(object)number.Value;
    }

    public static IppValue FromEnum<T>(T? member)
        where T : struct, Enum
    {
        if (member is null)
            return Absent;

        return IppValue.FromEnum((int)(object)member.Value);
    }

    /// <summary>The text that the caller gave, unless it has characters that only the escaped form may carry.</summary>
    public static IppValue FromUri(Uri? uri)
    {
        if (uri is null)
            return Absent;

        if (uri is OpaqueUri opaque)
            return IppValue.FromString(IppTag.Uri, opaque.Text);

        var needsEscaping = uri.IsAbsoluteUri && !IsWireForm(uri);
        var text = needsEscaping ? uri.AbsoluteUri : uri.OriginalString;
        return IppValue.FromString(IppTag.Uri, text);
    }

    /// <summary>A range; or an integer, if the range holds one number and integers are allowed.</summary>
    public static IppValue FromRange(IppRange? value, bool integersAllowed)
    {
        if (value is not { } range)
            return Absent;
        if (integersAllowed && range.Lower == range.Upper)
            return range.Lower;

        return range;
    }

    public static IppValue FromOctets(byte[]? octets) =>
        octets is null ? Absent : IppValue.FromBytes(IppTag.OctetString, octets);

    public static IppValue FromString(string? text, IppTag tag) =>
        text is null ? Absent : IppValue.FromString(tag, text);

    public static IppValue FromView(IppView? view) => view is null ? Absent : IppValue.FromCollection(view.Attributes);

    // Some printers send an enum as the keyword of the same name.
    private static int? FindEnumByKeyword(IppValue value, Shape shape, string name)
    {
        var keyword = TextOf(value);
        if (keyword is null)
            return null;

        var registered = shape.Find(name)?.Values;
        return registered?.Find(keyword)?.Number;
    }

    private static string? TextOf(IppValue value) => value.Tag == IppTag.OctetString ? null : value.AsString();

    private static bool IsWireForm(Uri uri)
    {
        foreach (var character in uri.OriginalString)
        {
            if (character is <= ' ' or > '~')
                return false;
        }

        // A file path is an absolute Uri too, but its text lacks the scheme.
        return uri.OriginalString.StartsWith(uri.Scheme, StringComparison.OrdinalIgnoreCase);
    }
}
