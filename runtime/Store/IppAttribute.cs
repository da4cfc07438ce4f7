using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>A name with its values. It never changes, though the members of a collection in it may.</summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(IppJsonConverters.ForAttribute))]
#endif
public sealed class IppAttribute
{
    // Null until a received attribute is first read.
    private IppValue[]? _values;

    /// <summary>An attribute with a copy of these values, which may differ in syntax.</summary>
    public IppAttribute(string name, params IppValue[] values)
        : this(name, (IEnumerable<IppValue>)values) { }

    /// <summary>An attribute with a copy of these values, which may differ in syntax.</summary>
    public IppAttribute(string name, IEnumerable<IppValue> values)
        : this(Require.NotNull(values, nameof(values)).ToArray(), CheckName(name)) { }

    /// <summary>An attribute that keeps this very array, which the caller must not change afterwards.</summary>
    internal IppAttribute(IppValue[] values, string name)
    {
        foreach (var value in values)
        {
            if (value.Tag == IppTag.None)
                throw new ArgumentException($"A value of \"{name}\" is null or default.", nameof(values));
        }

        Name = name;
        _values = values;
    }

    /// <summary>A received attribute, whose records lie between two offsets.</summary>
    internal IppAttribute(string name, WireBuffer wire, int start, int end)
    {
        Name = name;
        Wire = wire;
        Start = start;
        End = end;
    }

    /// <summary>The IPP name.</summary>
    public string Name { get; }

    /// <summary>The values, each with its own tag.</summary>
    public IReadOnlyList<IppValue> Values =>
        IsSecret ? Array.ConvertAll(ValueArray, value => value.AsSecret()) : ValueArray;

    /// <summary>What the attribute says in place of a value, or null if it has ordinary values.</summary>
    public IppOutOfBand? OutOfBand => ValueArray is [var only] ? only.OutOfBand : null;

    /// <summary>
    /// Whether a table calls the attribute a secret, as a password is. <see cref="ToString"/> then masks its values.
    /// </summary>
    public bool IsSecret => SecretNames.Contains(Name);

    /// <summary>The bytes in which the attribute came, or null if it was built.</summary>
    internal WireBuffer? Wire { get; }

    internal int Start { get; }

    internal int End { get; }

    /// <summary>The bytes of a received name, which need not be UTF-8. Empty if the attribute was built.</summary>
    internal ReadOnlySpan<byte> ReceivedNameBytes
    {
        get
        {
            if (Wire is null)
                return default;

            var isMember = Wire.Bytes[Start] == Framing.MemberName;
            return new ReceivedName(Wire, Start, isMember).Bytes;
        }
    }

    internal IppValue[] ValueArray => _values ?? KeepValues(ReadValues());

    /// <summary>Whether the received bytes still say what the attribute holds.</summary>
    internal bool IsAsReceived
    {
        get
        {
            if (Wire is null)
                return false;

            // Nobody can have changed a collection that nobody has read.
            var values = _values;
            if (values is null)
                return true;

            foreach (var value in values)
            {
                if (value.AsCollection() is { IsAsReceived: false })
                    return false;
            }

            return true;
        }
    }

    /// <summary>The attribute as <c>name=value,value</c>, without secrets or control characters.</summary>
    public override string ToString() => ValueFormatter.Format(this);

    /// <summary>Reads a received attribute now if it has one value, and that is no collection. Most are like that.</summary>
    internal bool TryReadOnlyValue()
    {
        var wire = Wire!;
        var start = Start;
        if (wire.Bytes[start] == Framing.MemberName)
            start = Framing.EndOfRecord(wire.Bytes, start);
        if (start == End)
            return false;

        var record = new Record(wire.Bytes, start);
        if (record.End != End || record.Tag == Framing.MemberName)
            return false;

        _values = [ValueReader.ReadContent((IppTag)record.Tag, wire, record.ValueStart, record.ValueLength)];
        return true;
    }

    private static string CheckName(string name)
    {
        Require.NotNull(name, nameof(name));
        if (name.Length == 0)
            throw new ArgumentException("An attribute needs a name.", nameof(name));

        return name;
    }

    private IppValue[] KeepValues(IppValue[] values)
    {
        // Threads that race must all get the same nested collections, so the first thread's array wins.
        var earlier = Interlocked.CompareExchange(ref _values, values, null);
        return earlier ?? values;
    }

    private IppValue[] ReadValues()
    {
        // A built attribute has its values from the start, so this one was received.
        var reader = new ValueReader(Wire!, Start, End);
        if (!reader.TryRead(out var first))
            return [];

        // Counting only after the first value means that a lone collection is walked once, not twice.
        var values = new IppValue[1 + reader.CountRemaining()];
        values[0] = first;
        for (var i = 1; i < values.Length; i++)
            reader.TryRead(out values[i]);

        return values;
    }
}
