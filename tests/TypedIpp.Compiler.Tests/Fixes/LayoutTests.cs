namespace TypedIpp.Compiler.Tests.Fixes;

public class LayoutTests
{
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
        "_ = new JobTemplate\n{\n  Media = A4,\n  MediaCol = new()\n  {\n    MediaType = \"labels\" // sticky\n  },\n};",
        "_ = new JobTemplate\n{\n  MediaCol = new()\n  {\n    MediaType = \"labels\", // sticky\n    MediaSizeName = A4\n  },\n};"
    )]
    [InlineData(
        "Fold",
        "job.MediaCol = new(); if (n > 0) job.Media = A4;",
        "job.MediaCol = new(); if (n > 0) job.MediaCol.MediaSizeName = A4;"
    )]
    [InlineData(
        "Add XSide1ImageShift",
        "_ = new JobTemplate { XSide2ImageShift = -500 };",
        "_ = new JobTemplate { XSide2ImageShift = -500, XSide1ImageShift = 500 };"
    )]
    [InlineData(
        "Add YSide1ImageShift",
        "_ = new JobTemplate\n{\n  YSide2ImageShift = n + 1, // gutter\n};",
        "_ = new JobTemplate\n{\n  YSide2ImageShift = n + 1, // gutter\n  YSide1ImageShift = -(n + 1),\n};"
    )]
    [InlineData(
        "Add XSide1ImageShift",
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
    [InlineData(
        "Sort",
        "job.PageRanges =\n[\n  // index\n  new(7, 9),\n  // title\n  // and contents\n  new(1, 2), // roman\n  // body\n  new(2, 4)\n];",
        "job.PageRanges =\n[\n  // title\n  // and contents\n  // body\n  new(1, 4), // roman\n  // index\n  new(7, 9),\n];"
    )]
    [InlineData(
        "Fold",
        "job.Media = A4;\nif (n == 0) return;\njob.MediaCol = new(); // tray\n",
        "job.Media = A4;\nif (n == 0) return;\njob.MediaCol = new() { MediaSizeName = job.Media }; // tray\njob.Media = null;\n"
    )]
    [InlineData(
        "Fold",
        "job.Media = A4; // paper\njob.Copies = n;\njob.MediaCol = new();",
        "// paper\njob.Copies = n;\njob.MediaCol = new() { MediaSizeName = A4 };"
    )]
    [InlineData(
        "Fold",
        "job.Media = A4;\n  if (n > 0) // why\n    job.MediaCol = new(); // tray\n",
        "job.Media = A4;\n  if (n > 0) // why\n  {\n    job.MediaCol = new() { MediaSizeName = job.Media }; // tray\n    job.Media = null;\n  }\n"
    )]
    public async Task A_fix_keeps_the_layout_and_settles_the_diagnostic(string title, string before, string after)
    {
        var fixedProject = await Editor.Open(Wrap(before)).FixAsync(title);

        Assert.Equal([Wrap(after)], await fixedProject.FilesAsync());
        Assert.Empty(await fixedProject.DiagnoseAsync());
    }

    internal static string Wrap(string body) =>
        $"class C {{ const string A4 = \"iso_a4_210x297mm\"; void M(JobTemplate job, int n) {{\n{body}\n}} }}";
}
