using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using TypedIpp.CodeFixes.Editing;

namespace TypedIpp.CodeFixes;

/// <summary>
/// The base of our fixes. They edit text rather than trees, so that comments and layout stay exactly as they were.
/// </summary>
public abstract class TextFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => new FixAll(this);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        var compilation = await project.GetCompilationAsync(context.CancellationToken).ConfigureAwait(false);
        if (compilation is null)
            return;

        bool IsEditable(SyntaxTree tree) => FixContext.DocumentOf(tree, project) is not null;

        var fixContext = new FixContext(compilation, IsEditable, context.CancellationToken);
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var offer in CheckedOffers(Report.Of(diagnostic, compilation), fixContext))
                context.RegisterCodeFix(ToAction(offer, project, compilation), diagnostic);
        }
    }

    internal IEnumerable<Offer> CheckedOffers(Report report, FixContext context)
    {
        if (!FixableDiagnosticIds.Contains(report.Id) || report.Place is not { SourceTree: { } tree } place)
            return [];
        if (!context.IsEditable(tree) || GeneratedCode.IsAt(tree, place.SourceSpan.Start))
            return [];
        return Offers(report, context).Where(offer => OfferCheck.Passes(offer, context));
    }

    /// <summary>The edits that keep the program's meaning. Those that would not compile are dropped later.</summary>
    private protected abstract IEnumerable<Offer> Offers(Report report, FixContext context);

    private static CodeAction ToAction(Offer offer, Project project, Compilation compilation)
    {
        Task<Solution> Apply(CancellationToken cancellation)
        {
            var revision = new Revision(compilation, offer.Edits);
            var solution = project.Solution;
            foreach (var tree in offer.Edits.Select(edit => edit.Tree).Distinct())
            {
                var text = revision.Follow(tree).GetText(cancellation);
                solution = solution.WithDocumentText(FixContext.DocumentOf(tree, project)!, text);
            }

            return Task.FromResult(solution);
        }

        return CodeAction.Create(offer.Title, Apply, equivalenceKey: offer.Title);
    }
}
