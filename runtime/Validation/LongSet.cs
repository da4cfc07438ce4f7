using System.Collections;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Validation;

/// <summary>
/// Shows a long set to the evaluator. A value's description is many times as large as its bytes, so it is made when it
/// is asked for, and not kept.
/// </summary>
internal sealed class LongSet : IReadOnlyList<KnownValue>
{
    public const int Shortest = 4096;

    private readonly IppValue[] _values;

    // These are kept, as each holds the index of its members.
    private readonly Dictionary<int, KnownValue> _collections = [];

    public LongSet(IppValue[] values, Func<IppValue, KnownValue> describeCollection)
    {
        _values = values;
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i].AsCollection() is not null)
                _collections.Add(i, describeCollection(values[i]));
        }
    }

    public int Count => _values.Length;

    public KnownValue this[int index] =>
        _collections.TryGetValue(index, out var collection) ? collection : StoredValues.Describe(_values[index]);

    public IEnumerator<KnownValue> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
