using System.Collections;
using System.Diagnostics.CodeAnalysis;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>
/// The untyped store behind every view: the attributes of one group, or the members of one collection, in wire order.
/// Any number of threads may read it at once; a change needs it to itself.
/// </summary>
/// <remarks>If a received name is repeated, every copy is kept and enumerated, and a look-up finds the first.</remarks>
public sealed class IppAttributeCollection : IReadOnlyList<IppAttribute>
{
    // Up to here, walking the slots is quicker than building a dictionary.
    private const int LongestScan = 256;

    // From here on, a vectorized search of one byte for each name pays for making those bytes.
    private const int ShortestFingerprinted = 16;

    private readonly WireBuffer? _wire;
    private readonly bool _areMembers;
    private Slot[] _slots = [];
    private Dictionary<string, int>? _positions;
    private byte[]? _fingerprints;
    private bool _isChanged;
    private string[]? _leading;
    private Shape? _shape;
    private IppView? _view;

    /// <summary>An empty store.</summary>
    public IppAttributeCollection() { }

    /// <summary>An index over received attributes, which start at the given offsets.</summary>
    internal IppAttributeCollection(WireBuffer wire, ReadOnlySpan<int> starts, int end, bool areMembers)
    {
        (_wire, _areMembers, Count) = (wire, areMembers, starts.Length);
        var slots = _slots = starts.IsEmpty ? [] : new Slot[starts.Length];
        for (var i = starts.Length - 1; i >= 0; end = starts[i--])
            (slots[i].Start, slots[i].End) = (starts[i], end);
    }

    private IppAttributeCollection(IppAttributeCollection source)
    {
        (_wire, _areMembers, Count, _isChanged, _leading, _shape) = (
            source._wire,
            source._areMembers,
            source.Count,
            true,
            source._leading,
            source._shape
        );
        _slots = new Slot[Count + 3];
        Array.Copy(source._slots, _slots, Count);
    }

    /// <summary>The number of attributes.</summary>
    public int Count { get; private set; }

    internal bool IsAsReceived
    {
        get
        {
            for (var i = 0; i < Count && !_isChanged; i++)
            {
                if (_slots[i].Attribute is { IsAsReceived: false })
                    return false;
            }

            return _wire is not null && !_isChanged;
        }
    }

    /// <summary>The attribute at a position.</summary>
    public IppAttribute this[int index] =>
        (uint)index < (uint)Count ? AttributeAt(index, null) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>The attribute of a name, or null. Assigning replaces it in its place, and assigning null removes it.</summary>
    public IppAttribute? this[string name]
    {
        get => IndexOf(name) is >= 0 and var index ? AttributeAt(index, name) : null;
        set
        {
            if (value is null)
                Remove(name);
            else
                Put(value.Name == name ? value : new IppAttribute(value.ValueArray, name));
        }
    }

    /// <summary>Whether there is an attribute of a name, even an out-of-band or unreadable one.</summary>
    public bool Contains(string name) => IndexOf(name) >= 0;

    /// <summary>Adds an attribute, or replaces the one of its name.</summary>
    public void Set(string name, params IppValue[] values) => Put(new IppAttribute(name, values));

    /// <summary>Adds an attribute.</summary>
    /// <exception cref="ArgumentException">There is one of that name already.</exception>
    public void Add(string name, params IppValue[] values) => Add(new IppAttribute(name, values));

    /// <summary>Adds an attribute.</summary>
    /// <exception cref="ArgumentException">There is one of that name already.</exception>
    public void Add(IppAttribute attribute) =>
        Put(
            Contains(attribute.Name)
                ? throw new ArgumentException(
                    $"{Wording.Quote(attribute.Name)} is there already; use Set to replace it.",
                    nameof(attribute)
                )
                : attribute
        );

    /// <summary>Removes every attribute of a name, and says whether there was one.</summary>
    public bool Remove(string name) => IndexOf(name) is >= 0 and var index && RemoveFrom(index, name);

    /// <summary>Removes every attribute.</summary>
    public void Clear() => (_slots, Count, _positions, _isChanged) = ([], 0, null, true);

