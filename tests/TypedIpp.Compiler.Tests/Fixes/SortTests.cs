namespace TypedIpp.Compiler.Tests.Fixes;

public class SortTests
{
    [Theory]
    [InlineData(
        "var j = new JobTemplate { PageRanges = [new(7, 9), new(1, 2)] }; return j;",
        "-page-ranges=7-9,1-2 +page-ranges=1-2,7-9"
    )]
    [InlineData(
        "var j = new JobTemplate { PageRanges = new IppRange[2] { new(1, 5), new(3, 8) } }; return j;",
        "-page-ranges=1-5,3-8 +page-ranges=1-8"
    )]
    [InlineData(
        "const int Count = 3; var j = new JobTemplate { PageRanges = new IppRange[Count] { 4, new(1, 5), 9 } }; return j;",
        "-page-ranges=4,1-5,9 +page-ranges=1-5,9"
    )]
    [InlineData(
        "var j = new JobTemplate { PageRanges = new List<IppRange> { new(upper: 8, lower: 3), new(1, 5) } }; return j;",
        "-page-ranges=3-8,1-5 +page-ranges=1-8"
    )]
    [InlineData(
        "var last = 8; var j = new JobTemplate { PageRanges = [new(3, last), new(1, 5)] }; return j;",
        "-page-ranges=3-8,1-5 +page-ranges=1-8"
    )]
    [InlineData(
        "var j = new JobTemplate(); if (n > 0) j.PageRanges ??= [2, 1]; return j;",
        "",
        "-page-ranges=2,1 +page-ranges=1,2"
    )]
    public Task A_sort_keeps_the_pages(string body, params string[] differences) =>
        Programs.AssertFixAsync("Sort", body, differences);

    [Theory]
    [InlineData("var j = new JobTemplate { PageRanges = [5, 1, n] }; return j;")]
    [InlineData("var first = 9; first = 1; var j = new JobTemplate { PageRanges = [5, first] }; return j;")]
    [InlineData("var j = new JobTemplate { PageRanges = [5, 1] }; log.Add(j.PageRanges[0]); return j;")]
    [InlineData("var j = new JobTemplate(); log.Add((j.PageRanges = [5, 1])[0]); return j;")]
    [InlineData("var j = new JobTemplate { PageRanges = [5,\n#if DEBUG\n1,\n#endif\n9] }; return j;")]
    [InlineData("var j = new JobTemplate { PageRanges = [/* index */ 5, /* title */ 1] }; return j;")]
    [InlineData("IppRange[] ranges = [5, 1]; var j = new JobTemplate { PageRanges = ranges }; return j;")]
    public Task A_sort_that_would_do_more_is_not_offered(string body, string members = "") =>
        Programs.AssertNotOfferedAsync("Sort", body, members);
}
