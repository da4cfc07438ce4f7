using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>A name with its values. It never changes, though the members of a collection in it may.</summary>
public sealed class IppAttribute
{
    private IppValue[]? _values;

    /// <summary>An attribute with a copy of these values, which may differ in syntax.</summary>
    public IppAttribute(string name, params IppValue[] values)
        : this(name, (IEnumerable<IppValue>)values) { }

    /// <summary>An attribute with a copy of these values, which may differ in syntax.</summary>
    public IppAttribute(string name, IEnumerable<IppValue> values)
        : this(
            values.ToArray(),
            string.IsNullOrEmpty(name) ? throw new ArgumentException("An attribute needs a name.", nameof(name)) : name
        ) { }

    /// <summary>Takes the array over.</summary>
    internal IppAttribute(IppValue[] values, string name)
    {
        foreach (var value in values)
        {
            if (value.Tag == IppTag.None)
                throw new ArgumentException($"A value of \"{name}\" is null or default.", nameof(values));
        }

        (Name, _values) = (name, values);
    }

    internal IppAttribute(string name, WireBuffer wire, int start, int end) =>
        (Name, Wire, Start, End) = (name, wire, start, end);

    /// <summary>The IPP name.</summary>
    public string Name { get; }

    /// <summary>The values, each with its own tag.</summary>
    public IReadOnlyList<IppValue> Values => ValueArray;

    /// <summary>What the attribute says in place of a value, or null if it has ordinary values.</summary>
    public IppOutOfBand? OutOfBand => ValueArray is [var only] ? only.OutOfBand : null;

    internal WireBuffer? Wire { get; }

    internal int Start { get; }

    internal int End { get; }

    internal IppValue[] ValueArray => _values ?? Publish(ReadValues());

    /// <summary>Whether the received bytes still say what the attribute holds.</summary>
    internal bool IsAsReceived
    {
        get
        {
            if (Wire is null)
                return false;

            foreach (var value in _values ?? [])
            {
                if (value.AsCollection() is { IsAsReceived: false })
                    return false;
            }

            return true;
        }
    }

    /// <summary>The attribute as <c>name=value,value</c>, with control characters spelt out.</summary>
    public override string ToString() => ValueFormatter.Format(this);

    // Threads that race must end up with the same nested collections. For a lone plain value, either's copy will do.
    private IppValue[] Publish(IppValue[] values) =>
        values is [{ Tag: not IppTag.Collection }]
            ? _values = values
            : Interlocked.CompareExchange(ref _values, values, null) ?? values;

    private IppValue[] ReadValues()
    {
        var reader = new ValueReader(Wire!, Start, End);
        if (!reader.TryRead(out var first))
            return [];

        // Counting after the first value spares the lone collection a second walk.
        var values = new IppValue[1 + reader.Count()];
        values[0] = first;
        for (var i = 1; i < values.Length; i++)
            reader.TryRead(out values[i]);
        return values;
    }
}
