using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using TypedIpp.CodeFixes;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class CodeFixTests
{
    private static readonly CodeFixProvider[] Providers =
    [
        new RemovePartyFix(),
        new FoldFix(),
        new MirrorFix(),
        new ReplaceFix(),
        new SortRangesFix(),
    ];

    [Theory]
    [InlineData(
        "Remove Media",
        "_ = new JobTemplate { Media = \"Blue\", MediaCol = new() };",
        "_ = new JobTemplate { MediaCol = new() };"
    )]
    [InlineData(
        "Remove MediaCol",
        "_ = new JobTemplate { Media = \"Blue\", MediaCol = new() };",
        "_ = new JobTemplate { Media = \"Blue\" };"
    )]
    [InlineData(
        "Remove Media",
        "_ = new JobTemplate\n{\n  // first\n  Media = \"Blue\",\n  MediaCol = new(),\n};",
        "_ = new JobTemplate\n{\n  // first\n  MediaCol = new(),\n};"
    )]
    [InlineData(
        "Remove Media",
        "job.Media = \"Blue\"; // why\r\njob.MediaCol = new();",
        "// why\r\njob.MediaCol = new();"
    )]
    [InlineData(
        "Remove MediaCol",
        "job.Media = \"Blue\";\njob.MediaCol = new()\n{\n  MediaType = \"labels\", // sticky\n};",
        "job.Media = \"Blue\";\n// sticky\n"
    )]
    [InlineData(
        "Remove MediaCol",
        "job.Media = \"Blue\"; if (n > 0) job.MediaCol = new(); job.Copies = 1;",
        "job.Media = \"Blue\"; if (n > 0) { } job.Copies = 1;"
    )]
    [InlineData(
        "Remove \"media\"",
        "job.MediaCol = new();\njob.Attributes.Set(\"media\", IppValue.FromName(\"Blue\"));\n",
        "job.MediaCol = new();\n"
    )]
    [InlineData(
        "Fold",
        "_ = new JobTemplate { MediaCol = new(), Media = Media.IsoA4_210x297mm };",
        "_ = new JobTemplate { MediaCol = new() { MediaSizeName = Media.IsoA4_210x297mm } };"
    )]
    [InlineData(
        "Fold",
        "_ = new JobTemplate\n{\n  Media = \"Blue\",\n  MediaCol = new()\n  {\n    MediaType = \"labels\" // sticky\n  },\n};",
        "_ = new JobTemplate\n{\n  MediaCol = new()\n  {\n    MediaType = \"labels\", // sticky\n    MediaSizeName = \"Blue\"\n  },\n};"
    )]
    [InlineData(
        "Fold",
        "job.MediaCol = new(); if (n > 0) job.Media = \"Blue\";",
        "job.MediaCol = new(); if (n > 0) job.MediaCol.MediaSizeName = \"Blue\";"
    )]
    [InlineData(
        "Add XSide1",
        "_ = new JobTemplate { XSide2ImageShift = -500 };",
        "_ = new JobTemplate { XSide2ImageShift = -500, XSide1ImageShift = 500 };"
    )]
    [InlineData(
        "Add YSide1",
        "_ = new JobTemplate\n{\n  YSide2ImageShift = n + 1, // gutter\n};",
        "_ = new JobTemplate\n{\n  YSide2ImageShift = n + 1, // gutter\n  YSide1ImageShift = -(n + 1),\n};"
    )]
    [InlineData(
        "Add XSide1",
        "job = new(); if (n > 0) job.XSide2ImageShift = n++;",
        "job = new(); if (n > 0) { job.XSide2ImageShift = n++; job.XSide1ImageShift = -job.XSide2ImageShift; }"
    )]
    [InlineData(
        "Use",
        "job.Sides = /* duplex */ \"two-sided-long-egde\";",
        "job.Sides = /* duplex */ \"two-sided-long-edge\";"
    )]
    [InlineData("Use", "job.Sides = \"One-Sided\";", "job.Sides = \"one-sided\";")]
    [InlineData(
        "Use",
        "var size = \"iso_a5_148x210\"; job.Media = size;",
        "var size = \"iso_a5_148x210mm\"; job.Media = size;"
    )]
    [InlineData(
        "Use",
        "_ = new OperationAttributes { RequestedAttributes = [\"all\", \"job-stat\"] };",
        "_ = new OperationAttributes { RequestedAttributes = [\"all\", \"job-state\"] };"
    )]
    [InlineData("Use", "job.Media = Media.NaLetter;", "job.Media = Media.NaLetter8p5x11in;")]
    [InlineData("Use", "_ = new JobTemplate { JobCopies = 2 };", "_ = new JobTemplate { Copies = 2 };")]
    [InlineData(
        "Sort",
        "job.PageRanges = [new(8, int.MaxValue), new(1, 3), new(3, 5), 9];",
        "job.PageRanges = [new(1, 5), new(8, int.MaxValue)];"
    )]
    [InlineData(
        "Sort",
        "job.PageRanges = new[]\n{\n  new IppRange(7, 9), // index\n  new IppRange(1, 2), // title\n  new IppRange(2, 4), // body\n};",
        "job.PageRanges = new[]\n{\n  new IppRange(1, 4), // title // body\n  new IppRange(7, 9), // index\n};"
    )]
    public async Task A_fix_keeps_the_layout_and_settles_the_diagnostic(string title, string before, string after)
    {
        using var workspace = new AdhocWorkspace();
        var document = Open(workspace, before);

        var (_, action) = Assert.Single(await OffersAsync(document), offer =>
            offer.Action.Title.StartsWith(title, StringComparison.Ordinal) && offer.Action.Title != title + "Col"
        );

        await AssertResultAsync(document, action, after);
    }

    [Theory]
    [InlineData(
        "Fold",
        "_ = new JobTemplate { Media = \"Blue\", MediaCol = new() { MediaSize = new() { XDimension = 1, YDimension = 1 } } };"
    )]
    [InlineData("Fold", "if (n > 0) job.Media = \"Blue\"; job.MediaCol = new();")]
    [InlineData("Remove MediaCol", "job.Media = \"Blue\"; job.MediaCol = new(); job.MediaCol.MediaType = \"labels\";")]
    [InlineData("Add", "_ = new JobTemplate { XSide2ImageShift = n++ };")]
    [InlineData("Use", "_ = new JobTemplate { Copies = 1, JobCopies = 2 };")]
    [InlineData("Sort", "job.PageRanges = [5, 1, n];")]
    public async Task A_fix_that_would_do_harm_is_not_offered(string title, string code)
    {
        using var workspace = new AdhocWorkspace();
        var document = Open(workspace, code);

        Assert.NotEmpty(await DiagnoseAsync(document));
        Assert.DoesNotContain(await OffersAsync(document), offer =>
            offer.Action.Title.StartsWith(title, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(
        "Use",
        "job.Sides = \"one-sidde\"; job.PrintColorMode = \"colour\";",
        "job.Sides = \"one-sided\"; job.PrintColorMode = \"color\";"
    )]
    [InlineData(
        "Sort",
        "job.PageRanges = [2, 1]; _ = new DocumentTemplate { PageRanges = [4, 4] };",
        "job.PageRanges = [1, 2]; _ = new DocumentTemplate { PageRanges = [4] };"
    )]
    [InlineData(
        "Add",
        "_ = new JobTemplate { XSide2ImageShift = 1, YSide2ImageShift = n };",
        "_ = new JobTemplate { XSide2ImageShift = 1, XSide1ImageShift = -1, YSide2ImageShift = n, YSide1ImageShift = -n };"
    )]
    [InlineData(
        "Fold",
        "_ = new[] { new JobTemplate { Media = \"A\", MediaCol = new() }, new() { Media = \"B\", MediaCol = new() } };",
        "_ = new[] { new JobTemplate { MediaCol = new() { MediaSizeName = \"A\" } }, new() { MediaCol = new() { MediaSizeName = \"B\" } } };"
    )]
    public async Task Fix_All_mends_a_whole_document(string title, string before, string after)
    {
        using var workspace = new AdhocWorkspace();
        var document = Open(workspace, before);
        var (provider, action) = (await OffersAsync(document)).First(offer =>
            offer.Action.Title.StartsWith(title, StringComparison.Ordinal)
        );

        var context = new FixAllContext(
            document,
            provider,
            FixAllScope.Document,
            action.EquivalenceKey,
            provider.FixableDiagnosticIds,
            new Everything(),
            default
        );

        await AssertResultAsync(document, await provider.GetFixAllProvider().GetFixAsync(context), after);
    }

    private static string Wrap(string body) => $"class C {{ void M(JobTemplate job, int n) {{\n{body}\n}} }}";

    private static Document Open(AdhocWorkspace workspace, string body)
    {
        var compilation = Analysis.Compile(Wrap(body));
        return workspace
            .AddProject("User", LanguageNames.CSharp)
            .WithCompilationOptions(compilation.Options)
            .WithMetadataReferences(compilation.References)
            .AddDocument("User.cs", compilation.SyntaxTrees[0].GetText());
    }

    private static async Task<Diagnostic[]> DiagnoseAsync(Document document) =>
        await Analysis.WarningsAsync(await document.Project.GetCompilationAsync());

    private static async Task<List<(CodeFixProvider Provider, CodeAction Action)>> OffersAsync(Document document)
    {
        var offers = new List<(CodeFixProvider, CodeAction)>();
        foreach (var diagnostic in await DiagnoseAsync(document))
        {
            foreach (var provider in Providers.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id)))
            {
                await provider.RegisterCodeFixesAsync(
                    new CodeFixContext(document, diagnostic, (action, _) => offers.Add((provider, action)), default)
                );
            }
        }

        return offers;
    }

    private static async Task AssertResultAsync(Document document, CodeAction action, string expected)
    {
        var changed = (await action.GetOperationsAsync(default))
            .OfType<ApplyChangesOperation>()
            .Single()
            .ChangedSolution.GetDocument(document.Id);

        Assert.Equal(Analysis.Usings + Wrap(expected), (await changed.GetTextAsync()).ToString());
        Assert.Empty(await DiagnoseAsync(changed));
    }

    private sealed class Everything : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => await DiagnoseAsync(document);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(Enumerable.Empty<Diagnostic>());

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => GetDocumentDiagnosticsAsync(project.Documents.Single(), cancellationToken);
    }
}
