namespace TypedIpp.Core.Schema;

/// <summary>The registered values of one generated keyword struct or enum.</summary>
internal sealed class ValueSet
{
    private readonly Dictionary<string, RegisteredValue> _byName = new(StringComparer.Ordinal);

    public ValueSet(string typeName, IEnumerable<DescriptionRow> rows)
    {
        TypeName = typeName;
        foreach (var row in rows)
        {
            var value = ParseValue(row);
            _byName[value.Name] = value;
        }
    }

    public string TypeName { get; }

    public IEnumerable<RegisteredValue> All => _byName.Values;

    public RegisteredValue? Find(string name)
    {
        _byName.TryGetValue(name, out var value);
        return value;
    }

    public RegisteredValue? Find(int number)
    {
        foreach (var value in _byName.Values)
        {
            if (value.Number == number)
                return value;
        }

        return null;
    }

    private static RegisteredValue ParseValue(DescriptionRow row)
    {
        var lifecycle = Lifecycle.Current;
        if (!row.IsEmpty(ValueColumn.Lifecycle))
            lifecycle = (Lifecycle)row.Number(ValueColumn.Lifecycle);

        return new RegisteredValue(
            row.Text(ValueColumn.Name),
            row.NumberOrNull(ValueColumn.Number),
            lifecycle,
            row.TextOrNull(ValueColumn.IrregularIdentifier)
        );
    }
}
