using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class HeadlineTests
{
    [Theory]
    [InlineData("new JobTemplate { @ }")]
    [InlineData("new DocumentTemplate { @ }")]
    [InlineData("new JobTemplate { CoverFront = new() { CoverType = CoverType.PrintFront, @ } }")]
    [InlineData("new JobTemplate { CoverBack = new() { CoverType = CoverType.PrintBack, @ } }")]
    [InlineData("new JobTemplate { InsertSheet = [new() { InsertAfterPageNumber = 0, @ }] }")]
    [InlineData("new JobTemplate { JobAccountingSheets = new() { JobAccountingSheetsType = \"standard\", @ } }")]
    [InlineData("new JobTemplate { JobErrorSheet = new() { JobErrorSheetType = \"standard\", @ } }")]
    [InlineData("new JobTemplate { SeparatorSheets = new() { SeparatorSheetsType = \"slip-sheets\", @ } }")]
    [InlineData("new JobTemplate { JobSheetsCol = new() { JobSheets = \"standard\", @ } }")]
    [InlineData("new JobTemplate { ProofPrint = new() { ProofPrintCopies = 1, @ } }")]
    [InlineData("new JobTemplate { Overrides = [new() { Pages = [1], @ }] }")]
    [InlineData("new ValidateJobRequest { Job = { @ } }")]
    public async Task Media_excludes_media_col_at_each_level(string place)
    {
        await Analysis.AssertBothFindAsync(
            "IPP1001",
            place.Replace("@", "MediaCol = new(), Media = Media.IsoA4_210x297mm")
        );
        await Analysis.AssertBothFindAsync("", place.Replace("@", "Media = Media.IsoA4_210x297mm"));
    }

    [Fact]
    public async Task The_squiggle_is_on_the_later_assignment_and_points_to_the_other()
    {
        var (analyzer, runtime) = await Analysis.JudgeAsync(
            "new JobTemplate { MediaCol = new(), Copies = 2, Media = \"iso_a4_210x297mm\" }"
        );

        var diagnostic = Assert.Single(analyzer);
        Assert.Equal("Media = \"iso_a4_210x297mm\"", Analysis.TextAt(diagnostic.Location));
        Assert.Equal("MediaCol = new()", Analysis.TextAt(diagnostic.AdditionalLocations[0]));
        Assert.Equal(runtime.Single().Message, diagnostic.GetMessage(null));
    }

    [Theory]
    [InlineData("IPP2002", "new JobTemplate { XSide2ImageShift = -500 }")]
    [InlineData("IPP2002", "new JobTemplate { YSide2ImageShift = -500, XSide1ImageShift = 500 }")]
    [InlineData("", "new JobTemplate { XSide2ImageShift = -500, XSide1ImageShift = 500 }")]
    [InlineData("IPP2002", "new JobTemplate { Overrides = [new() { Pages = [1], XSide2ImageShift = -500 }] }")]
    [InlineData(
        "",
        "new JobTemplate { XSide1ImageShift = 500, Overrides = [new() { Pages = [1], XSide2ImageShift = -500 }] }"
    )]
    [InlineData(
        "IPP1002 IPP2011",
        "new PrinterAttributes { XSide2ImageShiftSupported = new IppRange(-9, 9), XSide2ImageShiftDefault = 0 }"
    )]
    public Task A_side_2_shift_wants_side_1(string ids, string expression) =>
        Analysis.AssertBothFindAsync(ids, expression);

    [Fact]
    public async Task A_model_in_the_same_project_is_read_like_a_referenced_one()
    {
        var generated = new UserProject
        {
            Source = "class C { object M() => new TypedIpp.JobTemplate { Media = \"Blue\", MediaCol = new() }; }",
        }.Generate();

        Assert.Equal("IPP1001", Assert.Single(await Analysis.DiagnoseAsync(generated.Compilation)).Id);
    }
}
