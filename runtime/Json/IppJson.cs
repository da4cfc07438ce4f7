#if NET
using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using TypedIpp.Core.Schema;
using TypedIpp.Json;

namespace TypedIpp;

/// <summary>
/// Writes groups and collections as JSON, and reads them. It gives what <see cref="JsonSerializer"/> gives, and also
/// works trimmed and with Native AOT. Secrets are written like any other value.
/// </summary>
public static class IppJson
{
    /// <summary>A group or collection as JSON.</summary>
    /// <param name="view">The attributes.</param>
    /// <param name="indented">Whether to lay the text out for people.</param>
    /// <param name="limits">The depth and size to allow. The decoder's defaults apply without it.</param>
    /// <exception cref="JsonException">The attributes pass a limit, or contain themselves.</exception>
    public static string ToJson(this IppView view, bool indented = false, IppDecodeOptions? limits = null)
    {
        Require.NotNull(view, nameof(view));
        return Write(view.Attributes, view.Shape, indented, limits);
    }

    /// <summary>A group as JSON, for code that has a schema and no generated type.</summary>
    /// <exception cref="JsonException">The attributes pass a limit, or contain themselves.</exception>
    public static string WriteGroup(
        IppGroup group,
        IppSchema schema,
        bool indented = false,
        IppDecodeOptions? limits = null
    )
    {
        Require.NotNull(group, nameof(group));
        Require.NotNull(schema, nameof(schema));
        return Write(group.Attributes, schema.Model.FindGroup((int)group.Tag), indented, limits);
    }

    /// <summary>Reads a group or collection. The text may have comments and trailing commas.</summary>
    /// <exception cref="JsonException">The text is wrong. The exception has the attribute's path and line.</exception>
    public static T Parse<T>(string json, IppDecodeOptions? limits = null)
        where T : IppView, new()
    {
        Require.NotNull(json, nameof(json));

        var view = new T();
        view.Attach(Read(json, view.Shape, limits));
        return view;
    }

    /// <summary>Reads a group, for code that has a schema and no generated type.</summary>
    /// <exception cref="JsonException">The text is wrong. The exception has the attribute's path and line.</exception>
    public static IppGroup ParseGroup(string json, IppGroupTag tag, IppSchema schema, IppDecodeOptions? limits = null)
    {
        Require.NotNull(json, nameof(json));
        Require.NotNull(schema, nameof(schema));
        return new IppGroup(tag, Read(json, schema.Model.FindGroup((int)tag), limits));
    }

    /// <summary>What the methods of <see cref="JsonSerializer"/> and HttpClient take where reflection is off.</summary>
    public static JsonTypeInfo<T> GetTypeInfo<T>()
        where T : IppView, new() => (JsonTypeInfo<T>)ViewResolver<T>.Options.GetTypeInfo(typeof(T));

    /// <summary>A resolver of one type, to add to <see cref="JsonSerializerOptions.TypeInfoResolverChain"/>.</summary>
    public static IJsonTypeInfoResolver GetResolver<T>()
        where T : IppView, new() => ViewResolver<T>.Instance;

    private static string Write(IppAttributeCollection store, Shape? shape, bool indented, IppDecodeOptions? limits)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = indented });
        JsonStoreWriter.Write(writer, store, shape, limits ?? IppDecodeOptions.Default);
        writer.Flush();
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static IppAttributeCollection Read(string json, Shape? shape, IppDecodeOptions? limits)
    {
        limits ??= IppDecodeOptions.Default;
        var reader = new JsonStoreReader(limits);
        return JsonInput.Read(json, limits, (root, place) => reader.Read(root, place, shape));
    }

    private sealed class ViewResolver<T> : IJsonTypeInfoResolver
        where T : IppView, new()
    {
        public static readonly ViewResolver<T> Instance = new();
        public static readonly JsonSerializerOptions Options = new() { TypeInfoResolver = Instance };

        JsonTypeInfo? IJsonTypeInfoResolver.GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            if (type != typeof(T))
                return null;

            return JsonMetadataServices.CreateValueInfo<T>(options, new IppJsonConverters.ForView<T>());
        }
    }
}
#endif
