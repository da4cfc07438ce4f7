using System.Collections;
using System.Collections.Immutable;

namespace TypedIpp.Analyzers.Flow;

/// <summary>
/// An immutable dictionary that is an array while it is small, as nearly all are here: an ImmutableDictionary
/// is many times slower to walk. A change that changes nothing returns the map itself.
/// </summary>
internal sealed class Map<TKey, TValue> : IEnumerable<KeyValuePair<TKey, TValue>>
    where TKey : notnull
    where TValue : class
{
    public static readonly Map<TKey, TValue> Empty = new([], null);

    private const int LargestArray = 24;

    private readonly ImmutableDictionary<TKey, TValue>? _large;
    private KeyValuePair<TKey, TValue>[]? _entries;

    private Map(KeyValuePair<TKey, TValue>[]? entries, ImmutableDictionary<TKey, TValue>? large) =>
        (_entries, _large) = (entries, large);

    public KeyValuePair<TKey, TValue>[] Entries => _entries ??= [.. _large!];

    public int Count => _large?.Count ?? _entries!.Length;

    public bool IsEmpty => Count == 0;

    public TValue? Find(TKey key) =>
        _large is not null ? _large.GetValueOrDefault(key)
        : IndexOf(key) is >= 0 and var index ? _entries![index].Value
        : null;

    /// <summary>The keys that either of two maps has.</summary>
    public List<TKey> KeysWith(Map<TKey, TValue> other)
    {
        var keys = new List<TKey>(Count + other.Count);
        foreach (var entry in Entries)
            keys.Add(entry.Key);
        foreach (var entry in other.Entries)
        {
            if (Find(entry.Key) is null)
                keys.Add(entry.Key);
        }

        return keys;
    }

    public Map<TKey, TValue> SetItem(TKey key, TValue value)
    {
        if (_large is not null)
            return _large.SetItem(key, value) is var large && large == _large ? this : new(null, large);

        var index = IndexOf(key) is >= 0 and var found ? found : Count;
        if (index < Count && value.Equals(Entries[index].Value))
            return this;
        if (index == LargestArray)
            return new(null, ImmutableDictionary.CreateRange(Entries).Add(key, value));

        var entries = new KeyValuePair<TKey, TValue>[Math.Max(Count, index + 1)];
        Array.Copy(Entries, entries, Count);
        entries[index] = new(key, value);
        return new(entries, null);
    }

    public Map<TKey, TValue> SetItems(IEnumerable<KeyValuePair<TKey, TValue>> entries) =>
        entries.Aggregate(this, (map, entry) => map.SetItem(entry.Key, entry.Value));

    public Map<TKey, TValue> Remove(TKey key)
    {
        if (_large is not null)
        {
            return !_large.ContainsKey(key) ? this
                : Count > LargestArray ? new(null, _large.Remove(key))
                : new Map<TKey, TValue>(Entries, null).Remove(key);
        }

        return IndexOf(key) is not (>= 0 and var index) ? this
            : Count == 1 ? Empty
            : new(Entries.WithoutAt(index), null);
    }

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() =>
        ((IEnumerable<KeyValuePair<TKey, TValue>>)Entries).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int IndexOf(TKey key)
    {
        for (var i = 0; i < _entries!.Length; i++)
        {
            if (ReferenceEquals(key, _entries[i].Key) || key.Equals(_entries[i].Key))
                return i;
        }

        return -1;
    }
}
