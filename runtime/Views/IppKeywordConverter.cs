using System.ComponentModel;
using System.Globalization;

namespace TypedIpp;

/// <summary>Converts a keyword struct to and from a string, for configuration binding and serializers.</summary>
/// <typeparam name="T">The struct.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IppKeywordConverter<T> : TypeConverter
    where T : struct, IIppKeyword<T>
{
    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    /// <inheritdoc/>
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value switch
        {
            // A default keyword is written as the empty string, so that has to read back.
            "" => default(T),
            string text => IppKeywords.Parse<T>(text),
            _ => base.ConvertFrom(context, culture, value),
        };
}
