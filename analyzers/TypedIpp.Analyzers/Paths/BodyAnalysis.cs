using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Paths;

/// <summary>
/// Finds the faults of one body, and of the lambdas and local functions in it. The <see cref="Survey"/> learns what is
/// certain on entry to each node. Then the <see cref="Walker"/> follows the paths onward from each node that touches an
/// object. So a fault is reported only if some statement cannot run without leading to it.
/// </summary>
/// <remarks>
/// Two separate conditions may well exclude each other, and are never taken to hold together. <c>Media</c> and
/// <c>MediaCol</c> may not both be set, but this is not reported:
/// <code>
/// if (byName) job.Media = name;
/// if (bySize) job.MediaCol = size;
/// </code>
/// It is reported if either assignment is unconditional.
/// </remarks>
internal static class BodyAnalysis
{
    public static FindingSet Run(
        IOperation body,
        ControlFlowGraph bodyGraph,
        ModelIndex index,
        PrinterProfiles printers,
        CancellationToken cancellation
    )
    {
        var findings = FindingSet.Empty;
        var closures = new Closures(body, index);

        // The list grows while it is read.
        List<ControlFlowGraph> functions = [bodyGraph];
        for (var i = 0; i < functions.Count; i++)
        {
            var function = functions[i];
            if (FlowGraph.Build(function) is { } graph)
            {
                var stepper = new Stepper(graph, index, printers, closures, cancellation);
                var found = Analyze(graph, stepper);
                findings = findings.Union(found);
            }

            if (closures.HasFunctions)
                functions.AddRange(FunctionsIn(function, cancellation));
        }

        return findings;
    }

    private static FindingSet Analyze(FlowGraph graph, Stepper stepper)
    {
        var worklist = new Worklist(graph.Nodes.Length);
        var survey = new Survey(graph, stepper, worklist);
        var isSurveyComplete = survey.Run();
        if (!isSurveyComplete)
            return FindingSet.Empty;

        var walker = new Walker(graph, survey, stepper, worklist);
        return walker.WalkFromEachNode();
    }

    private static IEnumerable<ControlFlowGraph> FunctionsIn(ControlFlowGraph graph, CancellationToken cancellation)
    {
        foreach (var block in graph.Blocks)
        {
            foreach (var lambda in LambdasIn(block))
                yield return graph.GetAnonymousFunctionControlFlowGraph(lambda, cancellation);
        }

        foreach (var function in graph.LocalFunctions)
            yield return graph.GetLocalFunctionControlFlowGraph(function, cancellation);
    }

    private static IEnumerable<IFlowAnonymousFunctionOperation> LambdasIn(BasicBlock block) =>
        block
            .Operations.Append(block.BranchValue)
            .SelectMany(operation => operation.DescendantsAndSelf())
            .OfType<IFlowAnonymousFunctionOperation>();
}
