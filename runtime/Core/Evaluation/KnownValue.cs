using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>One value. What the caller does not know of it is null.</summary>
internal sealed record KnownValue(Kind Kind)
{
    public static readonly KnownValue Unknown = new(Kind.None);

    public string? Text { get; init; }

    public string? Language { get; init; }

    /// <summary>The length of a string on the wire.</summary>
    public int? Octets { get; init; }

    /// <summary>An integer, an enum, a boolean (0 or 1), the start of a range, or a cross-feed resolution.</summary>
    public int? Lower { get; init; }

    /// <summary>The end of a range, or a feed resolution. For other numbers it equals <see cref="Lower"/>.</summary>
    public int? Upper { get; init; }

    public int? Units { get; init; }

    public KnownAttributes? Members { get; init; }

    /// <summary>Whether the value came in a message, and so is not the caller's own.</summary>
    public bool IsEcho { get; init; }

    /// <summary>Why the bytes do not fit the tag.</summary>
    public string? Defect { get; init; }

    /// <summary>Where the caller would point at this one value.</summary>
    public object? Origin { get; init; }

    /// <summary>Text that is equal for equal values, or null where the value is not wholly known.</summary>
    public string? Key => KeyAt(0);

    public static KnownValue Number(Kind kind, int number) => new(kind) { Lower = number, Upper = number };

    /// <summary>The value as a message shows it.</summary>
    public string Show(Field? field) =>
        Kind switch
        {
            _ when Kind.IsOutOfBand() => $"'{Kind.Spelling()}'",
            _ when Text is not null => Wording.Quote(Text),
            Kind.Collection =>
                $"{{{string.Join(" ", (Members?.All ?? []).Take(8).Select(member => ShowMember(member, field)))}}}",
            _ when Lower is not { } || Upper is not { } => "this value",
            Kind.Boolean => Lower == 0 ? "false" : "true",
            Kind.Enum when field?.Values?.Find(Lower.Value) is { } registered => Wording.Quote(registered.Name),
            Kind.RangeOfInteger => $"{Wording.Number(Lower.Value)}-{Wording.Number(Upper.Value)}",
            Kind.Resolution =>
                $"{Wording.Number(Lower.Value)}x{Wording.Number(Upper.Value)}{(Units == 4 ? "dpcm" : "dpi")}",
            _ => Wording.Number(Lower.Value),
        };

    private static string ShowMember(KnownAttribute member, Field? owner) =>
        $"{Wording.Printable(member.Name)}={(member.Values is [var only] ? only.Show(owner?.Members?.Find(member.Name)) : "...")}";

    private string? KeyAt(int depth)
    {
        if (Kind != Kind.Collection)
        {
            return Text is null && (Lower is null || Upper is null)
                ? null
                : FormattableString.Invariant($"{Kind}:{Lower}:{Upper}:{Units}:{Text?.Length}:{Text}");
        }

        if (Members is not { IsComplete: true } || depth > Limits.DeepestNesting)
            return null;

        var keys = new List<string>();
        foreach (var member in Members.All.OrderBy(member => member.Name, StringComparer.Ordinal))
        {
            var values = member.Values?.Select(value => value.KeyAt(depth + 1)).ToArray();
            if (values is null || Array.IndexOf(values, null) >= 0)
                return null;
            keys.Add($"{member.Name}={string.Join(",", values)}");
        }

        return $"{{{string.Join(" ", keys)}}}";
    }
}
