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

    private protected override IEnumerable<Offer> Offers(Finding finding) =>
        from party in finding.Parties
        let name = Edits.PropertyOf(party)?.Identifier.Text ?? Edits.UntypedNameOf(party)?.Token.Text
        where name is not null && Edits.StandsAlone(party) && !IsReachedInto(party, name)
        select new Offer($"Remove {name}", $"Remove {name}", [Edits.Remove(finding.Text, party)]);

    // Without "job.MediaCol = new()", a later "job.MediaCol.MediaType = ..." would throw.
    private static bool IsReachedInto(SyntaxNode party, string property) =>
        party
            .Ancestors()
            .First(node => node is MemberDeclarationSyntax and not GlobalStatementSyntax or CompilationUnitSyntax)
            .DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .Where(later => later.SpanStart > party.Span.End)
            .SelectMany(later => later.Left.DescendantNodes().OfType<MemberAccessExpressionSyntax>())
            .Any(access => access.Name.Identifier.Text == property);
}
