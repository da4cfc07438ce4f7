using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Paths;

/// <summary>
/// Keeps each node's entry state, and the nodes that have to be run because that state has changed. One worklist serves
/// the survey and then all the walks of a graph, in turn.
/// </summary>
internal sealed class Worklist(int nodeCount)
{
    // By node index.
    private readonly State?[] _entryStates = new State?[nodeCount];

    // The nodes that have an entry state, so that a restart need not clear the whole array.
    private readonly List<Node> _reached = [];

    // Sorted by falling index, so that the earliest node is taken from the end.
    private readonly List<Node> _pending = [];

    // By node index. A later walk often brings a node the very same two states as an earlier one did. If it also gets
    // the very same result, the step that was run from that result can be used again.
    private readonly JoinedStates?[] _lastJoins = new JoinedStates?[nodeCount];

    public bool HasNext => _pending.Count > 0;

    /// <summary>Returns null for a node that no path has reached yet.</summary>
    public State? FindEntryState(Node node) => _entryStates[node.Index];

    /// <summary>The entry state of a node that has been reached.</summary>
    public State GetEntryState(Node node) => _entryStates[node.Index]!;

    public void Restart()
    {
        foreach (var node in _reached)
            _entryStates[node.Index] = null;

        _reached.Clear();
        _pending.Clear();
    }

    /// <summary>Notes that a path reaches a node. The node is run again only if its entry state changes.</summary>
    public void Arrive(Node node, State state)
    {
        if (FindEntryState(node) is { } existing)
        {
            state = Join(node, existing, state);
            if (ReferenceEquals(state, existing))
                return;
        }
        else
        {
            _reached.Add(node);
        }

        _entryStates[node.Index] = state;
        Schedule(node);
    }

    /// <summary>Takes the earliest node that has to be run.</summary>
    public Node TakeNext()
    {
        var last = _pending.Count - 1;
        var node = _pending[last];
        _pending.RemoveAt(last);
        return node;
    }

    private void Schedule(Node node)
    {
        var position = _pending.Count;
        while (position > 0 && _pending[position - 1].Index < node.Index)
            position--;

        var isAlreadyPending = position > 0 && _pending[position - 1] == node;
        if (!isAlreadyPending)
            _pending.Insert(position, node);
    }

    private State Join(Node node, State existing, State arriving)
    {
        var last = _lastJoins[node.Index];
        if (last is not null && last.IsOf(existing, arriving))
            return last.Result;

        var result = existing.Join(arriving);
        _lastJoins[node.Index] = new JoinedStates(existing, arriving, result);
        return result;
    }

    private sealed record JoinedStates(State Existing, State Arriving, State Result)
    {
        public bool IsOf(State existing, State arriving) =>
            ReferenceEquals(Existing, existing) && ReferenceEquals(Arriving, arriving);
    }
}
