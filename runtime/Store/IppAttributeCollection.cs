using System.Collections;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>
/// The untyped store behind every view: the attributes of one group, or the members of one collection, in wire order.
/// Any number of threads may read it at once; a change needs it to itself.
/// </summary>
/// <remarks>
/// If a received name is repeated, every copy is kept and enumerated, and a look-up finds the first.
/// </remarks>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(IppJsonConverters.ForStore))]
#endif
public sealed class IppAttributeCollection : IReadOnlyList<IppAttribute>
{
    private AttributeTable _table;

    // The names that must come first, in order.
    private string[]? _leading;

    // The shape of the first view, or the one that an enclosing store expects of this collection.
    private Shape? _shape;
    private object? _cachedView;

    /// <summary>An empty store.</summary>
    public IppAttributeCollection() => _table = new AttributeTable();

    /// <summary>An index over received attributes, which start at the given offsets.</summary>
    internal IppAttributeCollection(WireBuffer wire, ReadOnlySpan<int> starts, int end, bool areMembers) =>
        _table = new AttributeTable(wire, starts, end, areMembers);

    private IppAttributeCollection(IppAttributeCollection source)
    {
        _table = source._table.Copy();
        _leading = source._leading;
        _shape = source._shape;
    }

    /// <summary>The number of attributes.</summary>
    public int Count => _table.Count;

    /// <summary>Whether the received bytes still say what the store holds.</summary>
    internal bool IsAsReceived => _table.IsAsReceived();

    /// <summary>Whether the attributes came in an order of their own, which is kept even if it is wrong.</summary>
    internal bool KeepsOrder => _table.WasReceived;

    /// <summary>The names that are put first, in order.</summary>
    internal string[]? Leading => _leading;

    /// <summary>The first view that was attached. The store only keeps it, and knows nothing of views.</summary>
    internal object? CachedView => _cachedView;

    /// <summary>Runs once, when an attribute is about to be added, replaced or removed.</summary>
    internal Action? BeforeFirstChange { get; set; }

    /// <summary>The attribute at a position.</summary>
    public IppAttribute this[int index]
    {
        get
        {
            if (index < 0 || index >= Count)
                throw new ArgumentOutOfRangeException(nameof(index));

            return _table.AttributeAt(index);
        }
    }

    /// <summary>
    /// The attribute of a name, or null. Assigning replaces it in its place, and assigning null removes it.
    /// </summary>
    public IppAttribute? this[string name]
    {
        get
        {
            Require.NotNull(name, nameof(name));
            var index = _table.IndexOf(name);
            if (index == AttributeTable.NotFound)
                return null;

            return _table.AttributeAt(index, name);
        }
        set
        {
            Require.NotNull(name, nameof(name));
            if (value is null)
                Remove(name);
            else if (value.Name == name)
                Put(value);
            else
                Put(new IppAttribute(value.ValueArray, name));
        }
    }

    /// <summary>Whether there is an attribute of a name, even an out-of-band or unreadable one.</summary>
    public bool Contains(string name)
    {
        Require.NotNull(name, nameof(name));
        return _table.IndexOf(name) != AttributeTable.NotFound;
    }

    /// <summary>Adds an attribute, or replaces the one of its name.</summary>
    public void Set(string name, params IppValue[] values) => Put(new IppAttribute(name, values));

    /// <summary>Adds an attribute.</summary>
    /// <exception cref="ArgumentException">There is one of that name already.</exception>
    public void Add(string name, params IppValue[] values) => Add(new IppAttribute(name, values));

    /// <summary>Adds an attribute.</summary>
    /// <exception cref="ArgumentException">There is one of that name already.</exception>
    public void Add(IppAttribute attribute)
    {
        Require.NotNull(attribute, nameof(attribute));

        if (Contains(attribute.Name))
        {
            var name = Wording.Quote(attribute.Name);
            throw new ArgumentException($"{name} is there already; use Set to replace it.", nameof(attribute));
        }

        Put(attribute);
    }

    /// <summary>Removes every attribute of a name, and says whether there was one.</summary>
    public bool Remove(string name)
    {
        Require.NotNull(name, nameof(name));

        var index = _table.IndexOf(name);
        if (index == AttributeTable.NotFound)
            return false;

        AnnounceChange();
        _table.RemoveFrom(index, name);
        return true;
    }

    /// <summary>Removes every attribute.</summary>
    public void Clear()
    {
        AnnounceChange();
        _table.Clear();
    }

