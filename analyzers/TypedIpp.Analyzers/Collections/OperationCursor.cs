using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Collections;

/// <summary>
/// Visits an operation and all below it, parents first, at a fraction of the cost of <c>DescendantsAndSelf</c>.
/// </summary>
internal sealed class OperationCursor
{
    private readonly Stack<IOperation> _pending = new(capacity: 16);

    public bool HasNext => _pending.Count > 0;

    public void Start(IOperation root) => _pending.Push(root);

    public IOperation TakeNext()
    {
        var operation = _pending.Pop();
        foreach (var child in operation.ChildOperations)
            _pending.Push(child);
        return operation;
    }
}
