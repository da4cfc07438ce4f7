using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.CodeFixes;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Fixes;

/// <summary>Does with a project what an editor or <c>dotnet format</c> would.</summary>
internal static class Editor
{
    private static readonly CodeFixProvider[] Providers =
    [
        new RemovePartyFix(),
        new FoldFix(),
        new MirrorFix(),
        new ReplaceFix(),
        new SortRangesFix(),
    ];

    /// <summary>Opens a project with DEBUG defined. Its files are User0.cs, User1.cs and so on.</summary>
    public static Project Open(params string[] files) => Open(Library.Stock, files);

    public static Project Open(Library model, params string[] files)
    {
        var compilation = Analysis.Compile("", model);
        var project = new AdhocWorkspace()
            .AddProject("User", LanguageNames.CSharp)
            .WithCompilationOptions(compilation.Options)
            .WithParseOptions(new CSharpParseOptions(LanguageVersion.CSharp12, preprocessorSymbols: ["DEBUG"]))
            .WithMetadataReferences(compilation.References);
        for (var i = 0; i < files.Length; i++)
            project = project.AddDocument($"User{i}.cs", Analysis.Usings + files[i], filePath: $"User{i}.cs").Project;
        return project;
    }

    public static async Task<string[]> FilesAsync(this Project project)
    {
        var texts = await Task.WhenAll(project.Documents.Select(document => document.GetTextAsync()));
        return [.. texts.Select(text => text.ToString()[Analysis.Usings.Length..])];
    }

    /// <summary>The analyzer's errors and warnings. The project must compile.</summary>
    public static async Task<Diagnostic[]> DiagnoseAsync(this Project project) =>
        await Analysis.WarningsAsync(await project.GetCompilationAsync());

    public static async Task<List<CodeAction>> OffersAsync(this Project project, params Diagnostic[] diagnostics)
    {
        var offers = new List<CodeAction>();
        foreach (var diagnostic in diagnostics)
        {
            var document = project.GetDocument(diagnostic.Location.SourceTree);
            var context = new CodeFixContext(document, diagnostic, (action, _) => offers.Add(action), default);
            foreach (var provider in Providers.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id)))
                await provider.RegisterCodeFixesAsync(context);
        }

        return offers;
    }

    /// <summary>The offers whose titles start with some whole words. The project must have a diagnostic.</summary>
    public static async Task<CodeAction[]> OffersAsync(this Project project, string title)
    {
        var diagnostics = await project.DiagnoseAsync();
        Assert.NotEmpty(diagnostics);

        var offers = await project.OffersAsync(diagnostics);
        return [.. offers.Where(offer => $"{offer.Title} ".StartsWith($"{title} ", StringComparison.Ordinal))];
    }

    public static async Task<Project> ApplyAsync(this Project project, CodeAction action)
    {
        var operations = await action.GetOperationsAsync(default);
        return operations.OfType<ApplyChangesOperation>().Single().ChangedSolution.GetProject(project.Id);
    }

    public static async Task<Project> FixAsync(this Project project, string title) =>
        await project.ApplyAsync(Assert.Single(await project.OffersAsync(title)));

    /// <summary>Passes no equivalence key, as <c>dotnet format</c> does when the first diagnostic has no fix.</summary>
    public static async Task<Project> FixAllAsync(
        this Project project,
        string id,
        FixAllScope scope = FixAllScope.Solution
    )
    {
        var fix = Providers.Single(provider =>
            provider.FixableDiagnosticIds.Contains(id) && provider.GetFixAllProvider() is not null
        );
        var diagnostics = new KnownDiagnostics(await project.DiagnoseAsync());
        var context = new FixAllContext(project.Documents.First(), fix, scope, null, [id], diagnostics, default);
        return await project.ApplyAsync(await fix.GetFixAllProvider().GetFixAsync(context));
    }

    private sealed class KnownDiagnostics(Diagnostic[] all) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => Task.FromResult(all.Where(diagnostic => diagnostic.Location.SourceTree.FilePath == document.FilePath));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(Enumerable.Empty<Diagnostic>());

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(all.AsEnumerable());
    }
}
