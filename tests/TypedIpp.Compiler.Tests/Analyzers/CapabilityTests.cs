using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>Each form of "-supported", judged from a profile by the analyzer and by <c>Validate(printer)</c>.</summary>
public class CapabilityTests
{
    private const string Whole =
        "ATTR charset charset-supported utf-8 ATTR mimeMediaType document-format-supported text/plain ATTR enum operations-supported 2 ";
    private const string Sizes =
        "ATTR collection media-size-supported { MEMBER integer x-dimension 21000 MEMBER integer y-dimension 29700 },"
        + "{ MEMBER rangeOfInteger x-dimension 5000-10000 MEMBER rangeOfInteger y-dimension 5000-90000 }";

    private const string Constraint =
        "ATTR collection job-constraints-supported { MEMBER name resolver-name r "
        + "MEMBER keyword sides two-sided-long-edge,two-sided-short-edge MEMBER collection media-col { MEMBER keyword media-type labels } }";

    [Theory]
    [InlineData(
        "ATTR keyword sides-supported one-sided",
        "Sides = Sides.OneSided",
        "Sides = Sides.TwoSidedLongEdge",
        "It offers \"one-sided\"."
    )]
    [InlineData(
        "ATTR enum finishings-supported 3,staple",
        "Finishings = [Finishings.Staple]",
        "Finishings = [Finishings.Staple, Finishings.Punch]",
        "= \"punch\""
    )]
    [InlineData("ATTR rangeOfInteger copies-supported 1-99", "Copies = 99", "Copies = 100", "It offers 1-99.")]
    [InlineData("ATTR integer copies-supported 99", "Copies = 2", "Copies = 100", "It offers 99.")]
    [InlineData(Whole + "ATTR integer copies-default 1", "Copies = 2", "NumberUp = 2", "support \"number-up\"")]
    [InlineData("ATTR integer number-up-supported 1,2,4", "NumberUp = 4", "NumberUp = 3", "It offers 1, 2 and 4.")]
    [InlineData(
        "ATTR resolution printer-resolution-supported 600dpi",
        "PrinterResolution = new IppResolution(600, 600)",
        "PrinterResolution = new IppResolution(600, 300)",
        "600x600dpi"
    )]
    [InlineData(
        "ATTR boolean page-ranges-supported false ATTR boolean job-account-id-supported true",
        "JobAccountId = \"a\"",
        "PageRanges = [1]",
        "support \"page-ranges\""
    )]
    [InlineData("ATTR integer max-page-ranges-supported 1", "PageRanges = [1]", "PageRanges = [1, 3]", "It takes 1.")]
    [InlineData(
        Whole + "ATTR integer job-priority-supported 1",
        "JobPriority = 100",
        "NumberUp = 2",
        "support \"number-up\""
    )]
    [InlineData(
        "ATTR keyword job-creation-attributes-supported copies",
        "Copies = 2",
        "NumberUp = 2",
        "support \"number-up\""
    )]
    [InlineData(
        "ATTR keyword media-col-supported media-type",
        "MediaCol = new() { MediaType = \"labels\" }",
        "MediaCol = new() { MediaColor = \"blue\" }",
        "\"media-color\" in \"media-col\""
    )]
    [InlineData(
        "ATTR keyword media-source-supported main",
        "MediaCol = new() { MediaSource = \"main\" }",
        "JobSheetsCol = new() { JobSheets = \"none\", MediaCol = new() { MediaSource = \"top\" } }",
        "\"main\""
    )]
    [InlineData(
        "ATTR keyword media-supported iso_a4_210x297mm",
        "MediaCol = new() { MediaSizeName = Media.IsoA4_210x297mm }",
        "MediaCol = new() { MediaSizeName = Media.IsoA3_297x420mm }",
        "iso_a4"
    )]
    [InlineData(
        "ATTR keyword media-supported custom_min_3x5in,custom_max_8.5x14in",
        "Media = \"custom_card_100x150mm\"",
        "Media = \"custom_card_50x150mm\"",
        "custom_min"
    )]
    [InlineData(
        Sizes,
        "MediaCol = new() { MediaSize = new() { XDimension = 6000, YDimension = 90000 } }",
        "MediaCol = new() { MediaSize = new() { XDimension = 21000, YDimension = 90000 } }",
        "5000-90000"
    )]
    [InlineData(
        "ATTR keyword overrides-supported pages,number-up",
        "Overrides = [new() { Pages = [1], NumberUp = 2 }]",
        "Overrides = [new() { Pages = [1], Sides = \"one-sided\" }]",
        "\"sides\" in \"overrides\""
    )]
    [InlineData(
        "ATTR integer number-up-supported 1",
        "Overrides = [new() { Pages = [1], NumberUp = 1 }]",
        "Overrides = [new() { Pages = [1], NumberUp = 2 }]",
        "It offers 1."
    )]
    [InlineData(
        Constraint,
        "Sides = \"one-sided\", MediaCol = new() { MediaType = \"labels\" }",
        "Sides = \"two-sided-short-edge\", MediaCol = new() { MediaType = \"labels\", MediaColor = \"blue\" }",
        " with \"media-col\""
    )]
    [InlineData(
        "ATTR keyword printer-mandatory-job-attributes job-account-id",
        "JobAccountId = \"a\"",
        "Copies = 1",
        "without \"job-account-id\""
    )]
    public async Task A_ticket_is_judged_against_the_profile(
        string profile,
        string supported,
        string unsupported,
        string words
    )
    {
        var compilation = Analysis.Compile(
            $$"""
            public static class Case
            {
                public static IReadOnlyList<IppViolation> Supported() => new JobTemplate { {{supported}} }.Validate(Printer());
                public static IReadOnlyList<IppViolation> Unsupported() => new JobTemplate { {{unsupported}} }.Validate(Printer());
                static PrinterAttributes Printer() => IppProfile.Parse<PrinterAttributes>({{SymbolDisplay.FormatLiteral(
                profile,
                quote: true
            )}});
            }
            """
        );
        var code = Analysis.Load(compilation, "Case");

        var diagnostic = Assert.Single(await Analysis.WarningsAsync(compilation, new TextFile("office.conf", profile)));
        var violation = Assert.Single(code.Call<IReadOnlyList<IppViolation>>("Unsupported"));

        Assert.Empty(code.Call<IReadOnlyList<IppViolation>>("Supported"));
        Assert.Equal(
            ("IPP3001", "IPP3001", 4),
            (diagnostic.Id, violation.Id, diagnostic.Location.GetLineSpan().StartLinePosition.Line)
        );
        Assert.Equal(
            violation.Message.Replace("the printer", "the printer of \"office.conf\""),
            diagnostic.GetMessage(null)
        );
        Assert.Contains(words, violation.Message);
    }

    [Fact]
    public async Task What_is_not_certain_is_not_reported()
    {
        var compilation = Analysis.Compile(
            "class C { object M(Sides sides, int? up) => new JobTemplate { Sides = sides, NumberUp = up }; object N() => new JobAttributes { NumberUp = 2 }; }"
        );

        Assert.Empty(
            await Analysis.WarningsAsync(
                compilation,
                new TextFile("office.conf", Whole + "ATTR keyword sides-supported one-sided")
            )
        );
    }

    [Fact]
    public async Task A_fault_in_a_profile_is_located() =>
        Assert.StartsWith(
            "office.conf(2,6): error IPP0013",
            Assert
                .Single(
                    await Analysis.WarningsAsync(Analysis.Compile(""), new TextFile("office.conf", "\nATTR keywrd a b"))
                )
                .ToString()
        );

    [Fact]
    public Task A_medium_made_from_a_name_still_excludes_media() =>
        Analysis.AssertBothFindAsync(
            "IPP1001",
            "new JobTemplate { Media = Media.IsoA4_210x297mm, MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm) }"
        );
}
