using System.Runtime.CompilerServices;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>
/// The attributes of one <see cref="IppAttributeCollection"/>, in order, with the means to find them by name. It is a
/// mutable struct so that a store needs no second object: use it in its field, and never copy it by assignment.
/// </summary>
internal struct AttributeTable
{
    public const int NotFound = -1;

    // Up to this many attributes, walking the entries is quicker than building a dictionary.
    private const int LongestScan = 256;

    // From this many on, a vectorized search of one byte for each name pays for making those bytes.
    private const int ShortestFingerprinted = 16;

    // The dictionary of a huge table is many times as large as its bytes. The look-ups that refuse it do without.
    private const int ShortestHuge = 100_000;
    private const int MostHugeScans = 32;

    private const int FirstCapacity = 4;

    // The client adds the charset, the language and the target to its copy of an operation group.
    private const int SpareRoomInCopy = 3;

    // Null for a table that was built. Every entry of such a table has its attribute.
    private readonly WireBuffer? _wire;
    private readonly bool _areMembers;
    private Entry[] _entries;
    private bool _isChanged;
    private byte _hugeScans;

    // An enumerator may be walking the entries, so the next change has to be made to a copy of them.
    private bool _isLent;

    // These two speed up look-ups, and are made on first use.
    private Dictionary<string, int>? _indexByName;
    private byte[]? _fingerprints;

    // The entries that were removed from a long table. While there are any, the dictionary is there too, and it gives
    // slots of the array, which are then not positions.
    private Gaps? _gaps;

    public AttributeTable() => _entries = [];

    /// <summary>An index over received attributes, each of which ends where the next starts.</summary>
    public AttributeTable(WireBuffer wire, ReadOnlySpan<int> starts, int end, bool areMembers)
    {
        var entries = starts.IsEmpty ? [] : new Entry[starts.Length];
        var nextStart = end;
        for (var i = starts.Length - 1; i >= 0; i--)
        {
            entries[i].Start = starts[i];
            entries[i].End = nextStart;
            nextStart = starts[i];
        }

        _wire = wire;
        _areMembers = areMembers;
        _entries = entries;
        Count = starts.Length;
    }

    public int Count { get; private set; }

    public readonly bool WasReceived => _wire is not null;

    /// <summary>Whether the dictionary is there, and shows that no name is repeated.</summary>
    private readonly bool HasDistinctNames => _indexByName?.Count == Count;

    /// <summary>Whether the received bytes still say what the table holds, nested collections included.</summary>
    public readonly bool IsAsReceived()
    {
        if (!WasReceived || _isChanged)
            return false;

        for (var i = 0; i < Count; i++)
        {
            if (_entries[i].Attribute is { IsAsReceived: false })
                return false;
        }

        return true;
    }

    /// <summary>A table of the same attribute objects, which so shares their nested collections.</summary>
    public readonly AttributeTable Copy()
    {
        // Otherwise each table would later make its own object for a received attribute.
        for (var i = 0; i < Count; i++)
            AttributeAt(i);

        var entries = new Entry[Count + SpareRoomInCopy];
        for (var i = 0; i < Count; i++)
            entries[i] = _entries[SlotAt(i)];

        return this with
        {
            _entries = entries,
            _isChanged = true,
            _isLent = false,
            _indexByName = null,
            _fingerprints = null,
            _gaps = null,
        };
    }

    /// <summary>The table as it is now, for reading only. Later changes do not reach it.</summary>
    public AttributeTable Lend()
    {
        _isLent = true;
        return this;
    }

    /// <summary>Whether nothing has changed since that table was lent.</summary>
    public readonly bool IsStill(in AttributeTable lent) => _entries == lent._entries;

    /// <summary>Whether this very object is among the attributes.</summary>
    public readonly bool Holds(IppAttribute attribute)
    {
        for (var i = 0; i < Count; i++)
        {
            if (_entries[SlotAt(i)].Attribute == attribute)
                return true;
        }

        return false;
    }

