#if NET
using System.Text.Json.Serialization;
#endif

namespace TypedIpp;

/// <summary>Makes the serializer refuse a view that has no converter. It calls these for no other.</summary>
internal interface INeedsJsonConverter
#if NET
    : IJsonOnSerializing, IJsonOnDeserializing
#endif
{
#if NET
    private const string Refusal =
        "This IPP group or collection has no JSON converter. Declare it as its generated class, not as a base "
        + "class. If its model was compiled for netstandard2.0 or by TypedIpp 0.1, add "
        + "new IppJsonConverter(IppModel.Schema) to JsonSerializerOptions.Converters.";

    void IJsonOnSerializing.OnSerializing() => throw new NotSupportedException(Refusal);

    void IJsonOnDeserializing.OnDeserializing() => throw new NotSupportedException(Refusal);
#endif
}
