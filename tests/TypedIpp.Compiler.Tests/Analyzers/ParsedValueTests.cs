using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class ParsedValueTests
{
    [Theory]
    [InlineData("Sides = #", "Sides", "duplex")]
    [InlineData("Sides = #", "Sides", "One Sided")]
    [InlineData("Media = #", "Media", "A4")]
    [InlineData("Media = #, MediaCol = new()", "Media", "iso_a4_210x297mm")]
    public async Task A_parsed_constant_is_judged_as_the_string_is(string members, string type, string text)
    {
        var plain = await Analysis.JudgeAsync($"new JobTemplate {{ {members.Replace("#", $"\"{text}\"")} }}");
        var parsed = await Analysis.JudgeAsync(
            $"new JobTemplate {{ {members.Replace("#", $"{type}.Parse(\"{text}\")")} }}"
        );

        Assert.NotEmpty(parsed.Analyzer);
        Assert.Equal(plain.Analyzer.Select(found => found.Id), parsed.Analyzer.Select(found => found.Id));
        Assert.Equal(plain.Runtime.Select(found => found.Id), parsed.Runtime.Select(found => found.Id));
    }

    [Theory]
    [InlineData("", "job.Sides = Sides.Parse(\"one-sided\"); job.Media = Media.Parse(text);")]
    [InlineData("", "job.PageRanges = [IppRange.Parse(\"1-3\"), IppRange.Parse(text)];")]
    [InlineData("", "Sides sides = \"Not Legal\"; Sides.TryParse(text, out sides); job.Sides = sides;")]
    [InlineData("", "var pages = new IppRange(3, 1); IppRange.TryParse(text, out pages); job.PageRanges = [pages];")]
    [InlineData("", "var ok = Media.TryParse(text, out var media); job.Media = media; if (!ok) job.MediaCol = new();")]
    [InlineData("", "try { job.Media = Media.Parse(text); } catch (FormatException) { job.MediaCol = new(); }")]
    [InlineData("", "job.Sides = Sides.GetRegistered()[0];")]
    [InlineData("IPP1001", "job.MediaCol = new(); job.Media = Media.Parse(text);")]
    [InlineData("IPP1001", "job.MediaCol = new(); if (Media.TryParse(text, out var media)) job.Media = media;")]
    [InlineData(
        "IPP1001",
        "job.MediaCol = new(); if (printer.HasStateReason(text)) job.Media = Media.IsoA4_210x297mm;"
    )]
    public async Task What_is_read_at_run_time_is_not_guessed(string expected, string statements)
    {
        var code = Analysis.Compile(
            $$"""
            public static class Case
            {
                public static void Run(string text, PrinterAttributes printer)
                {
                    var job = new JobTemplate();
                    {{statements}}
                    job.Validate();
                }
            }
            """
        );

        Assert.Equal(expected, string.Join(" ", (await Analysis.WarningsAsync(code)).Select(found => found.Id)));
    }
}
