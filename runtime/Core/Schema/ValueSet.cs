using TypedIpp.Core.Text;

namespace TypedIpp.Core.Schema;

/// <summary>The registered values of one generated keyword struct or enum.</summary>
internal sealed class ValueSet
{
    private readonly Dictionary<string, RegisteredValue> _byName = new(StringComparer.Ordinal);
    private Dictionary<string, RegisteredValue>? _byWord;
    private Dictionary<string, RegisteredValue>? _byPlainName;
    private Dictionary<string, RegisteredValue>? _byAlias;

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

    /// <summary>Whether the enums are bits, to be combined.</summary>
    public bool IsFlags { get; init; }

    public IEnumerable<RegisteredValue> All => _byName.Values;

    /// <summary>The names of the values that are not obsolete.</summary>
    public string[] NamesInUse =>
        field ??= All.Where(value => value.Lifecycle != Lifecycle.Obsolete).Select(value => value.Name).ToArray();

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

    /// <summary>The value with this IPP name, or else with this IPP or C# name in any case.</summary>
    public RegisteredValue? FindByAlias(string name)
    {
        if (Find(name) is { } exact)
            return exact;

        _byAlias ??= IndexAliases();
        _byAlias.TryGetValue(name, out var found);
        return found;
    }

    /// <summary>The value that an everyday word stands for, as "duplex" does for 'two-sided-long-edge'.</summary>
    public RegisteredValue? FindByWord(string word)
    {
        _byWord ??= IndexBy(value => value.EverydayWords);
        _byWord.TryGetValue(Spelling.Plain(word), out var found);
        return found;
    }

    /// <summary>The value whose name differs only in letter case and separators: 'tray-1' for "Tray 1".</summary>
    public RegisteredValue? FindLookalike(string text)
    {
        _byPlainName ??= IndexBy(value => [Spelling.Plain(value.Name)]);
        _byPlainName.TryGetValue(Spelling.Plain(text), out var found);
        return found;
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
        )
        {
            EverydayWords = row.ItemsOrNull(ValueColumn.EverydayWords) ?? [],
            Reference = row.TextOrNull(ValueColumn.Reference),
        };
    }

    /// <summary>Of two values that share an alias, the first keeps it.</summary>
    private Dictionary<string, RegisteredValue> IndexAliases()
    {
        var index = new Dictionary<string, RegisteredValue>(StringComparer.OrdinalIgnoreCase);
        foreach (var value in All.Reverse())
        {
            index[value.Identifier] = value;
            index[value.Name] = value;
        }

        return index;
    }

    /// <summary>Leaves out obsolete values, since they are no good as suggestions.</summary>
    private Dictionary<string, RegisteredValue> IndexBy(Func<RegisteredValue, string[]> keysOf)
    {
        var index = new Dictionary<string, RegisteredValue>(StringComparer.Ordinal);
        foreach (var value in All.Where(value => value.Lifecycle != Lifecycle.Obsolete))
        {
            foreach (var key in keysOf(value))
                index[key] = value;
        }

        return index;
    }
}
