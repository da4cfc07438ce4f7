#if NET
using System.Text;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Json;

/// <summary>
/// Holds attributes to the decoder's limits. Size is counted as on the wire, so what can be decoded can be stored.
/// </summary>
internal sealed class JsonLimits(IppDecodeOptions options)
{
    private long _bytes;

    public void CheckDepth(int depth, JsonPlace place)
    {
        if (depth <= options.MaxDepth)
            return;

        var deepest = Wording.Number(options.MaxDepth);
        throw place.Fault($"nests more than {deepest} collections deep, or contains itself");
    }

    /// <summary>Counts an attribute with all that is in it.</summary>
    public void Count(IppAttribute attribute, JsonPlace place, int depth = 0)
    {
        CountName(attribute.Name, place, depth);
        foreach (var value in attribute.ValueArray)
            Count(value, place, depth);
    }

    public void CountName(string name, JsonPlace place, int depth)
    {
        var nameRecord = depth > 0 ? Framing.RecordOverhead : 0;
        Spend(nameRecord + Encoding.UTF8.GetByteCount(name), place);
    }

    public void CountWithoutMembers(IppValue value, JsonPlace place) =>
        Spend(Framing.RecordOverhead + LengthOf(value), place);

    public void Count(IppValue value, JsonPlace place, int depth = 0)
    {
        CountWithoutMembers(value, place);
        if (value.AsCollection() is not { } members)
            return;

        CheckDepth(depth + 1, place);
        for (var i = 0; i < members.Count; i++)
            Count(members[i], place, depth + 1);
    }

    private static int LengthOf(IppValue value)
    {
        if (value.Received is not null)
            return value.Bytes.Length;
        if (value.AsString() is { } text)
            return Encoding.UTF8.GetByteCount(text) + (value.Language?.Length + WithLanguage.Overhead ?? 0);

        return value.Tag switch
        {
            IppTag.Integer or IppTag.Enum => ValueLengths.Integer,
            IppTag.Boolean => ValueLengths.Boolean,
            IppTag.RangeOfInteger => ValueLengths.Range,
            IppTag.Resolution => ValueLengths.Resolution,
            IppTag.Collection => Framing.RecordOverhead,
            _ => 0,
        };
    }

    private void Spend(int bytes, JsonPlace place)
    {
        _bytes += bytes;
        if (_bytes > options.MaxAttributeBytes)
            throw place.Fault($"takes the attributes past {Wording.Number(options.MaxAttributeBytes)} bytes");
    }
}
#endif
