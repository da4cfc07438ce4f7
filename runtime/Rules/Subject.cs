using TypedIpp.Schema;

namespace TypedIpp.Rules;

/// <summary>The answer to a question about attributes that are only partly known.</summary>
internal enum Truth
{
    No,
    Maybe,
    Yes,
}

/// <summary>The attributes of one group, collection or message, as far as the caller knows them.</summary>
internal abstract class Subject
{
    /// <summary>The attributes that are certainly there, in the order in which they were given.</summary>
    public abstract IReadOnlyList<Fact> Facts { get; }

    /// <summary>Whether <see cref="Facts"/> is all that there is.</summary>
    public abstract bool IsComplete { get; }

    /// <summary>Whether the order of <see cref="Facts"/> is the order on the wire.</summary>
    public virtual bool IsInWireOrder => false;

    /// <summary>Where the caller would point at the subject as a whole.</summary>
    public abstract object? Origin { get; }

    /// <summary>The first attribute of a name that is certainly there.</summary>
    public abstract Fact? Find(string name);

    /// <summary>Whether an attribute that <see cref="Find"/> does not return is certainly absent.</summary>
    public virtual bool Lacks(string name) => IsComplete;
}

/// <summary>An attribute that is certainly there.</summary>
/// <param name="Name">Its IPP name.</param>
/// <param name="Values">Its values, or null where not even their number is known.</param>
/// <param name="Sequence">Grows with the order in which the attributes were given.</param>
/// <param name="Origin">Where the caller would point at it.</param>
internal sealed record Fact(string Name, IReadOnlyList<Datum>? Values, int Sequence, object? Origin)
{
    public bool IsOutOfBand => Values is [var only] && only.Kind.IsOutOfBand();
}

/// <summary>One value. What the caller does not know of it is null.</summary>
internal sealed record Datum(Kind Kind)
{
    public static readonly Datum Unknown = new(Kind.None);

    public string? Text { get; init; }

    public string? Language { get; init; }

    /// <summary>The length of a string on the wire.</summary>
    public int? Octets { get; init; }

    /// <summary>An integer, an enum, a boolean (0 or 1), the start of a range, or a cross-feed resolution.</summary>
    public int? Lower { get; init; }

    /// <summary>The end of a range, or a feed resolution. For other numbers it equals <see cref="Lower"/>.</summary>
    public int? Upper { get; init; }

    public int? Units { get; init; }

    public Subject? Members { get; init; }

    /// <summary>Whether the value came in a message, and so is not the caller's own.</summary>
    public bool IsEcho { get; init; }

    /// <summary>Why the bytes do not fit the tag.</summary>
    public string? Defect { get; init; }

    /// <summary>Where the caller would point at this one value.</summary>
    public object? Origin { get; init; }

    /// <summary>Text that is equal for equal values, or null where the value is not wholly known.</summary>
    public string? Key => KeyAt(0);

    public static Datum Number(Kind kind, int number) => new(kind) { Lower = number, Upper = number };

    /// <summary>The value as a message shows it.</summary>
    public string Show(Field? field) => Kind switch
    {
        _ when Kind.IsOutOfBand() => $"'{Kind.Spelling()}'",
        _ when Text is not null => Wording.Quote(Text),
        Kind.Collection => $"{{{string.Join(" ", (Members?.Facts ?? []).Take(8).Select(member => ShowMember(member, field)))}}}",
        _ when Lower is not { } || Upper is not { } => "this value",
        Kind.Boolean => Lower == 0 ? "false" : "true",
        Kind.Enum when field?.Values?.Find(Lower.Value) is { } registered => Wording.Quote(registered.Name),
        Kind.RangeOfInteger => $"{Wording.Number(Lower.Value)}-{Wording.Number(Upper.Value)}",
        Kind.Resolution => $"{Wording.Number(Lower.Value)}x{Wording.Number(Upper.Value)}{(Units == 4 ? "dpcm" : "dpi")}",
        _ => Wording.Number(Lower.Value),
    };

    private static string ShowMember(Fact member, Field? owner) =>
        $"{Wording.Printable(member.Name)}={(member.Values is [var only] ? only.Show(owner?.Members?.Find(member.Name)) : "...")}";

    private string? KeyAt(int depth)
    {
        if (Kind != Kind.Collection)
            return Text is null && (Lower is null || Upper is null) ? null : FormattableString.Invariant($"{Kind}:{Lower}:{Upper}:{Units}:{Text?.Length}:{Text}");
        if (Members is not { IsComplete: true } || depth > Place.DeepestNesting)
            return null;

        var keys = new List<string>();
        foreach (var member in Members.Facts.OrderBy(member => member.Name, StringComparer.Ordinal))
        {
            var values = member.Values?.Select(value => value.KeyAt(depth + 1)).ToArray();
            if (values is null || Array.IndexOf(values, null) >= 0)
                return null;
            keys.Add($"{member.Name}={string.Join(",", values)}");
        }

        return $"{{{string.Join(" ", keys)}}}";
    }
}
