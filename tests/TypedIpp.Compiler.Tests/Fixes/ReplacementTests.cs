namespace TypedIpp.Compiler.Tests.Fixes;

public class ReplacementTests
{
    private const string Spelt = "-sides=two-sided-long-egde +sides=two-sided-long-edge";

    [Theory]
    [InlineData("var j = new JobTemplate { JobCopies = 2 }; return j;", "-job-copies=2 +copies=2")]
    [InlineData(
        "var j = new JobTemplate { JobCopies = 2 }; log.Add(j.JobCopies); return j;",
        "-job-copies=2 +copies=2"
    )]
    [InlineData(
        "var j = new JobTemplate { JobCopies = 2 }; log.Add(j.Attributes.Contains(\"job-copies\")); log.Add(j is { JobCopies: 2 }); return j;",
        "-job-copies=2 +copies=2"
    )]
    [InlineData("var j = new JobTemplate(); j.Attributes.Set(\"job-copies\", 2); return j;", "-job-copies=2 +copies=2")]
    [InlineData("var j = new JobTemplate { Media = Media.IsoA4 }; return j;", "-media=iso-a4 +media=A4")]
    public Task A_successor_takes_over_every_use(string body, params string[] differences) =>
        Programs.AssertFixAsync("Use", body, differences);

    [Theory]
    [InlineData("var j = new JobTemplate { Copies = 1, JobCopies = 2 }; return j;")]
    [InlineData("var j = new JobTemplate { Copies = null, JobCopies = 2 }; return j;")]
    [InlineData("var j = new JobTemplate { JobCopies = 2 }; log.Add(j.Copies); return j;")]
    [InlineData("var j = new JobTemplate { JobCopies = 2 }; var alias = j; log.Add(alias.JobCopies); return j;")]
    [InlineData(
        "var j = new JobTemplate { JobFinishings = [Finishings.Staple], FinishingsCol = [new() { FinishingTemplate = \"punch\" }] }; return j;"
    )]
    [InlineData(
        "var j = new JobTemplate { JobFinishings = [Finishings.Staple] }; if (n > 0) j.FinishingsCol = [new() { FinishingTemplate = \"punch\" }]; return j;"
    )]
    [InlineData(
        "var j = Preset(); log.Add(j.JobCopies); return j;",
        "static JobTemplate Preset() => new() { JobCopies = 2 };"
    )]
    [InlineData("var j = new JobTemplate { Media = Media.IsoA4 }; log.Add(j.Media == Media.IsoA4); return j;")]
    [InlineData("var j = new JobTemplate { Media = Media.IsoA4 }; log.Add(j.Media == \"iso-a4\"); return j;")]
    [InlineData(
        "const string Prefix = \"two-sided-\"; var j = new JobTemplate { Sides = Prefix + \"long-egde\" }; return j;"
    )]
    public Task A_successor_that_would_clash_or_be_missed_is_not_offered(string body, string members = "") =>
        Programs.AssertNotOfferedAsync("Use", body, members);

    [Theory]
    [InlineData("var j = new JobTemplate { Sides = \"two-sided-long-egde\" }; return j;", Spelt)]
    [InlineData("var j = new JobTemplate { Sides = new Sides(\"two-sided-long-egde\") }; return j;", Spelt)]
    [InlineData(
        "var j = new JobTemplate { Sides = n > 0 ? \"two-sided-long-egde\" : \"one-sided\" }; return j;",
        "",
        Spelt
    )]
    [InlineData(
        "var j = new JobTemplate(); j.Attributes.Set(\"sides\", IppValue.FromKeyword(\"two-sided-long-egde\")); return j;",
        Spelt
    )]
    [InlineData(
        "var j = new JobTemplate { Media = \"custom_card_90x50mm\" }; return j;",
        "-media=custom_card_90x50mm +media=custom_card_50x90mm"
    )]
    // The constant has another job, so only its use changes
    [InlineData(
        "const string Word = \"two-sided-long-egde\"; log.Add(Word.Length + Word); var j = new JobTemplate { Sides = Word }; return j;",
        Spelt
    )]
    [InlineData(
        "const string Word = \"two-sided-long-egde\"; log.Add(Word == \"two-sided-long-eg\" + (n > 0 ? \"de\" : \"\")); var j = new JobTemplate { Sides = Word }; return j;",
        Spelt
    )]
    public Task A_keyword_is_respelt_wherever_it_is_one(string body, params string[] differences) =>
        Programs.AssertFixAsync("Use", body, differences);

    [Theory]
    [InlineData("log.Add(j.Sides == \"two-sided-long-egde\");")]
    [InlineData("log.Add(j.Sides?.ToString() is \"two-sided-long-egde\");")]
    [InlineData("switch (j.Sides.ToString()) { case \"two-sided-long-egde\": Next(); break; }")]
    public async Task A_test_for_the_misspelling_is_mended_with_it(string test)
    {
        var before = Editor.Open(
            Programs.Wrap($"var j = new JobTemplate {{ Sides = \"two-sided-long-egde\" }}; {test} return j;")
        );

        var after = await before.ApplyAsync((await before.OffersAsync("Use"))[0]);

        await Programs.AssertDifferencesAsync(before, after, Spelt);
    }

    [Theory]
    [InlineData("const string Duplex = \"two-sided-long-egde\"; var j = new JobTemplate { Sides = Duplex }; return j;")]
    [InlineData(
        "const string Duplex = \"two-sided-long-egde\"; if (n < 0) Console.WriteLine($\"Using {Duplex}\"); var j = new JobTemplate { Sides = Duplex }; return j;"
    )]
    [InlineData("var duplex = \"two-sided-long-egde\"; var j = new JobTemplate { Sides = duplex }; return j;")]
    [InlineData(
        "var j = new JobTemplate { Sides = Names.Duplex }; return j;",
        "static class Names { public const string Duplex = \"two-sided-long-egde\"; }"
    )]
    [InlineData(
        "var j = new JobTemplate { Sides = Names.Usual }; return j;",
        "static class Names { const string Duplex = \"two-sided-long-egde\"; public const string Usual = Duplex; }"
    )]
    public async Task A_constant_is_mended_where_it_is_declared(string body, string otherFile = "")
    {
        var before = Editor.Open(Programs.Wrap(body), otherFile);

        var after = await before.FixAsync("Use");

        var mended = (await before.FilesAsync()).Select(file => file.Replace("egde", "edge"));
        Assert.Equal(mended, await after.FilesAsync());
        await Programs.AssertDifferencesAsync(before, after, Spelt);
    }
}
