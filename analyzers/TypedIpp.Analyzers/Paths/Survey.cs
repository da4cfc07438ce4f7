using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Paths;

/// <summary>
/// The first pass over a graph. It follows all paths at once, until it knows what is certain on entry to each node,
/// whichever path leads there. It carries no findings from node to node.
/// </summary>
internal sealed class Survey(FlowGraph graph, Stepper stepper, Worklist worklist)
{
    private const int MostVisitsPerNode = 200;

    // By node index.
    private readonly Step?[] _lastSteps = new Step?[graph.Nodes.Length];

    /// <summary>
    /// Returns false if the states keep changing for too long. Nothing is certain then, but no finding is worth a build
    /// that hangs.
    /// </summary>
    public bool Run()
    {
        Action<Node, State> enterHandler = Arrive;
        var mostSteps = MostVisitsPerNode * graph.Nodes.Length;

        Arrive(graph.Entry, State.Initial);
        for (var steps = 0; worklist.HasNext; steps++)
        {
            if (steps > mostSteps)
                return false;

            var node = worklist.TakeNext();
            var step = stepper.RunWithOwnFocus(node, worklist.GetEntryState(node), enterHandler);
            _lastSteps[node.Index] = step;
            foreach (var exit in step.Exits)
            {
                if (exit.Next is not null)
                    Arrive(exit.Next, exit.State);
            }
        }

        return true;
    }

    /// <summary>The run of a node that started from what is certain there. Null if no path reaches the node.</summary>
    public Step? StepAt(Node node) => _lastSteps[node.Index];

    private void Arrive(Node node, State state) => worklist.Arrive(node, state.WithoutFindings());
}
