namespace TypedIpp.Analyzers.Flow;

/// <summary>A worklist that runs until no node's entry state changes. One serves all the walks of a graph, in turn.</summary>
internal sealed class Walk(int nodes)
{
    private readonly State?[] _states = new State?[nodes];
    private readonly List<Node> _reached = [];

    // The earliest node is last.
    private readonly List<Node> _pending = [];

    // A later walk often brings a node the very states that an earlier one did. With the very same result, its step can be used again.
    private readonly Joining?[] _lastJoins = new Joining?[nodes];

    public State? Find(Node node) => _states[node.Rank];

    public void Restart()
    {
        foreach (var node in _reached)
            _states[node.Rank] = null;
        _reached.Clear();
        _pending.Clear();
    }

    public void Arrive(Node node, State state)
    {
        var known = Find(node);
        if (known is null)
            _reached.Add(node);
        else if (ReferenceEquals(state = Join(node, known, state), known))
            return;

        _states[node.Rank] = state;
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

    private State Join(Node node, State known, State arriving) =>
        _lastJoins[node.Rank] is { } last
        && ReferenceEquals(last.Known, known)
        && ReferenceEquals(last.Arriving, arriving)
            ? last.Result
            : (_lastJoins[node.Rank] = new Joining(known, arriving, known.Join(arriving))).Result;

    private sealed record Joining(State Known, State Arriving, State Result);
}
