using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>How messages show values.</summary>
internal static class ValuePhrases
{
    private const int MostMembersShown = 8;

    public static string Show(KnownValue value, Field? field)
    {
        if (value.Kind.IsOutOfBand())
            return $"'{value.Kind.Spelling()}'";
        if (value.Text is not null)
            return Wording.Quote(Masking.WithoutPassword(value.Text));
        if (value.Kind == Kind.Collection)
            return ShowCollection(value, field);
        if (value.Lower is not { } lower || value.Upper is not { } upper)
            return "this value";

        return value.Kind switch
        {
            Kind.Boolean => ShowBoolean(lower),
            Kind.Enum => ShowEnum(lower, field),
            Kind.RangeOfInteger => $"{Wording.Number(lower)}-{Wording.Number(upper)}",
            Kind.Resolution => ShowResolution(lower, upper, value.Units),
            _ => Wording.Number(lower),
        };
    }

    public static string ShowBoolean(int? number) => number == KnownValue.False ? "false" : "true";

    private static string ShowEnum(int number, Field? field)
    {
        var name = field?.Values?.NameOf(number);
        if (name is null)
            return Wording.Number(number);

        return Wording.Quote(name);
    }

    private static string ShowResolution(int crossFeed, int feed, int? units)
    {
        var suffix = units == ResolutionUnits.DotsPerCentimetre ? "dpcm" : "dpi";
        return $"{Wording.Number(crossFeed)}x{Wording.Number(feed)}{suffix}";
    }

    private static string ShowCollection(KnownValue collection, Field? field)
    {
        if (collection.Members is not { } members)
            return "{}";

        var shown = members.All.Take(MostMembersShown).Select(member => ShowMember(members, member, field));
        return "{" + string.Join(" ", shown) + "}";
    }

    private static string ShowMember(KnownAttributes members, KnownAttribute member, Field? collectionField)
    {
        var name = Wording.Printable(member.Name);
        if (member.OnlyValue is not { } value)
            return $"{name}=...";

        var field = collectionField?.Members?.Find(member.Name);
        if (members.IsSecret(member.Name) || field is { IsSecret: true })
            return $"{name}={Masking.Mask}";

        return $"{name}={Show(value, field)}";
    }
}
