using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.Compiler.Tests.Fixes;

/// <summary>
/// A diagnostic may point at a call, into another file or into generated code. These tests put it there.
/// </summary>
public class PlaceTests
{
    private const string Misspelt = "\"one-sidde\"";

    private const string Faults = """
        class Faults
        {
            JobTemplate Fold() => new() { Media = Media.IsoA4_210x297mm, MediaCol = new() };
            JobTemplate Mirror() => new() { XSide2ImageShift = 5 };
            JobTemplate Sort() => new() { PageRanges = [2, 1] };
            JobTemplate Retired() => new() { JobCopies = 2 };
            JobTemplate Conflict() => new() { ProofCopies = 2, Copies = 2 };
            Overrides Misplaced() => new() { Pages = [1], Sides = "one-sided", Copies = 2 };
            JobTemplate Keyword() => new() { Sides = "one-sidde" };
        }
        """;

    [Theory]
    [InlineData("static readonly string Simplex = \"one-sidde\";", "Simplex")]
    [InlineData("static readonly Sides Simplex = new(\"one-sidde\");", "Simplex")]
    [InlineData("static string Simplex => \"one-sidde\";", "Simplex")]
    [InlineData("static Sides Simplex { get; } = \"one-sidde\";", "Simplex")]
    [InlineData("static string Simplex() { return \"one-sidde\"; }", "Simplex()")]
    public async Task A_preset_in_another_file_is_mended_there(string preset, string use)
    {
        var presets = $"static class Presets {{ public {preset} }}";
        var before = Editor.Open(Programs.Wrap($"return new JobTemplate {{ Sides = Presets.{use} }};"), presets);
        var place = await FindAsync(before, $"Sides = Presets.{use}");

        // The analyzer may give the value as the use or as the literal.
        foreach (var value in new[] { $"Presets.{use}", Misspelt })
        {
            var diagnostic = await MisspellingAsync("IPP2010", place, await FindAsync(before, value));
            var after = await before.ApplyAsync(Assert.Single(await before.OffersAsync(diagnostic)));

            Assert.Equal(presets.Replace("sidde", "sided"), (await after.FilesAsync())[1]);
            await Programs.AssertDifferencesAsync(before, after, "-sides=one-sidde +sides=one-sided");
        }
    }

    [Theory]
    [InlineData("IPP2010", "if (job.Sides == \"one-sidde\") { }", Misspelt)]
    [InlineData("IPP2010", "if (job.Sides?.ToString() is null or \"one-sidde\") { }", Misspelt)]
    [InlineData("IPP2010", "switch (job.Sides.ToString()) { case \"one-sidde\": break; }", Misspelt)]
    [InlineData("IPP2010", "_ = job.Sides.ToString() switch { \"one-sidde\" => 1, _ => 2 };", Misspelt)]
    [InlineData("IPP2006", "Set(\"one-sidde\"); void Set(string sides) => job.Sides = sides;", "Set(\"one-sidde\")")]
    public async Task A_string_in_a_test_or_an_argument_is_mended(string id, string body, string place)
    {
        var before = Editor.Open(LayoutTests.Wrap(body));
        var diagnostic = await MisspellingAsync(id, await FindAsync(before, place), await FindAsync(before, Misspelt));

        var after = await before.ApplyAsync(Assert.Single(await before.OffersAsync(diagnostic)));

        Assert.Equal([LayoutTests.Wrap(body.Replace("sidde", "sided"))], await after.FilesAsync());
    }

    [Theory]
    [InlineData("switch (job.Sides.ToString()) { case \"one-sidde\": case \"one-sided\": break; }")]
    [InlineData("Set(\"one-sidde\"); void Set(string sides) { job.Sides = sides; File.Delete(sides); }")]
    public async Task A_string_that_cannot_change_is_left(string body)
    {
        var project = Editor.Open(LayoutTests.Wrap(body));
        var literal = await FindAsync(project, Misspelt);

        Assert.Empty(await project.OffersAsync(await MisspellingAsync("IPP2010", literal, literal)));
    }

