using System.Collections.Immutable;

namespace TypedIpp.Analyzers.Collections;

/// <summary>
/// An immutable dictionary that is an array while it is small, as nearly all are here: an ImmutableDictionary
/// is many times slower to enumerate. A change that changes nothing returns the map itself.
/// </summary>
internal sealed class Map<TKey, TValue>
    where TKey : notnull
    where TValue : class
{
    public static readonly Map<TKey, TValue> Empty = new(Array.Empty<KeyValuePair<TKey, TValue>>());

    private const int LargestArray = 24;

    // Null while the map is small.
    private readonly ImmutableDictionary<TKey, TValue>? _dictionary;

    // A large map fills this when it is first enumerated.
    private KeyValuePair<TKey, TValue>[]? _entries;

    private Map(KeyValuePair<TKey, TValue>[] entries) => _entries = entries;

    private Map(ImmutableDictionary<TKey, TValue> dictionary) => _dictionary = dictionary;

    public KeyValuePair<TKey, TValue>[] Entries => _entries ??= [.. _dictionary!];

    public int Count => _dictionary?.Count ?? Entries.Length;

    public bool IsEmpty => Count == 0;

    public bool ContainsKey(TKey key) => Find(key) is not null;

    public TValue? Find(TKey key)
    {
        if (_dictionary is not null)
            return _dictionary.GetValueOrDefault(key);

        var index = IndexOf(key);
        return index < 0 ? null : Entries[index].Value;
    }

    /// <summary>The keys of this map, then those that only the other one has.</summary>
    public List<TKey> KeysOfEither(Map<TKey, TValue> other)
    {
        var keys = new List<TKey>(Count + other.Count);
        foreach (var entry in Entries)
            keys.Add(entry.Key);

        foreach (var entry in other.Entries)
        {
            if (!ContainsKey(entry.Key))
                keys.Add(entry.Key);
        }

        return keys;
    }

    public Map<TKey, TValue> SetItem(TKey key, TValue value)
    {
        if (_dictionary is not null)
        {
            var changed = _dictionary.SetItem(key, value);
            return changed == _dictionary ? this : new(changed);
        }

        var index = IndexOf(key);
        if (index < 0)
            return AddToArray(key, value);
        if (value.Equals(Entries[index].Value))
            return this;

        var entries = CopyEntries(length: Count);
        entries[index] = new(key, value);
        return new(entries);
    }

    public Map<TKey, TValue> SetItems(Map<TKey, TValue> other)
    {
        var result = this;
        foreach (var entry in other.Entries)
            result = result.SetItem(entry.Key, entry.Value);
        return result;
    }

    public Map<TKey, TValue> Remove(TKey key)
    {
        if (_dictionary is null)
            return RemoveFromArray(key);
        if (!_dictionary.ContainsKey(key))
            return this;
        if (Count > LargestArray)
            return new(_dictionary.Remove(key));

        var small = new Map<TKey, TValue>(Entries);
        return small.RemoveFromArray(key);
    }

    private Map<TKey, TValue> AddToArray(TKey key, TValue value)
    {
        if (Count == LargestArray)
            return new(ImmutableDictionary.CreateRange(Entries).Add(key, value));

        var entries = CopyEntries(length: Count + 1);
        entries[Count] = new(key, value);
        return new(entries);
    }

    private Map<TKey, TValue> RemoveFromArray(TKey key)
    {
        var index = IndexOf(key);
        if (index < 0)
            return this;
        if (Count == 1)
            return Empty;
        return new(Entries.WithoutAt(index));
    }

    private KeyValuePair<TKey, TValue>[] CopyEntries(int length)
    {
        var copy = new KeyValuePair<TKey, TValue>[length];
        Array.Copy(Entries, copy, Count);
        return copy;
    }

    private int IndexOf(TKey key)
    {
        var entries = Entries;
        for (var i = 0; i < entries.Length; i++)
        {
            var candidate = entries[i].Key;
            if (ReferenceEquals(key, candidate) || key.Equals(candidate))
                return i;
        }

        return -1;
    }
}
