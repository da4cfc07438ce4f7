using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes;

/// <summary>One offer in the light bulb. Offers with one key are applied together by Fix All.</summary>
internal sealed record Offer(string Title, string Key, IReadOnlyList<TextChange> Changes);

/// <summary>A diagnostic in its document.</summary>
internal sealed record Finding(Diagnostic Diagnostic, SyntaxNode Root, SourceText Text)
{
    public SyntaxNode Node => NodeAt(Diagnostic.Location.SourceSpan);

    /// <summary>The offender and the other party.</summary>
    public IEnumerable<SyntaxNode> Parties =>
        Diagnostic
            .AdditionalLocations.Where(location => location.SourceTree == Diagnostic.Location.SourceTree)
            .Select(location => NodeAt(location.SourceSpan))
            .Prepend(Node);

    public string? this[string key] => Diagnostic.Properties.TryGetValue(key, out var value) ? value : null;

    public SyntaxNode NodeAt(TextSpan span) => Root.FindNode(span, getInnermostNodeForTie: true);
}

/// <summary>The base of our fixes. They edit text rather than trees, so that comments and layout stay exactly as they were.</summary>
public abstract class TextFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var document = context.Document;
        if (await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false) is not { } root)
            return;

        var text = await document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var offer in Offers(new Finding(diagnostic, root, text)))
            {
                var changes = offer.Changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End);
                context.RegisterCodeFix(
                    CodeAction.Create(
                        offer.Title,
                        _ => Task.FromResult(document.WithText(text.WithChanges(changes))),
                        offer.Key
                    ),
                    diagnostic
                );
            }
        }
    }

    private protected abstract IEnumerable<Offer> Offers(Finding finding);
}
