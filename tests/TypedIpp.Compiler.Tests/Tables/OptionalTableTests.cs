using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Compiler.Tests.Tables;

public class OptionalTableTests
{
    private static readonly Lazy<Library> Both = new(() =>
        new UserProject { Settings = new() { ["IppIncludeList"] = "ppx-2000,withdrawn" } }
            .Generate()
            .Load()
    );

    [Theory]
    [InlineData("ppx-2000")]
    [InlineData("withdrawn")]
    public void It_has_no_fault(string name) =>
        Assert.DoesNotContain(Resolver.Resolve(Layer.Stack([BuiltInTables.FindOptional(name)], [])).Problems, problem =>
            problem.Position.File.Contains(name)
        );

    [Theory]
    [InlineData("JobTemplate", "Media", "Media")]
    [InlineData("JobTemplate", "MediaAsCollection", "MediaCollection")]
    [InlineData("JobTemplate", "SheetCollate", "Boolean")]
    [InlineData("JobTemplate", "XImageAutoCenter", "Boolean")]
    [InlineData("CoverFront", "PrintedSides", "PrintedSides")]
    [InlineData("JobAttributes", "ImpressionsInterpreted", "Int32")]
    [InlineData("JobAttributes", "JobTriggerEvents", "IReadOnlyList<JobTriggerEvents>")]
    [InlineData("JobAttributes", "PageOverridesActual", "IReadOnlyList<PageOverrides>")]
    public void They_give_the_drafts_shapes(string type, string property, string expected) =>
        Assert.Equal(expected, Both.Value.TypeOf(type, property));

    [Theory]
    [InlineData("IPP1002", "MediaAsCollection = new() { MediaWeight = 80 }")]
    [InlineData(
        "",
        "MediaAsCollection = new() { MediaWeight = 80, MediaWeightUnits = MediaWeightUnits.GramsPerMeterSquared }"
    )]
    [InlineData(
        "IPP1003",
        "SheetCollate = false, MultipleDocumentHandling = MultipleDocumentHandling.SeparateDocumentsCollatedCopies"
    )]
    [InlineData(
        "",
        "SheetCollate = true, MultipleDocumentHandling = MultipleDocumentHandling.SeparateDocumentsCollatedCopies"
    )]
    [InlineData("IPP1004", "CoverFront = new() { Media = Media.IsoA4_210x297mm }")]
    [InlineData("", "CoverFront = new() { PrintedSides = PrintedSides.Both }")]
    [InlineData("", "InsertSheet = [new() { AfterPageNumber = 2, Count = 1, Media = Media.IsoA4_210x297mm }]")]
    public Task The_draft_of_2000_has_its_own_rules(string ids, string members) =>
        Analysis.AssertBothFindAsync(ids, $"new JobTemplate {{ {members} }}", Both.Value);

    [Fact]
    public void An_unknown_name_is_a_bad_setting()
    {
        var diagnostic = Assert.Single(
            new UserProject { Settings = new() { ["IppIncludeList"] = "ppx-2001" } }
                .Generate()
                .Warnings
        );

        Assert.Equal("IPP0008", diagnostic.Id);
        Assert.Contains("ppx-2000 and withdrawn", diagnostic.GetMessage(null));
    }
}
