using System.Globalization;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Naming;

/// <summary>
/// Hands out the names of one namespace or type. Callers ask in order of seniority, so a newer registration never
/// takes a name away; and the loser's name comes from its IPP name, never from a count of rows.
/// </summary>
internal sealed class NameScope(IEnumerable<string> reserved, ICollection<Problem> problems, Cause onClash)
{
    private readonly HashSet<string> _reserved = new(reserved, StringComparer.Ordinal);
    private readonly Dictionary<string, string> _holders = new(StringComparer.Ordinal);

    /// <summary>Takes a name.</summary>
    /// <param name="wanted">The regular name.</param>
    /// <param name="ippName">Who asks.</param>
    /// <param name="position">Where a clash is reported.</param>
    /// <param name="qualified">The regular name for when one IPP name needs two, such as a keyword and a collection.</param>
    public string Claim(string wanted, string ippName, Position position, string? qualified = null)
    {
        if (_reserved.Contains(wanted))
            wanted += "_";
        if (qualified is not null && _holders.TryGetValue(wanted, out var holder) && holder == ippName)
            wanted = qualified;

        var name = wanted;
        while (_holders.ContainsKey(name))
            name += "_" + Fingerprint(ippName);
        if (name != wanted)
        {
            problems.Add(
                onClash.At(
                    position,
                    $"{Wording.Quote(ippName)} and {Wording.Quote(_holders[wanted])} are both {wanted} in C#, so the first is named {name}"
                )
            );
        }

        _holders.Add(name, ippName);
        return name;
    }

    /// <summary>Notes a name that a base class has taken.</summary>
    public void Inherit(string name, string ippName) => _holders[name] = ippName;

    // FNV-1a, because string.GetHashCode differs from run to run.
    private static string Fingerprint(string text) =>
        (text.Aggregate(2166136261u, (hash, character) => (hash ^ character) * 16777619u) & 0xFFFF).ToString(
            "X4",
            CultureInfo.InvariantCulture
        );
}
