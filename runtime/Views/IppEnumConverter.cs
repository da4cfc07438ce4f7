using System.ComponentModel;
using System.Globalization;
using TypedIpp.Core.Schema;

namespace TypedIpp;

/// <summary>Converts a generated enum as .NET does, and also reads its IPP names, for configuration binding.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class IppEnumConverter : EnumConverter
{
    private readonly Type _type;
    private readonly ValueSet? _values;

    /// <summary>For an enum of the model that has this schema.</summary>
#if NET
    [System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(
        "Trimming",
        "IL2067",
        Justification = "Trimming keeps the fields of an enum."
    )]
#endif
    public IppEnumConverter(Type type, IppSchema schema)
        : base(type)
    {
        _type = Require.NotNull(type, nameof(type));
        _values = Require.NotNull(schema, nameof(schema)).Model.FindValues(type.Name);
    }

    /// <inheritdoc/>
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value)
    {
        if (value is string text && _values?.NumberOf(text.Trim()) is { } number)
            return Enum.ToObject(_type, number);

        return base.ConvertFrom(context, culture, value);
    }
}
