using TypedIpp.Core.Text;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>The web address of each specification, under its label. "RFC8011 5.2" has the label "RFC8011".</summary>
internal sealed class Bibliography
{
    private const string RfcPrefix = "RFC";
    private const int YearLength = 4;

    private readonly Dictionary<string, string> _addresses = new(StringComparer.Ordinal);

    public bool Contains(string label) => _addresses.ContainsKey(label);

    public void Set(string label, string address) => _addresses[label] = address;

    /// <param name="reference">A label, and perhaps a section.</param>
    /// <param name="fallbackAddress">The address to give if the label has none.</param>
    public Citation Cite(string reference, string? fallbackAddress)
    {
        var label = reference.Split(' ')[0];
        var address = FindAddress(label) ?? fallbackAddress;
        return new Citation(WithEditionYear(reference, label), address);
    }

    /// <summary>An earlier edition, labelled "PWG5100.3/20010212", is cited as "PWG5100.3-2001".</summary>
    private static string WithEditionYear(string reference, string label)
    {
        var slash = label.IndexOf('/');
        if (slash < 0 || RowText.IsWebAddress(label))
            return reference;

        var date = label.Substring(slash + 1);
        if (date.Length < YearLength)
            return reference;

        var document = label.Substring(0, slash);
        var year = date.Substring(0, YearLength);
        var section = reference.Substring(label.Length);
        return $"{document}-{year}{section}";
    }

    private string? FindAddress(string label)
    {
        if (_addresses.TryGetValue(label, out var listed))
            return listed;

        if (RowText.IsWebAddress(label))
            return label;

        if (!label.StartsWith(RfcPrefix, StringComparison.Ordinal))
            return null;

        var number = RowText.ParseNumber(label.Substring(RfcPrefix.Length));
        if (number is null)
            return null;

        return $"https://www.rfc-editor.org/rfc/rfc{Wording.Number(number.Value)}";
    }
}
