#if NET
using System.CodeDom.Compiler;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace TypedIpp;

/// <summary>
/// Converts the types of a model that was compiled for netstandard2.0, and so names no converters itself. Add it to
/// <see cref="JsonSerializerOptions.Converters"/>. Unlike the rest of the runtime, it uses reflection.
/// </summary>
[RequiresDynamicCode(Remedy)]
[RequiresUnreferencedCode(Remedy)]
public sealed class IppJsonConverter(IppSchema schema) : JsonConverterFactory
{
    private const string Remedy = "Use IppJson, or compile the model for net8.0 too.";
    private const string Generator = "TypedIpp";

    private readonly IppSchema _schema = Require.NotNull(schema, nameof(schema));

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => FindConverter(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        if (FindConverter(typeToConvert) is not { } converter)
            return null;

        object[] arguments = typeToConvert.IsValueType ? [_schema] : [];
        return (JsonConverter?)Activator.CreateInstance(converter.MakeGenericType(typeToConvert), arguments);
    }

    private Type? FindConverter(Type type)
    {
        if (type.GetCustomAttribute<GeneratedCodeAttribute>()?.Tool != Generator)
            return null;
        if (type.IsSubclassOf(typeof(IppView)) && !type.IsAbstract)
            return typeof(IppJsonConverters.ForView<>);
        if (_schema.Model.FindValues(type.Name) is null)
            return null;

        return type.IsEnum ? typeof(IppJsonConverters.ForEnum<>) : typeof(IppJsonConverters.ForKeyword<>);
    }
}
#endif
