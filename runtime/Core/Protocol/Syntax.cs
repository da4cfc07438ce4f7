using System.Globalization;

namespace TypedIpp.Core.Protocol;

/// <summary>One syntax that an attribute allows. The limits bound a number, or a string's length in octets.</summary>
internal readonly record struct Alternative(Kind Kind, int Min, int Max)
{
    public static Alternative Unbounded(Kind kind) =>
        kind.MaxOctets() > 0 ? new(kind, 0, kind.MaxOctets()) : new(kind, int.MinValue, int.MaxValue);

    public string Limits => $"{Bound(Min)}:{Bound(Max)}";

    public override string ToString() =>
        Kind switch
        {
            Kind.Integer or Kind.RangeOfInteger => $"{Kind.Spelling()}({Limits})",
            _ when this != Unbounded(Kind) => $"{Kind.Spelling()}({Bound(Max)})",
            Kind.Text or Kind.Name or Kind.OctetString => $"{Kind.Spelling()}(MAX)",
            _ => Kind.Spelling(),
        };

    private static string Bound(int bound) =>
        bound switch
        {
            int.MinValue => "MIN",
            int.MaxValue => "MAX",
            _ => bound.ToString(CultureInfo.InvariantCulture),
        };
}

/// <summary>What an attribute may hold, such as <c>1setOf (keyword | name(MAX))</c>.</summary>
internal sealed class Syntax(bool isSet, IReadOnlyList<Alternative> alternatives)
{
    public bool IsSet { get; } = isSet;

    public IReadOnlyList<Alternative> Alternatives { get; } = alternatives;

    public bool Allows(Kind kind) => Find(kind) is not null;

    public Alternative? Find(Kind kind)
    {
        for (var i = 0; i < Alternatives.Count; i++)
        {
            if (Alternatives[i].Kind == kind)
                return Alternatives[i];
        }

        return null;
    }

    /// <summary>The narrowest syntax that allows all that either of the two allows.</summary>
    public Syntax Widen(Syntax other) =>
        new(
            IsSet || other.IsSet,
            Alternatives
                .Concat(other.Alternatives)
                .GroupBy(alternative => alternative.Kind)
                .Select(same => new Alternative(same.Key, same.Min(one => one.Min), same.Max(one => one.Max)))
                .ToArray()
        );

    public override string ToString()
    {
        var values = Alternatives.Where(alternative => !alternative.Kind.IsOutOfBand()).ToArray();
        var text = string.Join(" | ", values);
        if (IsSet)
            text = values.Length > 1 ? $"1setOf ({text})" : $"1setOf {text}";
        return text + string.Concat(Alternatives.Except(values).Select(outOfBand => $" | {outOfBand}"));
    }
}
