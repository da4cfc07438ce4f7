namespace TypedIpp.Core.Schema;

/// <summary>The web addresses of the references that could not be found by their labels.</summary>
internal sealed class AddressBook
{
    private readonly Dictionary<string, string> _byLabel = new(StringComparer.Ordinal);

    public AddressBook(IEnumerable<DescriptionRow> rows)
    {
        foreach (var row in rows)
            _byLabel[row.Text(AddressColumn.Label)] = row.Text(AddressColumn.Address);
    }

    public string? Find(string label)
    {
        _byLabel.TryGetValue(label, out var address);
        return address;
    }
}
