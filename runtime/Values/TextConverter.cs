using System.ComponentModel;
using System.Globalization;

namespace TypedIpp;

/// <summary>Lets configuration binding, model binding and serializers make a value from a string.</summary>
internal abstract class TextConverter<T>(Func<string, T> parse) : TypeConverter
    where T : struct
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    // Newtonsoft.Json refuses an object for a type that says yes here, and users have stored {"Lower":1,"Upper":3}.
    // With no, it reads both that and "1-3". ConvertToString works either way.
    public override bool CanConvertTo(ITypeDescriptorContext? context, Type? destinationType) => false;

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? parse(text) : base.ConvertFrom(context, culture, value);
}

internal sealed class RangeTextConverter() : TextConverter<IppRange>(IppRange.Parse);

internal sealed class ResolutionTextConverter() : TextConverter<IppResolution>(IppResolution.Parse);

internal sealed class MediaSizeTextConverter() : TextConverter<IppMediaSize>(IppMediaSize.Parse);

internal sealed class VersionTextConverter() : TextConverter<IppVersion>(IppVersion.Parse);