    /// <inheritdoc/>
    public IEnumerator<IppAttribute> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
            yield return AttributeAt(i, null);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The attributes as <c>name=value name=value</c>, with control characters spelt out.</summary>
    public override string ToString() => ValueFormatter.Format(this);

    /// <summary>A store with the same attributes. Nested collections are shared.</summary>
    internal IppAttributeCollection Copy()
    {
        // Both stores must refer to the same nested objects, so a received collection has to be given its own first.
        for (var i = 0; i < Count; i++)
            AttributeAt(i, null);
        return new(this);
    }

    /// <summary>The same view each time, so that nested objects behave like ordinary references.</summary>
    internal T ViewAs<T>()
        where T : IppView, new()
    {
        if (_view is T known)
            return known;

        var view = new T();
        view.Attach(this);
        return _view as T ?? view;
    }

    internal void Adopt(IppView view)
    {
        Interlocked.CompareExchange(ref _view, view, null);
        Adopt(view.Shape);
    }

    /// <summary>Keeps these names first from now on. Received attributes stay as they came.</summary>
    internal void LeadWith(string[] leading)
    {
        _leading = leading;
        for (var i = 1; _wire is null && i < Count; i++)
        {
            var slot = _slots[i];
            var place = PlaceFor(slot.Attribute!.Name, i);
            Array.Copy(_slots, place, _slots, place + 1, i - place);
            (_slots[place], _positions) = (slot, null);
        }
    }

    /// <summary>Reads a first value without making an object for its attribute, unless it is a collection.</summary>
    internal bool TryGetFirst(string name, out IppValue value)
    {
        value = default;
        var index = IndexOf(name);
        if (index < 0)
            return false;

        ref var slot = ref _slots[index];
        if (slot.Attribute is null && new ValueReader(_wire!, slot.Start, slot.End).TryReadSimple(out value))
            return true;

        var values = AttributeAt(index, name).ValueArray;
        value = values.Length > 0 ? values[0] : default;
        return values.Length > 0;
    }

    /// <summary>The received bytes of an attribute, if they are still right and are framed for where it is going.</summary>
    internal bool TryGetReceived(
        int index,
        bool asMember,
        [NotNullWhen(true)] out WireBuffer? wire,
        out ReadOnlySpan<byte> bytes
    )
    {
        ref var slot = ref _slots[index];
        var attribute = slot.Attribute;
        wire =
            attribute is null ? _wire
            : attribute.IsAsReceived ? attribute.Wire
            : null;
        var (start, end) = attribute is null ? (slot.Start, slot.End) : (attribute.Start, attribute.End);
        bytes = wire is null ? default : wire.Bytes.AsSpan(start, end - start);
        return wire is not null && bytes[0] == Framing.MemberName == asMember;
    }

    internal void Put(IppAttribute attribute)
    {
        _isChanged = true;
        ShapeMembers(attribute);
        var index = IndexOf(attribute.Name);
        if (index >= 0)
        {
            _slots[index].Attribute = attribute;
            if (_wire is not null)
                RemoveFrom(index + 1, attribute.Name);
            return;
        }

        if (Count == _slots.Length)
        {
            var larger = new Slot[Math.Max(4, Count * 2)];
            Array.Copy(_slots, larger, Count);
            _slots = larger;
        }

        index = PlaceFor(attribute.Name, Count);
        if (index < Count)
        {
            Array.Copy(_slots, index, _slots, index + 1, Count - index);
            _positions = null;
        }

        _slots[index] = new Slot { Attribute = attribute };
        _positions?.Add(attribute.Name, index);
        Count++;
    }

    private void Adopt(Shape shape)
    {
        if (_shape is not null)
            return;

        _shape = shape;
        if (_leading is null && shape.Leading is { } leading)
            LeadWith(leading);
    }

    // A collection that was built without a view still has to have its members in the required order.
    private void ShapeMembers(IppAttribute attribute)
    {
        if (_shape is null || attribute.Wire is not null)
            return;

        foreach (var value in attribute.ValueArray)
        {
            if (value.AsCollection() is { _shape: null } members && _shape.Find(attribute.Name)?.Members is { } shape)
                members.Adopt(shape);
        }
    }

