using System.Globalization;
using TypedIpp.Core.Text;

namespace TypedIpp.Tables.Naming;

/// <summary>
/// Hands out the names of one namespace or type. Callers ask for the oldest registration first, so a newer one never
/// takes a name away. The loser of a clash gets a suffix that is made from its IPP name, never from a count of rows.
/// </summary>
internal sealed class NameScope(IEnumerable<string> reserved, ICollection<Problem> problems, Cause onClash)
{
    private readonly HashSet<string> _reserved = new(reserved, StringComparer.Ordinal);

    // For each C# name that is taken, the IPP name that has it.
    private readonly Dictionary<string, string> _holders = new(StringComparer.Ordinal);

    /// <summary>Takes a name.</summary>
    /// <param name="wanted">The regular C# name.</param>
    /// <param name="ippName">The IPP name for which it is wanted.</param>
    /// <param name="position">Where a clash is reported.</param>
    /// <param name="qualified">
    /// The name to take if the same IPP name has the regular one already, as when it is a keyword and a collection.
    /// </param>
    public string Claim(string wanted, string ippName, Position position, string? qualified = null)
    {
        while (_reserved.Contains(wanted))
            wanted += "_";
        if (qualified is not null && IsHeldBy(wanted, ippName))
            wanted = qualified;

        var name = wanted;
        while (_holders.ContainsKey(name))
            name += "_" + Fingerprint(ippName);

        if (name != wanted)
        {
            var rivals = $"{Wording.Quote(ippName)} and {Wording.Quote(_holders[wanted])}";
            problems.Add(onClash.At(position, $"{rivals} are both {wanted} in C#, so the first is named {name}"));
        }

        _holders.Add(name, ippName);
        return name;
    }

    /// <summary>Notes a name that a base class has taken.</summary>
    public void Inherit(string name, string ippName) => _holders[name] = ippName;

    /// <summary>Four hex digits of the FNV-1a hash, because string.GetHashCode differs from run to run.</summary>
    private static string Fingerprint(string text)
    {
        const uint OffsetBasis = 2166136261;
        const uint Prime = 16777619;

        var hash = OffsetBasis;
        foreach (var character in text)
            hash = (hash ^ character) * Prime;

        var lowBits = hash & 0xFFFF;
        return lowBits.ToString("X4", CultureInfo.InvariantCulture);
    }

    private bool IsHeldBy(string name, string ippName) =>
        _holders.TryGetValue(name, out var holder) && holder == ippName;
}
