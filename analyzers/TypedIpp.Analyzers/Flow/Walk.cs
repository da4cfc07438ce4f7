namespace TypedIpp.Analyzers.Flow;

/// <summary>A worklist that runs until no node's entry state changes.</summary>
internal sealed class Walk
{
    private readonly Dictionary<Node, State> _states = [];

    // The earliest node is last.
    private readonly List<Node> _pending = [];

    public State? Find(Node node) => _states.TryGetValue(node, out var state) ? state : null;

    public void Arrive(Node node, State state)
    {
        var known = Find(node);
        var joined = known?.Join(state) ?? state;
        if (ReferenceEquals(joined, known))
            return;

        _states[node] = joined;
        var position = _pending.Count;
        while (position > 0 && _pending[position - 1].Rank < node.Rank)
            position--;
        if (position == 0 || _pending[position - 1] != node)
            _pending.Insert(position, node);
    }

    public Node? Next()
    {
        if (_pending.Count == 0)
            return null;

        var node = _pending[_pending.Count - 1];
        _pending.RemoveAt(_pending.Count - 1);
        return node;
    }
}
