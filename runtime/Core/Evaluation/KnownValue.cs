using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Evaluation;

/// <summary>One value. Each property that the caller does not know is null.</summary>
internal sealed record KnownValue(Kind Kind)
{
    /// <summary>The number that <see cref="Lower"/> holds for the boolean 'false'.</summary>
    public const int False = 0;

    /// <summary>The number that <see cref="Lower"/> holds for the boolean 'true'.</summary>
    public const int True = 1;

    public static readonly KnownValue Unknown = new(Kind.None);

    public string? Text { get; init; }

    public string? Language { get; init; }

    /// <summary>The length of a string on the wire.</summary>
    public int? Octets { get; init; }

    /// <summary>An integer, an enum, a boolean, the start of a range, or a cross-feed resolution.</summary>
    public int? Lower { get; init; }

    /// <summary>The end of a range, or a feed resolution. For other numbers it equals <see cref="Lower"/>.</summary>
    public int? Upper { get; init; }

    /// <summary>The units of a resolution; see <see cref="ResolutionUnits"/>.</summary>
    public int? Units { get; init; }

    /// <summary>The members of a collection, or the attributes of a group.</summary>
    public KnownAttributes? Members { get; init; }

    /// <summary>Whether the value came in a message, and so is not the caller's own.</summary>
    public bool IsEcho { get; init; }

    /// <summary>Whether this is a plain string that a setter turned into a name, as it cannot be a keyword.</summary>
    public bool IsImplicitName { get; init; }

    /// <summary>Why the bytes do not fit the tag.</summary>
    public string? Defect { get; init; }

    /// <summary>What the caller points at in a report on this one value.</summary>
    public object? Origin { get; init; }

    public bool IsFalse => Kind == Kind.Boolean && Lower == False;

    public bool IsTrue => Kind == Kind.Boolean && Lower == True;

    /// <summary>Whether both <see cref="Lower"/> and <see cref="Upper"/> are known.</summary>
    public bool HasNumbers => Lower is not null && Upper is not null;

    /// <summary>Whether this is a known integer, or a known range whose bounds are in order.</summary>
    public bool IsInterval => Kind is Kind.Integer or Kind.RangeOfInteger && Lower <= Upper;

    /// <summary>Text that is equal for equal values, or null where the value is not wholly known.</summary>
    public string? Key => KeyAt(depth: 0);

    public static KnownValue Number(Kind kind, int number) => new(kind) { Lower = number, Upper = number };

    /// <summary>The value as a message shows it. The field supplies the names of enums.</summary>
    public string Show(Field? field) => ValuePhrases.Show(this, field);

    private static string? KeyOfMember(KnownAttribute member, int depth)
    {
        if (member.Values is null)
            return null;

        var keys = new string[member.Values.Count];
        for (var i = 0; i < keys.Length; i++)
        {
            var key = member.Values[i].KeyAt(depth);
            if (key is null)
                return null;

            keys[i] = key;
        }

        return $"{member.Name}={string.Join(",", keys)}";
    }

    private string? KeyAt(int depth)
    {
        if (Kind == Kind.Collection)
            return KeyOfCollection(depth);
        if (Text is null && !HasNumbers)
            return null;

        // The length keeps text that contains a separator from being taken for several values.
        var textLength = Text?.Length;
        return FormattableString.Invariant($"{Kind}:{Lower}:{Upper}:{Units}:{textLength}:{Text}");
    }

    private string? KeyOfCollection(int depth)
    {
        if (Members is not { IsComplete: true } || depth > Limits.DeepestNesting)
            return null;

        // The order of the members makes no difference to a collection.
        var sortedMembers = Members.All.OrderBy(member => member.Name, StringComparer.Ordinal);
        var keys = new List<string>();
        foreach (var member in sortedMembers)
        {
            var key = KeyOfMember(member, depth + 1);
            if (key is null)
                return null;

            keys.Add(key);
        }

        return "{" + string.Join(" ", keys) + "}";
    }
}