    /// <summary>The attribute at a position. A caller that knows its name saves the making of a string.</summary>
    public readonly IppAttribute AttributeAt(int index, string? knownName = null)
    {
        ref var entry = ref _entries[SlotAt(index)];
        if (entry.Attribute is { } existing)
            return existing;

        var name = knownName ?? ReceivedNameOf(entry).Read();
        var attribute = new IppAttribute(name, _wire!, entry.Start, entry.End);

        // Threads that race must all get the same nested collections. One plain value saves the interlocked write.
        if (attribute.TryReadOnlyValue())
        {
            entry.Attribute = attribute;
            return attribute;
        }

        var earlier = Interlocked.CompareExchange(ref entry.Attribute, attribute, null);
        return earlier ?? attribute;
    }

    /// <summary>Reads a first value without making an object for its attribute, unless it is a collection.</summary>
    public readonly bool TryGetFirstValue(int index, string name, out IppValue value)
    {
        ref var entry = ref _entries[SlotAt(index)];
        if (entry.Attribute is null)
        {
            var reader = new ValueReader(_wire!, entry.Start, entry.End);
            if (reader.TryPeekSimple(out value))
                return true;
        }

        var values = AttributeAt(index, name).ValueArray;
        var hasValue = values.Length > 0;
        value = hasValue ? values[0] : default;
        return hasValue;
    }

    /// <summary>An attribute's received bytes, if they are still right and are in this charset; else nothing.</summary>
    public readonly ReadOnlySpan<byte> ReceivedBytes(int index, Charset charset)
    {
        ref var entry = ref _entries[SlotAt(index)];
        var attribute = entry.Attribute;
        if (attribute is null)
            return BytesIn(charset, _wire!, entry.Start, entry.End);

        // The attribute may have come from another message, so it gives its own buffer and offsets.
        if (attribute is { Wire: { } wire, IsAsReceived: true })
            return BytesIn(charset, wire, attribute.Start, attribute.End);

        return default;
    }

    /// <summary>The position of the first attribute of a name, or <see cref="NotFound"/>.</summary>
    public int IndexOf(string name)
    {
        if (Count >= ShortestHuge && _indexByName is null && _hugeScans < MostHugeScans && ReceivedName.CanMatch(name))
        {
            _hugeScans++;
            return FindByScan(name);
        }

        if (Count > LongestScan || _gaps is not null)
            return FindInDictionary(name);

        var usesFingerprints = WasReceived && !_isChanged && Count >= ShortestFingerprinted && name.Length > 0;
        var index = usesFingerprints ? FindByFingerprint(name) : FindByScan(name);

        // Both searches compare received names byte by byte, and so miss one that is not ASCII.
        if (index == NotFound && WasReceived && !ReceivedName.CanMatch(name))
            return FindInDictionary(name);

        return index;
    }

    /// <summary>Puts an attribute in the place of the one of its name, and says whether there was one.</summary>
    public bool TryReplace(IppAttribute attribute)
    {
        // The caller inserts the attribute if this fails. Noting the change first saves making fingerprints.
        _isChanged = true;
        var index = IndexOf(attribute.Name);
        if (index == NotFound)
            return false;

        PrepareForChange();
        _entries[SlotAt(index)].Attribute = attribute;

        // Only a received name can be repeated.
        if (WasReceived && !HasDistinctNames)
            RemoveFrom(index + 1, attribute.Name);

        return true;
    }

    /// <summary>Adds an attribute whose name is not yet in the table.</summary>
    public void Insert(int index, IppAttribute attribute)
    {
        PrepareForChange();
        if (_gaps is not null && (index < Count || Count + _gaps.Count == _entries.Length))
            CloseGaps();

        if (Count == _entries.Length)
        {
            var larger = new Entry[Math.Max(FirstCapacity, Count * 2)];
            Array.Copy(_entries, larger, Count);
            _entries = larger;
        }

        if (index < Count)
        {
            Array.Copy(_entries, index, _entries, index + 1, Count - index);
            _indexByName = null;
        }

        var slot = SlotAt(index);
        _entries[slot] = new Entry { Attribute = attribute };
        _indexByName?.Add(attribute.Name, slot);
        _isChanged = true;
        Count++;
    }

