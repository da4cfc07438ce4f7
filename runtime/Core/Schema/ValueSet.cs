namespace TypedIpp.Core.Schema;

/// <summary>A registered keyword or enum. The identifier is given only where it is not the name in PascalCase.</summary>
internal sealed record RegisteredValue(string Name, int? Number, Lifecycle Lifecycle, string? IrregularIdentifier);

/// <summary>The registered values of one generated keyword struct or enum.</summary>
internal sealed class ValueSet
{
    private readonly Dictionary<string, RegisteredValue> _byName = new(StringComparer.Ordinal);

    public ValueSet(string typeName, IEnumerable<string[]> rows)
    {
        TypeName = typeName;
        foreach (var cells in rows)
        {
            string? Cell(int index) => index < cells.Length && cells[index].Length > 0 ? cells[index] : null;

            _byName[cells[0]] = new RegisteredValue(
                cells[0],
                Cell(1) is { } number ? Model.ParseNumber(number) : null,
                Cell(2) is { } standing ? (Lifecycle)Model.ParseNumber(standing) : Lifecycle.Current,
                Cell(3)
            );
        }
    }

    public string TypeName { get; }

    public IEnumerable<RegisteredValue> All => _byName.Values;

    public RegisteredValue? Find(string name) => _byName.TryGetValue(name, out var value) ? value : null;

    public RegisteredValue? Find(int number) => All.FirstOrDefault(value => value.Number == number);
}
