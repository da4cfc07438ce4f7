namespace TypedIpp.Compiler.Tests.Fixes;

public class MirrorTests
{
    private const string Mirrored = "+x-side1-image-shift=-30";
    private const string Same = "";

    [Theory]
    [InlineData("var j = new JobTemplate { XSide2ImageShift = 30 }; return j;", Mirrored)]
    [InlineData(
        "var j = new JobTemplate { XSide2ImageShift = n - 1, Copies = ++n }; return j;",
        "+x-side1-image-shift=1",
        "+x-side1-image-shift=0",
        "+x-side1-image-shift=-1"
    )]
    [InlineData(
        "var j = new JobTemplate(); if (n > 0) j.XSide2ImageShift = 30; else Next(); return j;",
        Same,
        Mirrored
    )]
    [InlineData("var j = new JobTemplate(); j.XSide2ImageShift = 29 + Next(); return j;", Mirrored)]
    [InlineData(
        "var j = new JobTemplate(); var shift = 30; j.XSide2ImageShift = shift++; log.Add(shift); return j;",
        Mirrored
    )]
    [InlineData(
        "var j = new JobTemplate(); j.XSide2ImageShift = Shift(); int Shift() => 29 + Next(); return j;",
        Mirrored
    )]
    [InlineData("var j = new JobTemplate(); \n#if DEBUG\nj.XSide2ImageShift = 30;\n#endif\n return j;", Mirrored)]
    public Task A_mirror_adds_the_opposite_value_and_nothing_else(string body, params string[] differences) =>
        Programs.AssertFixAsync("Add", body, differences);

    [Theory]
    [InlineData("var j = new JobTemplate { XSide1ImageShift = null, XSide2ImageShift = 5 }; return j;")]
    [InlineData("var j = new JobTemplate(); j.XSide2ImageShift = 5; j.XSide1ImageShift = null; return j;")]
    [InlineData("var j = new JobTemplate(); j.XSide2ImageShift ??= 30; return j;")]
    [InlineData("var j = new JobTemplate(); j.XSide2ImageShift = 5; j.XSide2ImageShift = 30; return j;")]
    [InlineData("var j = new JobTemplate(); j.XSide2ImageShift = 5; log.Add(j.XSide1ImageShift); return j;")]
    [InlineData("var j = new JobTemplate(); log.Add(j.XSide2ImageShift = 30); return j;")]
    [InlineData(
        "return Make();",
        "static JobTemplate Make() { var j = new JobTemplate(); for (j.XSide2ImageShift = 5; ; ) return j; }"
    )]
    [InlineData("var j = new JobTemplate { XSide2ImageShift = Next() }; return j;")]
    [InlineData("var j = new JobTemplate { XSide2ImageShift = n++ }; return j;")]
    [InlineData("var j = new JobTemplate { XSide2ImageShift = int.MinValue }; return j;")]
    [InlineData("var j = new JobTemplate { XSide2ImageShift = Shift }; return j;", "static int Shift => Next();")]
    [InlineData(
        "var j = new JobTemplate { XSide2ImageShift = 5,\n#if !DEBUG\nXSide1ImageShift = 1,\n#endif\n }; return j;"
    )]
    [InlineData("var j = new JobTemplate { XSide2ImageShift =\n#if DEBUG\n5\n#else\n6\n#endif\n }; return j;")]
    public Task A_mirror_that_would_do_more_or_less_is_not_offered(string body, string members = "") =>
        Programs.AssertNotOfferedAsync("Add", body, members);
}
