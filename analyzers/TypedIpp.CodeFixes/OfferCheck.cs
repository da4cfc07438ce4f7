using Microsoft.CodeAnalysis;
using TypedIpp.CodeFixes.Editing;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes;

/// <summary>The checks that every offer has to pass, whichever fix made it.</summary>
internal static class OfferCheck
{
    public static bool Passes(Offer offer, FixContext context)
    {
        if (!offer.Edits.All(edit => MayMake(edit, context)))
            return false;

        var code = context.Code;
        var revision = new Revision(code.Compilation, offer.Edits);
        return MembersTouchedBy(offer).All(member => StillCompiles(member, revision, code));
    }

    public static IEnumerable<SyntaxNode> MembersTouchedBy(Offer offer)
    {
        var edited = offer.Edits.Select(edit => edit.Tree.GetRoot().FindToken(edit.Change.Span.Start).Parent!);
        return edited.Concat(offer.Dependents).Select(Structure.MemberAround).Distinct();
    }

    private static bool MayMake(Edit edit, FixContext context) =>
        context.IsEditable(edit.Tree)
        && !GeneratedCode.IsAt(edit.Tree, edit.Change.Span.Start)
        && !Structure.HasDirectives(edit.Tree, edit.Change.Span);

    /// <summary>Errors that were there before do not count, so that half-typed code keeps its fixes.</summary>
    private static bool StillCompiles(SyntaxNode member, Revision revision, Codebase code)
    {
        var tree = member.SyntaxTree;
        var newPlace = revision.Follow(Location.Create(tree, member.FullSpan));
        var newModel = revision.Compilation.GetSemanticModel(revision.Follow(tree));
        var errors = ErrorIds(newModel.GetDiagnostics(newPlace?.SourceSpan, code.Cancellation));
        if (errors.Count == 0)
            return true;

        foreach (var oldError in ErrorIds(code.ModelOf(tree).GetDiagnostics(member.FullSpan, code.Cancellation)))
            errors.Remove(oldError);
        return errors.Count == 0;
    }

    private static List<string> ErrorIds(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => found.Id)];
}