    [Fact]
    public async Task No_fix_takes_other_code_for_the_assignment()
    {
        const string Caller = """
            static class Caller
            {
                static readonly JobTemplate Preset = new() { NumberUp = 2 };
                static JobTemplate With(this JobTemplate job, string name, int n = 0) => job;
                static void M(JobTemplate job, dynamic any)
                {
                    job.With("media").With("copies", 2);
                    job.Overrides = [new() { Pages = [1], NumberUp = 1 }];
                    (job.NumberUp, _) = (1, any.Media);
                    job?.Attributes.Clear();
                }
            }
            """;
        var project = Editor.Open(Faults, Caller);
        var root = await project.Documents.Last().GetSyntaxRootAsync();
        var faults = (await project.DiagnoseAsync()).Where(fault => fault.Id != "IPP2010").ToArray();
        Assert.Equal(6, faults.Length);

        foreach (var place in root.DescendantNodes().Select(node => node.GetLocation()))
        {
            var moved = faults.Select(fault => Move(fault, place, fault.AdditionalLocations));
            var withOtherMoved = faults
                .Where(fault => fault.AdditionalLocations.Count > 0)
                .Select(fault => Move(fault, fault.Location, [place]));
            Assert.Empty(await project.OffersAsync([.. moved, .. withOtherMoved]));
        }
    }

    [Theory]
    [InlineData("Page.razor.g.cs", "")]
    [InlineData("Page.cs", "// <auto-generated/>\n")]
    [InlineData("Page.cs", "#line 7 \"Page.razor\"\n")]
    public async Task Nothing_is_offered_in_generated_code(string path, string header)
    {
        var written = Editor.Open(Faults);
        var faults = await written.DiagnoseAsync();
        Assert.NotEmpty(await written.OffersAsync(faults));

        // The header takes the place of as many characters, so that the spans and the hints still fit.
        var text = (await written.Documents.Single().GetTextAsync()).ToString();
        var usings = Harness.Analysis.Usings.Length;
        var generatedText = $"{header}using TypedIpp;".PadRight(usings) + text[usings..];
        var generated = written.Documents.Single().WithText(SourceText.From(generatedText)).WithFilePath(path);
        var tree = await generated.GetSyntaxTreeAsync();
        Location InTree(Location location) => Location.Create(tree, location.SourceSpan);

        var moved = faults.Select(fault =>
            Move(fault, InTree(fault.Location), fault.AdditionalLocations.Select(InTree))
        );

        Assert.Empty(await generated.Project.OffersAsync([.. moved]));
    }

    [Fact]
    public async Task No_prefix_of_a_file_makes_a_fix_throw()
    {
        const string Script = """
            const string Simplex = "one-sidde";
            var job = new JobTemplate { Media = Media.IsoA4, JobCopies = 2, PageRanges = [2, new(1, 1)] };
            if (job is { Copies: null }) job.MediaCol = new() { MediaType = "labels" };
            job.XSide2ImageShift = 5;
            job.Sides = Simplex;
            job.Attributes.Set("media-source", IppValue.FromKeyword("main"));
            job.Validate();
            """;
        var titles = new HashSet<string>();
        for (var length = 0; length <= Script.Length; length++)
        {
            var project = Editor.Open(Script[..length]);
            var diagnostics = await Harness.Analysis.DiagnoseAsync(await project.GetCompilationAsync());
            var offers = await project.OffersAsync(diagnostics);
            titles.UnionWith(offers.Select(offer => offer.Title.Split(' ')[0]));
        }

        Assert.Equal(["Add", "Fold", "Remove", "Sort", "Use"], titles.Order());
    }

    private static async Task<Location> FindAsync(Project project, string code)
    {
        var trees = (await project.GetCompilationAsync()).SyntaxTrees;
        var nodes = trees.SelectMany(tree => tree.GetRoot().DescendantNodes());
        return nodes.First(node => node.ToString() == code).GetLocation();
    }

    private static Diagnostic Move(Diagnostic diagnostic, Location place, IEnumerable<Location> otherPlaces) =>
        Create(diagnostic.Id, place, otherPlaces, diagnostic.Properties);

    /// <summary>The analyzer's own report of "one-sidde", with other places.</summary>
    private static async Task<Diagnostic> MisspellingAsync(string id, Location place, Location value)
    {
        var original = (await Editor.Open(Faults).DiagnoseAsync()).Single(fault => fault.Id == "IPP2010");
        var hints = original
            .Properties.SetItem("ValueFile", value.SourceTree.FilePath)
            .SetItem("ValueSpan", $"{value.SourceSpan.Start},{value.SourceSpan.Length}");
        return Create(id, place, [], hints);
    }

    private static Diagnostic Create(
        string id,
        Location place,
        IEnumerable<Location> otherPlaces,
        ImmutableDictionary<string, string> hints
    ) =>
        Diagnostic.Create(
            id,
            category: "IPP",
            message: "",
            DiagnosticSeverity.Warning,
            DiagnosticSeverity.Warning,
            isEnabledByDefault: true,
            warningLevel: 1,
            location: place,
            additionalLocations: otherPlaces,
            properties: hints
        );
}