    /// <summary>Moves an attribute of a built table towards the front.</summary>
    public void MoveForward(int from, int to)
    {
        PrepareForChange();
        CloseGaps();
        var entry = _entries[from];
        Array.Copy(_entries, to, _entries, to + 1, from - to);
        _entries[to] = entry;
        _indexByName = null;
    }

    /// <summary>Removes every attribute of a name, from a position on.</summary>
    public void RemoveFrom(int index, string name)
    {
        PrepareForChange();
        if (Count > LongestScan && HasDistinctNames)
        {
            LeaveGap(name);
            return;
        }

        CloseGaps();
        var kept = index;
        for (var i = index; i < Count; i++)
        {
            if (IsNamed(_entries[i], name))
                continue;

            _entries[kept] = _entries[i];
            kept++;
        }

        if (kept == Count)
            return;

        Array.Clear(_entries, kept, Count - kept);
        Count = kept;
        _indexByName = null;
        _isChanged = true;
    }

    public void Clear()
    {
        _entries = [];
        Count = 0;
        _gaps = null;
        _indexByName = null;
        _isChanged = true;
    }

    private static ReadOnlySpan<byte> BytesIn(Charset charset, WireBuffer wire, int start, int end)
    {
        if (wire.Charset.Name != charset.Name)
            return default;

        return wire.Bytes.AsSpan(start, end - start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrepareForChange()
    {
        if (_isLent)
            this = Copy();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int SlotAt(int position) => _gaps is null ? position : _gaps.SlotAt(position);

    private void LeaveGap(string name)
    {
        var slot = _indexByName![name];
        _indexByName.Remove(name);
        _entries[slot] = default;
        _gaps ??= new Gaps(_entries.Length);
        _gaps.Add(slot);
        _isChanged = true;
        Count--;
    }

    /// <summary>Leaves as much room as is filled, so that it is long until the gaps must be closed again.</summary>
    private void CloseGaps()
    {
        if (_gaps is null)
            return;

        this = Copy();
        Array.Resize(ref _entries, _entries.Length * 2);
    }

    private readonly int FindByScan(string name)
    {
        for (var i = 0; i < Count; i++)
        {
            if (IsNamed(_entries[i], name))
                return i;
        }

        return NotFound;
    }

    private int FindByFingerprint(string name)
    {
        var fingerprints = _fingerprints ?? MakeFingerprints();
        var wanted = ReceivedName.FingerprintOf(name);
        var start = 0;
        while (true)
        {
            var distance = fingerprints.AsSpan(start).IndexOf(wanted);
            if (distance < 0)
                return NotFound;

            var candidate = start + distance;
            if (IsNamed(_entries[candidate], name))
                return candidate;

            start = candidate + 1;
        }
    }

    private int FindInDictionary(string name)
    {
        var indexByName = _indexByName ?? MakeDictionary();
        if (!indexByName.TryGetValue(name, out var slot))
            return NotFound;

        return _gaps?.PositionOf(slot) ?? slot;
    }

    private byte[] MakeFingerprints()
    {
        var fingerprints = new byte[Count];
        var entries = _entries;
        var wire = _wire!;
        var areMembers = _areMembers;
        for (var i = 0; i < fingerprints.Length; i++)
            fingerprints[i] = new ReceivedName(wire, entries[i].Start, areMembers).Fingerprint;

        Volatile.Write(ref _fingerprints, fingerprints);
        return fingerprints;
    }

    private Dictionary<string, int> MakeDictionary()
    {
        // Going backwards leaves a repeated name with its first position.
        var indexByName = new Dictionary<string, int>(Count, StringComparer.Ordinal);
        for (var i = Count - 1; i >= 0; i--)
            indexByName[AttributeAt(i).Name] = i;

        Volatile.Write(ref _indexByName, indexByName);
        return indexByName;
    }

    private readonly bool IsNamed(in Entry entry, string name)
    {
        if (entry.Attribute is { } attribute)
            return attribute.Name == name;

        return ReceivedNameOf(entry).Matches(name);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ReceivedName ReceivedNameOf(in Entry entry) => new(_wire!, entry.Start, _areMembers);

    /// <summary>A received attribute is just its two offsets until someone asks for it.</summary>
    private struct Entry
    {
        public int Start;
        public int End;
        public IppAttribute? Attribute;
    }
}