    /// <summary>
    /// Visits each attribute once, even if the store changes meanwhile. One that is removed before its turn is left
    /// out, and so is one that is added.
    /// </summary>
    public IEnumerator<IppAttribute> GetEnumerator()
    {
        var atStart = _table.Lend();
        for (var i = 0; i < atStart.Count; i++)
        {
            var attribute = _table.IsStill(atStart) ? atStart.AttributeAt(i) : WhatBecameOf(ref atStart, i);
            if (attribute is not null)
                yield return attribute;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The attributes as <c>name=value name=value</c>, without secrets or control characters.</summary>
    public override string ToString() => ValueFormatter.Format(this);

    /// <summary>A store of these attributes that keeps every copy of a repeated name, as a received one does.</summary>
    internal static IppAttributeCollection WithRepeats(IEnumerable<IppAttribute> attributes) =>
        Holding(attributes, keepsOrder: false);

    /// <summary>A store that keeps these attributes as if they had been received: in order, and with repeats.</summary>
    internal static IppAttributeCollection InGivenOrder(IEnumerable<IppAttribute> attributes) =>
        Holding(attributes, keepsOrder: true);

    private static IppAttributeCollection Holding(IEnumerable<IppAttribute> attributes, bool keepsOrder)
    {
        IppAttributeCollection store = keepsOrder ? new(new WireBuffer([]), starts: [], end: 0, areMembers: false) : [];
        foreach (var attribute in attributes)
            store._table.Insert(store.Count, attribute);

        return store;
    }

    /// <inheritdoc cref="AttributeTable.Lend"/>
    internal AttributeTable Lend() => _table.Lend();

    /// <summary>A store with the same attributes. Nested collections are shared.</summary>
    internal IppAttributeCollection Copy() => new(this);

    /// <summary>A store that keeps the same order, with each attribute mapped. Repeated names stay.</summary>
    internal IppAttributeCollection Map(Func<IppAttribute, IppAttribute> map)
    {
        var mapped = Holding(this.Select(map), KeepsOrder);
        mapped._leading = _leading;
        mapped._shape = _shape;
        return mapped;
    }

    /// <summary>
    /// Keeps a view and takes on its shape. The first view and the first shape stay. A mere read gets here, so nothing
    /// is moved.
    /// </summary>
    internal void AdoptView(object view, Shape shape)
    {
        Interlocked.CompareExchange(ref _cachedView, view, null);
        AdoptShape(shape);
    }

    /// <summary>Keeps these names first from now on. Received attributes stay as they came.</summary>
    internal void LeadWith(string[] leading)
    {
        _leading = leading;
        PutInOrder();
    }

    /// <summary>Moves the leading names to the front, unless the attributes were received.</summary>
    internal void PutInOrder()
    {
        if (_leading is null || _table.WasReceived)
            return;

        for (var i = 1; i < Count; i++)
        {
            var name = _table.AttributeAt(i).Name;
            var position = PositionFor(name, i);
            if (position != i)
                _table.MoveForward(from: i, to: position);
        }
    }

    /// <summary>Reads a first value without making an object for its attribute, unless it is a collection.</summary>
    internal bool TryGetFirst(string name, out IppValue value)
    {
        var index = _table.IndexOf(name);
        if (index == AttributeTable.NotFound)
        {
            value = default;
            return false;
        }

        return _table.TryGetFirstValue(index, name, out value);
    }

    /// <summary>An attribute's received bytes, if they are still right and are in this charset; else nothing.</summary>
    internal ReadOnlySpan<byte> ReceivedBytes(int index, Charset charset) => _table.ReceivedBytes(index, charset);

    /// <summary>Adds an attribute, or replaces the one of its name.</summary>
    internal void Put(IppAttribute attribute)
    {
        AnnounceChange();
        PassShapeToMembers(attribute);
        var wasReplaced = _table.TryReplace(attribute);
        if (!wasReplaced)
            _table.Insert(PositionFor(attribute.Name, Count), attribute);
    }

    /// <summary>An attribute of an earlier state of the store, or its replacement. Null if it was removed.</summary>
    private IppAttribute? WhatBecameOf(ref AttributeTable earlier, int index)
    {
        var attribute = earlier.AttributeAt(index);
        var isFirstOfName = earlier.IndexOf(attribute.Name) == index;
        if (isFirstOfName)
            return this[attribute.Name];

        return _table.Holds(attribute) ? attribute : null;
    }

    private void AnnounceChange()
    {
        var listener = BeforeFirstChange;
        BeforeFirstChange = null;
        listener?.Invoke();
    }

    private void AdoptShape(Shape shape)
    {
        if (_shape is not null)
            return;

        _shape = shape;
        _leading ??= shape.Leading;
    }

    // A collection that was built without a view still has to have its members in the required order.
    private void PassShapeToMembers(IppAttribute attribute)
    {
        var wasReceived = attribute.Wire is not null;
        if (_shape is null || wasReceived)
            return;

        foreach (var value in attribute.ValueArray)
        {
            var members = value.AsCollection();
            if (members is null)
                continue;

            if (members._shape is null && _shape.Find(attribute.Name)?.Members is { } memberShape)
                members.AdoptShape(memberShape);

            members.PutInOrder();
        }
    }

    /// <summary>
    /// Where a name belongs among the first <paramref name="count"/> attributes. A leading name goes after the leading
    /// names that come before it, and any other name goes last.
    /// </summary>
    private int PositionFor(string name, int count)
    {
        if (_leading is null)
            return count;

        var rank = Array.IndexOf(_leading, name);
        if (rank < 0)
            return count;

        for (var position = 0; position < count; position++)
        {
            var other = _table.AttributeAt(position).Name;
            var otherComesFirst = Array.IndexOf(_leading, other, startIndex: 0, count: rank) >= 0;
            if (!otherComesFirst)
                return position;
        }

        return count;
    }
}
