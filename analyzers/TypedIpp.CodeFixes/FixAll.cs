using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using TypedIpp.CodeFixes.Editing;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes;

/// <summary>
/// Applies a fix wherever it can. Roslyn's batch fixer does not: it drops edits that overlap, and applies only those
/// with the key of one action, which <c>dotnet format</c> takes from the first diagnostic even if that has none.
/// </summary>
internal sealed class FixAll(TextFix fix) : FixAllProvider
{
    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        var title = "Fix all " + string.Join(", ", fixAllContext.DiagnosticIds);
        var action = CodeAction.Create(title, cancellation => FixScopeAsync(fixAllContext, cancellation));
        return Task.FromResult<CodeAction?>(action);
    }

    private static Task<ImmutableArray<Diagnostic>> DiagnosticsAsync(FixAllContext context, Project project)
    {
        if (context is { Scope: FixAllScope.Document, Document: { } document })
            return context.GetDocumentDiagnosticsAsync(document);
        return context.GetAllDiagnosticsAsync(project);
    }

    private async Task<Solution> FixScopeAsync(FixAllContext context, CancellationToken cancellation)
    {
        var solution = context.Solution;
        var projects = context.Scope == FixAllScope.Solution ? solution.Projects : [context.Project];
        foreach (var project in projects.Where(project => project.Language == LanguageNames.CSharp))
        {
            var diagnostics = await DiagnosticsAsync(context, project).ConfigureAwait(false);
            if (diagnostics.IsEmpty)
                continue;

            var compilation = await project.GetCompilationAsync(cancellation).ConfigureAwait(false);
            foreach (var changed in FixProject(project, compilation!, diagnostics, cancellation))
                solution = solution.WithDocumentText(changed.Value, changed.Key.GetText(cancellation));
        }

        return solution;
    }

    /// <summary>Returns the new trees, each with its document.</summary>
    private IEnumerable<KeyValuePair<SyntaxTree, DocumentId>> FixProject(
        Project project,
        Compilation original,
        ImmutableArray<Diagnostic> diagnostics,
        CancellationToken cancellation
    )
    {
        var documents = new Dictionary<SyntaxTree, DocumentId>();
        foreach (var tree in original.SyntaxTrees)
        {
            if (FixContext.DocumentOf(tree, project) is { } id)
                documents.Add(tree, id);
        }

        var compilation = original;
        var inOrder = diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start);
        var waiting = inOrder.Select(diagnostic => Report.Of(diagnostic, original)).ToList();
        while (waiting.Count > 0)
        {
            var context = new FixContext(compilation, documents.ContainsKey, cancellation);
            var postponed = new List<Report>();
            var revision = new Revision(compilation, EditsOfRound(waiting, context, postponed));

            compilation = revision.Compilation;
            documents = documents.ToDictionary(entry => revision.Follow(entry.Key), entry => entry.Value);
            waiting = postponed.ConvertAll(report => report.After(revision));
        }

        return documents.Where(entry => !original.ContainsSyntaxTree(entry.Key));
    }

    /// <summary>
    /// A round edits each member once. The other reports wait, and are then judged on the edited code: two edits that
    /// are each safe may not be so together.
    /// </summary>
    private List<Edit> EditsOfRound(List<Report> reports, FixContext context, List<Report> postponed)
    {
        var edits = new List<Edit>();
        var edited = new HashSet<SyntaxNode>();
        foreach (var report in reports)
        {
            context.Code.Cancellation.ThrowIfCancellationRequested();
            if (Report.NodeAt(report.Place) is { } node && edited.Contains(Structure.MemberAround(node)))
            {
                postponed.Add(report);
                continue;
            }

            var offer = fix.CheckedOffers(report, context).FirstOrDefault();
            if (offer is null)
                continue;

            var members = OfferCheck.MembersTouchedBy(offer).ToArray();
            if (edited.Overlaps(members))
            {
                postponed.Add(report);
                continue;
            }

            edited.UnionWith(members);
            edits.AddRange(offer.Edits);
        }

        return edits;
    }
}
