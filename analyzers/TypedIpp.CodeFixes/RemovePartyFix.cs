using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TypedIpp.CodeFixes;

/// <summary>Removes either of two attributes that cannot go together, or one that is out of place.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RemovePartyFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds =>
        ["IPP1001", "IPP2001", "IPP1003", "IPP2003", "IPP1008", "IPP2008"];

    /// <summary>There is no Fix All: which of the two was meant has to be decided each time.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    private protected override IEnumerable<Offer> Offers(DiagnosticInDocument reported)
    {
        foreach (var node in reported.InvolvedNodes())
        {
            var name = NameWrittenBy(node);
            if (name is null || !Assignments.StandsAlone(node) || IsReachedIntoLater(node, name))
                continue;

            var title = $"Remove {name}";
            yield return new Offer(title, Key: title, [Edits.Remove(reported.Text, node)]);
        }
    }

    private static string? NameWrittenBy(SyntaxNode node)
    {
        if (Assignments.PropertyOf(node) is { } property)
            return property.Identifier.Text;
        return Assignments.UntypedNameOf(node)?.Token.Text;
    }

    /// <summary>Without <c>job.MediaCol = new()</c>, a later <c>job.MediaCol.MediaType = ...</c> would throw.</summary>
    private static bool IsReachedIntoLater(SyntaxNode node, string property)
    {
        var scope = node.Ancestors().First(IsMemberOrFile);
        foreach (var assignment in scope.DescendantNodes().OfType<AssignmentExpressionSyntax>())
        {
            if (assignment.SpanStart <= node.Span.End)
                continue;

            var accesses = assignment.Left.DescendantNodes().OfType<MemberAccessExpressionSyntax>();
            if (accesses.Any(access => access.Name.Identifier.Text == property))
                return true;
        }

        return false;
    }

    private static bool IsMemberOrFile(SyntaxNode node)
    {
        // Roslyn counts each top-level statement as a member.
        if (node is GlobalStatementSyntax)
            return false;
        return node is MemberDeclarationSyntax or CompilationUnitSyntax;
    }
}
