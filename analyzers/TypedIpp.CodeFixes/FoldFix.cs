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

    private protected override IEnumerable<Offer> Offers(Finding finding)
    {
        if (finding[FixKeys.Fold]?.Split(',') is not [var plain, var collection, var member])
            return [];

        AssignmentExpressionSyntax? Party(string property) =>
            finding
                .Parties.OfType<AssignmentExpressionSyntax>()
                .FirstOrDefault(party =>
                    Edits.PropertyOf(party)?.Identifier.Text == property && Edits.StandsAlone(party)
                );

        return
            Party(plain) is { } source
            && Party(collection) is { } target
            && Fold(finding.Text, source, target, $"{member} = {source.Right}") is { } changes
            ? [new Offer($"Fold {plain} into {collection}.{member}", nameof(FoldFix), changes)]
            : [];
    }

    private static TextChange[]? Fold(
        SourceText text,
        AssignmentExpressionSyntax source,
        AssignmentExpressionSyntax target,
        string assignment
    )
    {
        // An object that comes from a variable may be in use elsewhere too.
        if (target.Right is not BaseObjectCreationExpressionSyntax creation)
            return null;

        // The value may move only where it is evaluated under the same conditions.
        var isLater = source.Parent is ExpressionStatementSyntax && source.SpanStart > target.Span.End;
        if (isLater && BlockOf(target)?.Span.Contains(source.Span) == true)
        {
            return
            [
                new(
                    TextSpan.FromBounds(Edits.PropertyOf(source)!.SpanStart, source.Span.End),
                    $"{Edits.PropertyOf(target)}.{assignment}"
                ),
            ];
        }

        if (BlockOf(source) != BlockOf(target))
            return null;

        TextChange[] added = creation.Initializer switch
        {
            null => [Edits.Insert(creation.Span.End, $" {{ {assignment} }}")],
            { Expressions: [.., var last] } => Edits.AddBeside(text, last, assignment, before: false),
            var empty =>
            [
                Edits.Insert(
                    empty.OpenBraceToken.Span.End,
                    $" {assignment}{(empty.OpenBraceToken.HasTrailingTrivia ? "" : " ")}"
                ),
            ],
        };
        return [.. added, Edits.Remove(text, source, moved: source.Right.Span)];
    }

    private static SyntaxNode? BlockOf(SyntaxNode node) =>
        node.FirstAncestorOrSelf<StatementSyntax>()?.Parent is var parent && parent is GlobalStatementSyntax
            ? parent.Parent
            : parent;
}
