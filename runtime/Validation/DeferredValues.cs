using System.Collections;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Validation;

/// <summary>An attribute's values, described when the first is read. Most of a screened group's never are.</summary>
internal sealed class DeferredValues(int count, Func<IReadOnlyList<KnownValue>> describe) : IReadOnlyList<KnownValue>
{
    public int Count => count;

    private IReadOnlyList<KnownValue> Described => field ??= describe();

    public KnownValue this[int index] => Described[index];

    public IEnumerator<KnownValue> GetEnumerator() => Described.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
