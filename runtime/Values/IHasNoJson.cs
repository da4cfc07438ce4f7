#if NET
using System.Text.Json.Serialization;
#endif

namespace TypedIpp;

/// <summary>
/// Makes the serializer refuse an object that JSON cannot hold. Unlike a converter's attribute, this reaches derived
/// classes, and lets a null pass.
/// </summary>
internal interface IHasNoJson
#if NET
    : IJsonOnSerializing, IJsonOnDeserializing
#endif
{
#if NET
    private const string Refusal =
        "An IPP request, message or IppGroup has no JSON form. Serialize its groups, such as request.Job, "
        + "or keep the bytes of IppMessage.Encode().";

    void IJsonOnSerializing.OnSerializing() => throw new NotSupportedException(Refusal);

    void IJsonOnDeserializing.OnDeserializing() => throw new NotSupportedException(Refusal);
#endif
}
