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
    [InlineData("ipp-everywhere")]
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
    [InlineData("PrinterAttributes", "MediaNameSupported", "Boolean")]
    [InlineData("PrinterAttributes", "MediaOpacitySupported", "IReadOnlyList<MediaOpacity>")]
    [InlineData("PrinterAttributes", "MediaPrePrintedSupported", "IReadOnlyList<MediaPrePrinted>")]
    [InlineData("PrinterAttributes", "MediaSizeSupported", "IReadOnlyList<MediaSizeSupported>")]
    [InlineData("PrinterAttributes", "MediaTabsSupported", "IReadOnlyList<MediaTabs>")]
    [InlineData("PrinterAttributes", "MediaWeightSupported", "IReadOnlyList<IppRange>")]
    [InlineData("PrinterAttributes", "MediaWeightUnitsSupported", "IReadOnlyList<MediaWeightUnits>")]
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

    // §3.2.1. Whether another page follows is not in the ticket, so this is a warning.
    [Fact]
    public async Task An_insert_within_a_sheet_conflicts()
    {
        const string TwoSided = "Sides = Sides.TwoSidedLongEdge";
        (int Page, string Members, bool Conflicts)[] cases =
        [
            (1, TwoSided, true),
            (3, "Sides = Sides.TwoSidedShortEdge", true),
            (3, "NumberUp = 2", true),
            (2, TwoSided + ", NumberUp = 2", true),
            (1, TwoSided + ", CoverFront = new() { PrintedSides = PrintedSides.None }", true),
            (0, TwoSided, false),
            (2, TwoSided, false),
            (1, "Sides = Sides.OneSided", false),
            (2, "NumberUp = 2", false),
            (4, TwoSided + ", NumberUp = 2", false),
            (int.MaxValue, TwoSided, false),
            (1, TwoSided + ", CoverFront = new() { PrintedSides = PrintedSides.Front }", false),
            (3, TwoSided + ", PageRanges = [new(2, 9)]", false),
            (1, TwoSided + ", ForceFrontSide = [2]", false),
        ];
        var bodies = cases.Select(one =>
            $"return new JobTemplate {{ {one.Members}, "
            + $"InsertSheet = [new() {{ AfterPageNumber = {one.Page}, Media = \"Tab\" }}] }}.Validate();"
        );

        var verdicts = await Batch.JudgeBodiesAsync([.. bodies], paths: 1, Both.Value);

        Assert.All(cases.Zip(verdicts), pair => pair.Second.AssertIds(pair.First.Conflicts ? ["IPP2003"] : []));
        Assert.All(verdicts.SelectMany(verdict => verdict.Runtime), violation =>
            Assert.Equal(0x040E, violation.Status)
        );
    }

    // §3.2.1. A plan knows whether another page follows.
    [Fact]
    public void A_plan_refuses_an_insert_within_a_sheet()
    {
        var code = Analysis.Compile(
            """
            public static class Case
            {
                public static string[] Run() => [Plan(2, 4), Plan(3, 3), Plan(3, 4)];

                static string Plan(int insertAfter, int pages)
                {
                    var job = new JobTemplate
                    {
                        Sides = Sides.TwoSidedLongEdge,
                        InsertSheet = [new() { AfterPageNumber = insertAfter, Media = "Tab" }],
                    };
                    try
                    {
                        return string.Join(", ", JobPlan.For(job, pages).Sheets);
                    }
                    catch (IppValidationException refusal)
                    {
                        return $"{refusal.Violations[0].Id} {refusal.Violations[0].Status:X4}";
                    }
                }
            }
            """,
            Both.Value
        );

        Assert.Equal(
            ["Body 1/2, Insert, Body 3/4", "Body 1/2, Body 3/-, Insert", "IPP1003 040E"],
            Analysis.Load(code, "Case", Both.Value).Call<string[]>("Run")
        );
    }

    [Fact]
    public async Task A_ticket_of_the_draft_is_judged_by_a_printer_of_the_draft()
    {
        const string Printer =
            "ATTR keyword media-supported iso_a4_210x297mm ATTR keyword separator-sheets-supported none,slip-sheets "
            + "ATTR keyword job-sheets-supported none,standard ATTR keyword job-error-sheets-supported none,always "
            + "ATTR keyword job-accounting-sheets-supported none,standard ATTR boolean media-name-supported true "
            + "ATTR keyword media-color-supported blue ATTR boolean media-pre-printed-supported true "
            + "ATTR keyword media-opacity-supported opaque ATTR keyword media-tabs-supported none "
            + "ATTR rangeOfInteger media-weight-supported 20-60 ATTR keyword media-weight-units-supported pounds "
            + "ATTR collection media-size-supported { MEMBER integer x-dimension 21000 MEMBER rangeOfInteger y-dimension 0-90000 }";
        const string A4 = "Media = Media.IsoA4_210x297mm";
        (string Members, string Unsupported)[] cases =
        [
            ("MediaAsCollection = new() { MediaName = \"Letterhead\", MediaColor = \"blue\" }", ""),
            ("MediaAsCollection = new() { MediaPrePrinted = false }", ""),
            ("MediaAsCollection = new() { MediaSizeAsCollection = new() { XDimension = 21000, YDimension = 0 } }", ""),
            (
                $"SeparatorSheets = new() {{ {A4}, Attributes = {{ {Keyword("separator-sheets", "slip-sheets")} }} }}",
                ""
            ),
            ($"JobSheetsAsCollection = new() {{ {A4}, JobSheets = \"standard\" }}", ""),
            ($"JobErrorSheetsAsCollection = new() {{ {A4}, JobErrorSheets = \"always\" }}", ""),
            (
                $"JobAccountingSheets = new() {{ {A4}, Attributes = {{ {Keyword("job-accounting-sheets", "standard")} }} }}",
                ""
            ),
            ("MediaAsCollection = new() { MediaColor = \"red\" }", "media.media-color"),
            ("MediaAsCollection = new() { MediaOpacity = \"transparent\" }", "media.media-opacity"),
            ("MediaAsCollection = new() { MediaTabs = \"pre-cut\" }", "media.media-tabs"),
            ("MediaAsCollection = new() { MediaWeight = 80, MediaWeightUnits = \"pounds\" }", "media.media-weight"),
            (
                "MediaAsCollection = new() { MediaSizeAsCollection = new() { XDimension = 100, YDimension = 100 } }",
                "media.media-size"
            ),
            (
                $"SeparatorSheets = new() {{ {A4}, Attributes = {{ {Keyword("separator-sheets", "end-sheet")} }} }}",
                "separator-sheets.separator-sheets"
            ),
        ];
        var printer = $"IppProfile.Parse<PrinterAttributes>(\"{Printer}\")";
        var bodies = cases.Select(one => $"return new JobTemplate {{ {one.Members} }}.Validate({printer});");

        var verdicts = await Batch.JudgeBodiesAsync([.. bodies], paths: 1, Both.Value);

        Assert.Equal(
            cases.Select(one => one.Unsupported),
            verdicts.Select(verdict => string.Join(" ", verdict.Runtime.Select(violation => violation.Path)))
        );
    }

    [Fact]
    public async Task A_description_of_the_draft_has_the_drafts_rules()
    {
        const string Size =
            "ATTR collection media-size-supported { MEMBER integer x-dimension 0 MEMBER rangeOfInteger y-dimension 0-9 } ";
        (string Profile, string Ids)[] cases =
        [
            (Size, ""),
            ("ATTR keyword media-size-supported iso_a4_210x297mm", ""),
            ("ATTR collection media-size-supported { MEMBER integer x-dimension 0 }", "IPP2004"),
            ("ATTR collection media-size-supported { MEMBER integer y-dimension 0 }", "IPP2004"),
            ("ATTR boolean media-pre-printed-supported true", ""),
            ("ATTR boolean cover-front-supported false ATTR boolean cover-back-supported false", ""),
            ("ATTR boolean cover-front-supported true", "IPP2002"),
            ("ATTR boolean insert-sheet-supported true", ""),
            ("ATTR keyword separator-sheets-supported none ATTR keyword separator-sheets-default none", ""),
            ("ATTR keyword job-accounting-sheets-supported none ATTR keyword job-accounting-sheets-default none", ""),
            (Size + "ATTR rangeOfInteger media-weight-supported 0-9", "IPP2002"),
            (
                Size
                    + "ATTR rangeOfInteger media-weight-supported 0-9 ATTR keyword media-weight-units-supported pounds",
                ""
            ),
            ("ATTR boolean media-name-supported true", "IPP2002"),
            ("ATTR keyword media-opacity-supported opaque", "IPP2002"),
            ("ATTR keyword media-tabs-supported none", "IPP2002"),
            (
                "ATTR keyword job-sheets-default none ATTR collection job-sheets-supported { MEMBER keyword job-sheets none }",
                "IPP2002"
            ),
        ];
        var bodies = cases.Select(one => $"return IppProfile.Parse<PrinterAttributes>(\"{one.Profile}\").Validate();");

        var verdicts = await Batch.JudgeBodiesAsync([.. bodies], paths: 1, Both.Value);

        Assert.All(cases.Zip(verdicts), pair =>
            Assert.True(
                pair.First.Ids == string.Join(" ", pair.Second.Runtime.Select(violation => violation.Id)),
                pair.Second.ToString()
            )
        );
    }

    // §3.10.1 and §3.10.8.
    [Theory]
    [InlineData("MediaAsCollection = new() { MediaName = \"iso_a4_210x297mm\" }", "210x297mm")]
    [InlineData("MediaAsCollection = new() { MediaName = \"iso-a4\" }", "210x297mm")]
    [InlineData("MediaAsCollection = new() { MediaName = \"na-letter-colored\" }", "215.9x279.4mm")]
    [InlineData("MediaAsCollection = new() { MediaName = \"Letterhead\", MediaSize = \"iso-a5\" }", "148x210mm")]
    [InlineData("MediaAsCollection = new() { MediaName = \"Letterhead\" }", "")]
    [InlineData("Media = \"iso-a4-white\"", "210x297mm")]
    public void A_name_gives_a_sheet_its_size(string members, string expected)
    {
        var size = $"JobPlan.For(new JobTemplate {{ {members} }}, 1).Sheets.Single().Media.Size";
        var source = $"public static class Case {{ public static string Run() => {size}.ToString(); }}";

        var code = Analysis.Load(Analysis.Compile(source, Both.Value), "Case", Both.Value);

        Assert.Equal(expected, code.Call<string>("Run"));
    }

    // Figure 1 of the Job Progress draft has eight attributes besides the events.
    [Fact]
    public Task A_progress_report_has_every_counter() =>
        Analysis.AssertBothFindAsync(
            string.Join(" ", Enumerable.Repeat("IPP2002", 8)),
            "new JobAttributes { JobTriggerEvents = [JobTriggerEvents.JobProgressEvents] }",
            Both.Value
        );

    [Fact]
    public void An_unknown_name_is_a_bad_setting()
    {
        var diagnostic = Assert.Single(
            new UserProject { Settings = new() { ["IppIncludeList"] = "ppx-2001" } }
                .Generate()
                .Warnings
        );

        Assert.Equal("IPP0008", diagnostic.Id);
        Assert.Contains("ipp-everywhere, ppx-2000 and withdrawn", diagnostic.GetMessage(null));
    }

    private static string Keyword(string name, string value) => $"{{ \"{name}\", IppValue.FromKeyword(\"{value}\") }}";
}
