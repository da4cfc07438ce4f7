using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes;

/// <summary>
/// The base of our fixes. They edit text rather than trees, so that comments and layout stay exactly as they were.
/// </summary>
public abstract class TextFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var document = context.Document;
        var root = await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (root is null)
            return;

        var text = await document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var reported = new DiagnosticInDocument(diagnostic, root, text);
            foreach (var offer in Offers(reported))
                context.RegisterCodeFix(ToAction(offer, document, text), diagnostic);
        }
    }

    private protected abstract IEnumerable<Offer> Offers(DiagnosticInDocument reported);

    private static CodeAction ToAction(Offer offer, Document document, SourceText text)
    {
        Task<Document> Apply(CancellationToken cancellation)
        {
            var changes = offer.Changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End);
            var changedText = text.WithChanges(changes);
            return Task.FromResult(document.WithText(changedText));
        }

        return CodeAction.Create(offer.Title, Apply, offer.Key);
    }
}