    /// <summary>Where a name belongs among the first <paramref name="count"/> attributes.</summary>
    private int PlaceFor(string name, int count)
    {
        if (_leading is null || Array.IndexOf(_leading, name) is not (>= 0 and var rank))
            return count;

        var place = 0;
        while (place < count && Array.IndexOf(_leading, AttributeAt(place, null).Name, 0, rank) >= 0)
            place++;
        return place;
    }

    private bool RemoveFrom(int index, string name)
    {
        var kept = index;
        for (var i = index; i < Count; i++)
        {
            if (!IsNamed(_slots[i], name))
                _slots[kept++] = _slots[i];
        }

        if (kept == Count)
            return false;

        Array.Clear(_slots, kept, Count - kept);
        (Count, _positions, _isChanged) = (kept, null, true);
        return true;
    }

    private int IndexOf(string name)
    {
        if (Count > LongestScan)
            return (_positions ?? IndexNames()).TryGetValue(name, out var position) ? position : -1;

        var fingerprints =
            _wire is null || _isChanged || Count < ShortestFingerprinted || name.Length == 0
                ? null
                : _fingerprints ?? Fingerprints();
        for (var i = 0; i < Count; i++)
        {
            var skipped = fingerprints?.AsSpan(i).IndexOf(Fingerprint(name.Length, name[0], name[name.Length / 2]))
                ?? 0;
            if (skipped < 0)
                break;
            if (IsNamed(_slots[i += skipped], name))
                return i;
        }

        return _wire is null || IsAscii(name) ? -1
            : IndexNames().TryGetValue(name, out var found) ? found
            : -1;
    }

    private static bool IsAscii(string name)
    {
        foreach (var character in name)
        {
            if (character > sbyte.MaxValue)
                return false;
        }

        return true;
    }

    private static byte Fingerprint(int length, int first, int middle) => (byte)((length * 37) + (first * 7) + middle);

    private byte[] Fingerprints()
    {
        var (bytes, fingerprints) = (_wire!.Bytes, new byte[Count]);
        for (var i = 0; i < fingerprints.Length; i++)
        {
            var lengthAt = NameLengthOffset(_slots[i]);
            var length = Framing.ReadLength(bytes, lengthAt);
            fingerprints[i] = Fingerprint(length, bytes[lengthAt + 2], bytes[lengthAt + 2 + (length / 2)]);
        }

        Volatile.Write(ref _fingerprints, fingerprints);
        return fingerprints;
    }

    private Dictionary<string, int> IndexNames()
    {
        var positions = new Dictionary<string, int>(Count, StringComparer.Ordinal);
        for (var i = Count - 1; i >= 0; i--)
            positions[AttributeAt(i, null).Name] = i;
        Volatile.Write(ref _positions, positions);
        return positions;
    }

    private bool IsNamed(in Slot slot, string name)
    {
        if (slot.Attribute is { } attribute)
            return attribute.Name == name;

        var bytes = _wire!.Bytes;
        var lengthAt = NameLengthOffset(slot);
        if (Framing.ReadLength(bytes, lengthAt) != name.Length)
            return false;

        for (var i = 0; i < name.Length; i++)
        {
            if (name[i] != (sbyte)bytes[lengthAt + 2 + i])
                return false;
        }

        return true;
    }

    // A member's name is the value of its first record.
    private int NameLengthOffset(in Slot slot) => slot.Start + (_areMembers ? 3 : 1);

    private IppAttribute AttributeAt(int index, string? knownName)
    {
        ref var slot = ref _slots[index];
        if (slot.Attribute is { } attribute)
            return attribute;

        var lengthAt = NameLengthOffset(slot);
        var name = knownName ?? _wire!.Utf8(lengthAt + 2, Framing.ReadLength(_wire.Bytes, lengthAt));
        attribute = new IppAttribute(name, _wire!, slot.Start, slot.End);
        return Interlocked.CompareExchange(ref slot.Attribute, attribute, null) ?? attribute;
    }

    /// <summary>A received attribute is just its two offsets until someone asks for it.</summary>
    private struct Slot
    {
        public int Start;
        public int End;
        public IppAttribute? Attribute;
    }
}
