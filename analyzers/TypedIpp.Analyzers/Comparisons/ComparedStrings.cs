using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Comparisons;

/// <summary>Checks the spelling of the constant strings that are compared with a keyword.</summary>
internal sealed class ComparedStrings(ModelIndex index)
{
    private const int DeepestRecursion = 100;

    private readonly KeywordAttributes _attributes = new(index);
    private readonly ComparisonFinder _comparisons = new(index);
    private readonly KeywordOrigins _origins = new(index);

    public IReadOnlyList<Finding> Check(IOperation block)
    {
        List<Finding>? findings = null;
        Visit(block, depth: 0, ref findings);
        return findings ?? (IReadOnlyList<Finding>)[];
    }

    private static string? ConstantTextOf(IOperation operation) =>
        operation.Type.IsString() ? operation.ConstantValue.Value as string : null;

    private static Finding? CheckSpelling(LocatedAttribute attribute, string text)
    {
        // The grammar is not checked, and a retired keyword is fine: a printer may send either.
        var finding = KeywordChecks.Check(attribute, new KnownValue(Kind.Keyword) { Text = text });
        return finding?.Fault == Fault.Misspelt ? finding : null;
    }

    // This runs on all code, so it recurses, which allocates nothing.
    private void Visit(IOperation operation, int depth, ref List<Finding>? findings)
    {
        if (ConstantTextOf(operation) is not null)
        {
            CheckConstant(operation, ref findings);
            return;
        }

        // A long chain of operators would overflow the stack.
        if (depth == DeepestRecursion)
        {
            foreach (var descendant in operation.Descendants())
                CheckConstant(descendant, ref findings);
            return;
        }

        foreach (var child in operation.ChildOperations)
            Visit(child, depth + 1, ref findings);
    }

    private void CheckConstant(IOperation operation, ref List<Finding>? findings)
    {
        if (FindMisspelling(operation) is not { } finding)
            return;

        findings ??= [];
        findings.Add(finding);
    }

    private Finding? FindMisspelling(IOperation constant)
    {
        if (ConstantTextOf(constant) is not { } text)
            return null;
        if (_comparisons.Find(constant) is not { } comparison)
            return null;
        if (_origins.Find(comparison.Other) is not { } keyword)
            return null;
        if (_attributes.Of(keyword) is not { } attribute)
            return null;
        if (CheckSpelling(attribute, text) is not { } finding)
            return null;

        var differsOnlyInCase = text.Equals(finding.Suggestion, StringComparison.OrdinalIgnoreCase);
        if (differsOnlyInCase && comparison.MayIgnoreCase)
            return null;
        return finding with { Origin = new Site(constant.Syntax, constant.Syntax) };
    }
}
