using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation.Screening;

/// <summary>A message, group or collection as the screen sees it: a container that can be filled again.</summary>
internal sealed class Place
{
    private const int FirstCapacity = 8;
    private const int ShortestSearched = 16;

    private Entry[] _entries = [];
    private byte[] _fingerprints = [];

    /// <summary>Null for a message.</summary>
    public IppAttributeCollection? Store { get; private set; }

    /// <summary>Null for a collection that is not registered.</summary>
    public ShapePlan? Plan { get; private set; }

    /// <summary>The attribute of which this is a value.</summary>
    public Entry? Holder { get; private set; }

    public Place? Parent => Holder?.Owner;

    /// <summary>The holder's next collection or group.</summary>
    public Place? Next { get; set; }

    public Side Side { get; private set; }

    public bool ListsChanges { get; private set; }

    /// <summary>Whether the members may certainly list several values.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>The shape of the group that this collection amends, if it does.</summary>
    public Shape? Amended => Plan?.Shape is { Kind: ShapeKind.Collection } shape ? shape.Base : null;

    public int Count { get; private set; }

    public Entry this[int index] => _entries[index];

    public void StartAsRoot(IppAttributeCollection? store, ShapePlan? plan, Side side)
    {
        Store = store;
        Plan = plan;
        Side = side;
        Holder = null;
        Next = null;
        ListsChanges = false;
        IsOpen = false;
    }

    /// <summary>Follows <c>Container.Enter</c>.</summary>
    public void StartWithin(Entry holder, IppAttributeCollection store)
    {
        var parent = holder.Owner;
        StartAsRoot(store, holder.Plan?.Members, parent.Side);
        Holder = holder;
        IsOpen = parent.IsOpen || parent.IsOn(holder.Plan?.OpenOn ?? Side.None);

        var isInRequest = parent.Store is null && parent.Side == Side.Request;
        if (!isInRequest)
            return;

        var isDescription = Plan?.Shape.Side == Side.Description;
        if (isDescription && Plan?.Shape.Base is null)
            Side = Side.Description;

        ListsChanges = isDescription || parent.IsOn(holder.Plan?.AmendsOn ?? Side.None);
    }

    public bool IsOn(Side sides) => (sides & Side) != Side.None;

    public Rule[] RulesOfEitherSide(RuleKind kind) => Plan?.Index.Of(kind) ?? [];

    public Entry Add(string name, IppValue[] values)
    {
        if (Count == _entries.Length)
            Grow();

        var fingerprint = FingerprintOf(name);
        var entry = _entries[Count];
        entry.Name = name;
        entry.Values = values;
        entry.Plan = Plan?.Find(name, fingerprint);
        entry.FirstChild = null;
        _fingerprints[Count] = fingerprint;
        Count++;
        return entry;
    }

    /// <summary>The first attribute of a name.</summary>
    public Entry? Find(string name)
    {
        var wanted = FingerprintOf(name);
        var fingerprints = _fingerprints;

        // In a long group, a vectorized search finds the first candidate.
        var first = Count < ShortestSearched ? 0 : Array.IndexOf(fingerprints, wanted, 0, Count);
        if (first < 0)
            return null;

        for (var i = first; i < Count; i++)
        {
            if (fingerprints[i] == wanted && _entries[i].Name == name)
                return _entries[i];
        }

        return null;
    }

    /// <summary>Lets go of the caller's values, which may be large or secret.</summary>
    public void Clear()
    {
        for (var i = 0; i < Count; i++)
            _entries[i].Values = [];

        Count = 0;
        Store = null;
    }

    private static byte FingerprintOf(string name) => name.Length == 0 ? default : ReceivedName.FingerprintOf(name);

    private void Grow()
    {
        var capacity = Math.Max(FirstCapacity, Count * 2);
        Array.Resize(ref _entries, capacity);
        Array.Resize(ref _fingerprints, capacity);
        for (var i = Count; i < capacity; i++)
            _entries[i] = new Entry(this);
    }
}
