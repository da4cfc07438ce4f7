using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers;

namespace TypedIpp.CodeFixes;

/// <summary>Moves an attribute's value into the collection that it cannot stand beside.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class FoldFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["IPP1001", "IPP2001"];

    private protected override IEnumerable<Offer> Offers(DiagnosticInDocument reported)
    {
        var properties = reported.Hint(FixKeys.Fold)?.Split(',');
        if (properties is not [var plain, var collection, var member])
            return [];

        var source = FindAssignmentTo(plain, reported);
        var target = FindAssignmentTo(collection, reported);
        if (source is null || target is null)
            return [];

        var changes = Fold(reported.Text, source, target, $"{member} = {source.Right}");
        if (changes is null)
            return [];
        return [new Offer($"Fold {plain} into {collection}.{member}", nameof(FoldFix), changes)];
    }

    private static AssignmentExpressionSyntax? FindAssignmentTo(string property, DiagnosticInDocument reported)
    {
        foreach (var assignment in reported.InvolvedNodes().OfType<AssignmentExpressionSyntax>())
        {
            var assigned = Assignments.PropertyOf(assignment)?.Identifier.Text;
            if (assigned == property && Assignments.StandsAlone(assignment))
                return assignment;
        }

        return null;
    }

    /// <summary>Returns null where the value cannot be moved safely.</summary>
    /// <param name="text">The document.</param>
    /// <param name="source">The assignment of the plain attribute.</param>
    /// <param name="target">The assignment of the collection.</param>
    /// <param name="memberAssignment">The code that gives the value to the collection's member.</param>
    private static TextChange[]? Fold(
        SourceText text,
        AssignmentExpressionSyntax source,
        AssignmentExpressionSyntax target,
        string memberAssignment
    )
    {
        // An object that comes from a variable may be in use elsewhere too.
        if (target.Right is not BaseObjectCreationExpressionSyntax creation)
            return null;

        // A later statement stays where it is, and reaches into the collection.
        if (IsLaterStatement(source, target) && Assignments.PropertyOf(source) is { } property)
        {
            var span = TextSpan.FromBounds(property.SpanStart, source.Span.End);
            return [new TextChange(span, $"{Assignments.PropertyOf(target)}.{memberAssignment}")];
        }

        // The value may move only to where it is evaluated under the same conditions.
        if (BlockOf(source) != BlockOf(target))
            return null;

        var additions = AddToInitializer(text, creation, memberAssignment);
        var removal = Edits.Remove(text, source, moved: source.Right.Span);
        return [.. additions, removal];
    }

    /// <summary>Whether the source is a statement after the target, somewhere in the target's block.</summary>
    private static bool IsLaterStatement(SyntaxNode source, SyntaxNode target)
    {
        if (source.Parent is not ExpressionStatementSyntax || source.SpanStart <= target.Span.End)
            return false;
        return BlockOf(target) is { } block && block.Span.Contains(source.Span);
    }

    private static TextChange[] AddToInitializer(
        SourceText text,
        BaseObjectCreationExpressionSyntax creation,
        string assignment
    )
    {
        if (creation.Initializer is not { } initializer)
            return [Edits.Insert(creation.Span.End, " { " + assignment + " }")];
        if (initializer.Expressions is [.., var last])
            return Edits.AddAfter(text, last, assignment);

        var openBrace = initializer.OpenBraceToken;
        var padded = " " + assignment;
        if (!openBrace.HasTrailingTrivia)
            padded += " ";
        return [Edits.Insert(openBrace.Span.End, padded)];
    }

    /// <summary>What holds the statement that a node is in. For top-level statements, that is the file.</summary>
    private static SyntaxNode? BlockOf(SyntaxNode node)
    {
        var parent = node.FirstAncestorOrSelf<StatementSyntax>()?.Parent;
        if (parent is GlobalStatementSyntax)
            return parent.Parent;
        return parent;
    }
}
