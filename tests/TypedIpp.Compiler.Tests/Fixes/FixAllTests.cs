using Microsoft.CodeAnalysis.CodeFixes;

namespace TypedIpp.Compiler.Tests.Fixes;

public class FixAllTests
{
    [Theory]
    [InlineData(
        "IPP2010",
        "job.Sides = \"one-sidde\"; job.PrintColorMode = \"colour\";",
        "job.Sides = \"one-sided\"; job.PrintColorMode = \"color\";"
    )]
    [InlineData(
        "IPP1007",
        "job.PageRanges = [2, 1]; _ = new DocumentTemplate { PageRanges = [4, 4] };",
        "job.PageRanges = [1, 2]; _ = new DocumentTemplate { PageRanges = [4] };"
    )]
    [InlineData(
        "IPP2002",
        "_ = new JobTemplate { XSide2ImageShift = 1, YSide2ImageShift = n };",
        "_ = new JobTemplate { XSide2ImageShift = 1, XSide1ImageShift = -1, YSide2ImageShift = n, YSide1ImageShift = -n };"
    )]
    // The first has no fix.
    [InlineData(
        "IPP1001",
        "_ = new JobTemplate { Media = \"tray-1\", MediaCol = new() }; _ = new JobTemplate { Media = A4, MediaCol = new() };",
        "_ = new JobTemplate { Media = \"tray-1\", MediaCol = new() }; _ = new JobTemplate { MediaCol = new() { MediaSizeName = A4 } };"
    )]
    // One ticket is inside another.
    [InlineData(
        "IPP1001",
        "_ = new JobTemplate { MediaCol = new(), Overrides = [new() { Pages = [1], MediaCol = new(), Media = A4 }], Media = A4 };",
        "_ = new JobTemplate { MediaCol = new() { MediaSizeName = A4 }, Overrides = [new() { Pages = [1], MediaCol = new() { MediaSizeName = A4 } }] };"
    )]
    // Two diagnostics have one party in common.
    [InlineData(
        "IPP1001",
        "job.MediaCol = new(); if (n > 0) job.Media = A4; else job.Media = Media.NaLegal8p5x14in;",
        "job.MediaCol = new(); if (n > 0) job.MediaCol.MediaSizeName = A4; else job.MediaCol.MediaSizeName = Media.NaLegal8p5x14in;"
    )]
    // Either is safe, but both would be IPP1001.
    [InlineData(
        "IPP2011",
        "_ = new JobTemplate { JobFinishings = [Finishings.Staple], JobFinishingsCol = [new() { FinishingTemplate = \"punch\" }] };",
        "_ = new JobTemplate { Finishings = [Finishings.Staple], JobFinishingsCol = [new() { FinishingTemplate = \"punch\" }] };"
    )]
    public async Task Fix_All_does_every_case_that_it_can(string id, string before, string after)
    {
        var fixedProject = await Editor.Open(LayoutTests.Wrap(before)).FixAllAsync(id);

        Assert.Equal([LayoutTests.Wrap(after)], await fixedProject.FilesAsync());
    }

    [Fact]
    public async Task A_constant_with_many_uses_is_mended_once()
    {
        const string Names = "static class Names { public const string Simplex = \"one-sidde\"; }";
        var users = Enumerable
            .Range(0, 20)
            .Select(i => $"class C{i} {{ void M(JobTemplate job) {{ job.Sides = Names.Simplex; }} }}")
            .ToArray();

        var after = await Editor.Open([.. users, Names]).FixAllAsync("IPP2010");

        string[] expected = [.. users, Names.Replace("sidde", "sided")];
        Assert.Equal(expected, await after.FilesAsync());
    }

    [Theory]
    [InlineData(FixAllScope.Document, 1)]
    [InlineData(FixAllScope.Project, 0)]
    public async Task Fix_All_keeps_to_its_scope(FixAllScope scope, int left)
    {
        const string Method = "{ void M(JobTemplate job) { job.Sides = \"one-sidde\"; } }";

        var after = await Editor.Open($"class A {Method}", $"class B {Method}").FixAllAsync("IPP2010", scope);

        Assert.Equal(left, (await after.DiagnoseAsync()).Length);
    }

    [Fact]
    public async Task Hundreds_of_tickets_that_share_helpers_are_all_folded()
    {
        var methods = Enumerable
            .Range(0, 200)
            .Select(i =>
                $"void M{i}() {{ var j = Plain(); j.Media = Media.IsoA4_210x297mm; j.MediaCol = new(); Send(j); }}"
            );
        const string Helpers = "static JobTemplate Plain() => new(); static void Send(JobTemplate t) => t.Validate();";
        var before = Editor.Open($"class C {{ {Helpers}\n{string.Join('\n', methods)} }}");
        Assert.Equal(200, (await before.DiagnoseAsync()).Length);

        var after = await before.FixAllAsync("IPP1001");

        Assert.Empty(await after.DiagnoseAsync());
    }
}
