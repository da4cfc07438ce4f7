using System.Text.RegularExpressions;

namespace TypedIpp.Tables.Reading;

/// <summary>
/// Gives each address that the registry cites a label of its own. The registry uses one label for several editions
/// of a document. The newest edition keeps that label, and the others get their date: <c>PWG5100.3/20010212</c>.
/// </summary>
internal sealed class ReferenceLabels
{
    private static readonly Regex Date = new(@"(19|20)\d{6}", RegexOptions.CultureInvariant);

    private readonly Dictionary<(string Label, string Address), string> _uniqueLabels = [];

    public ReferenceLabels(IEnumerable<RegistryReference> references)
    {
        var addressesByLabel = references
            .Where(reference => reference.Address is not null)
            .Distinct()
            .GroupBy(reference => reference.Label, reference => reference.Address);
        foreach (var addresses in addressesByLabel)
            LabelEditions(addresses.Key, addresses.OfType<string>());
    }

    public string LabelOf(RegistryReference reference)
    {
        if (reference.Address is null)
            return reference.Label;

        return _uniqueLabels[(reference.Label, reference.Address)];
    }

    /// <summary>The rows of the "References:" section: each label with its address.</summary>
    public IEnumerable<Row> Rows() =>
        _uniqueLabels
            .Select(entry => new Row(Position: default, Name: entry.Value) { Detail = entry.Key.Address })
            .OrderBy(row => row.Name, StringComparer.Ordinal);

    private void LabelEditions(string label, IEnumerable<string> addresses)
    {
        var newestFirst = addresses
            .OrderByDescending(DateIn, StringComparer.Ordinal)
            .ThenBy(address => address, StringComparer.Ordinal);

        var taken = new HashSet<string>(StringComparer.Ordinal);
        foreach (var address in newestFirst)
        {
            var unique = FirstFreeLabel(label, address, taken);
            taken.Add(unique);
            _uniqueLabels[(label, address)] = unique;
        }
    }

    private static string FirstFreeLabel(string label, string address, HashSet<string> taken)
    {
        if (!taken.Contains(label))
            return label;

        var dated = $"{label}/{DateIn(address)}";
        if (!taken.Contains(dated))
            return dated;

        return $"{dated}-{taken.Count}";
    }

    private static string DateIn(string address) => Date.Match(address).Value;
}
