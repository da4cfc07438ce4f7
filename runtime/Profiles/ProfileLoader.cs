using System.Globalization;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Profiles;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Profiles;

/// <summary>
/// Puts what <see cref="ProfileReader"/> has read into a store. The reader leaves nothing unknown: every attribute has
/// its values, every value has the parts that its kind needs, and its origin is its token.
/// </summary>
internal static class ProfileLoader
{
    /// <param name="store">Where the attributes go.</param>
    /// <param name="attributes">What was read.</param>
    /// <param name="shape">Gives the numbers of enums that are written by name.</param>
    public static void Fill(IppAttributeCollection store, KnownAttributes attributes, Shape? shape)
    {
        foreach (var attribute in attributes.All)
        {
            // Of a repeated name the first counts, as in a message.
            var isRepeat = store.Contains(attribute.Name) && attributes.Find(attribute.Name) != attribute;
            if (isRepeat)
                continue;

            var field = shape?.Find(attribute.Name);
            var values = attribute.Values!.Select(value => ToValue(value, field));
            store.Set(attribute.Name, values.ToArray());
        }
    }

    private static IppValue ToValue(KnownValue value, Field? field)
    {
        if (value.Kind.IsOutOfBand())
            return (IppOutOfBand)value.Kind;

        return value.Kind switch
        {
            Kind.Collection => ToCollection(value.Members!, field),
            Kind.Integer => value.Lower!.Value,
            Kind.Boolean => value.Lower == 1,
            Kind.Enum => ToEnum(value, field),
            Kind.RangeOfInteger => new IppRange(value.Lower!.Value, value.Upper!.Value),
            Kind.Resolution => ToResolution(value),
            Kind.DateTime => ToDateTime(value),
            Kind.OctetString => ToOctetString(value.Text!),
            _ => IppValue.FromString((IppTag)value.Kind, value.Text!),
        };
    }

    private static IppValue ToCollection(KnownAttributes members, Field? field)
    {
        var store = new IppAttributeCollection();
        Fill(store, members, field?.Members);
        return IppValue.FromCollection(store);
    }

    private static IppValue ToEnum(KnownValue value, Field? field)
    {
        if (value.Lower is { } writtenNumber)
            return IppValue.FromEnum(writtenNumber);

        var registered = field?.Values?.Find(value.Text!);
        if (registered?.Number is not { } number)
            throw Fault(value, "a registered enum of this attribute");

        return IppValue.FromEnum(number);
    }

    private static IppResolution ToResolution(KnownValue value)
    {
        var crossFeed = value.Lower!.Value;
        var feed = value.Upper!.Value;
        var unit = (IppResolutionUnit)value.Units!.Value;
        return new IppResolution(crossFeed, feed, unit);
    }

    private static DateTimeOffset ToDateTime(KnownValue value)
    {
        var culture = CultureInfo.InvariantCulture;
        if (!DateTimeOffset.TryParse(value.Text, culture, DateTimeStyles.AssumeUniversal, out var time))
            throw Fault(value, "a dateTime");

        return time;
    }

    // The reader gives one character for each octet.
    private static IppValue ToOctetString(string text)
    {
        var octets = text.Select(character => (byte)character).ToArray();
        return IppValue.FromBytes(IppTag.OctetString, octets);
    }

    private static ProfileException Fault(KnownValue value, string expected)
    {
        var token = (Token)value.Origin!;
        return token.Fault($"this value is not {expected}");
    }
}
