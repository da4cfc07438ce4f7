using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp.Validation;

/// <summary>
/// Finds a request that has too many parts to judge. A part takes a few bytes to send, and some hundreds to judge.
/// </summary>
internal static class SizeCheck
{
    private const int MostParts = 250_000;

    public static Finding? Check(IppMessage request)
    {
        if (!HasTooManyParts(request))
            return null;

        var problem = $"validation stopped, as the request has more than {Wording.Number(MostParts)} parts";
        var remedy = "Send fewer groups, attributes and values.";
        return new Finding(Fault.OutOfRange, IsError: true, Path: "", problem, Reference: "", remedy, Origin: null)
        {
            Status = Statuses.TooLarge,
        };
    }

    private static bool HasTooManyParts(IppMessage request)
    {
        var parts = request.Groups.Count;
        foreach (var group in request.GroupList)
        {
            var attributes = group.Attributes;
            if (parts + attributes.Count > MostParts)
                return true;

            for (var i = 0; i < attributes.Count; i++)
                parts += PartsOf(attributes[i]);
        }

        return parts > MostParts;
    }

    /// <summary>The records in which an attribute came. A <see cref="LongSet"/> of plain values counts as one.</summary>
    private static int PartsOf(IppAttribute attribute)
    {
        if (attribute.Wire is not { } wire)
            return 1;

        var records = 0;
        var hasCollection = false;
        var position = attribute.Start;
        while (position < attribute.End)
        {
            var record = new Record(wire.Bytes, position);
            hasCollection |= record.Tag == Framing.BeginCollection;
            position = record.End;
            records++;
        }

        var isLongSet = records >= LongSet.Shortest && !hasCollection;
        return isLongSet ? 1 : records;
    }
}
