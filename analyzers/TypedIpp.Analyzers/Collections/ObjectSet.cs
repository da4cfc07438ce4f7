using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Collections;

/// <summary>
/// A growing set of objects, in the order in which they were added. An object's id is the operation that made it.
/// The set hashes only once it is large.
/// </summary>
internal sealed class ObjectSet
{
    private const int LargestList = 16;

    private readonly List<IOperation> _inOrder = [];
    private HashSet<IOperation>? _hashed;

    public ObjectSet() { }

    public ObjectSet(IOperation only) => Add(only);

    public int Count => _inOrder.Count;

    public IOperation this[int index] => _inOrder[index];

    public bool Contains(IOperation id) => _hashed?.Contains(id) ?? _inOrder.Contains(id);

    public bool ContainsAny(IOperation[] ids)
    {
        foreach (var id in ids)
        {
            if (Contains(id))
                return true;
        }

        return false;
    }

    public void Add(IOperation id)
    {
        if (Contains(id))
            return;

        _inOrder.Add(id);
        if (_inOrder.Count > LargestList)
        {
            _hashed ??= [.. _inOrder];
            _hashed.Add(id);
        }
    }

    public IOperation[] ToArray() => _inOrder.ToArray();
}
