using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>Clone, Merge, ContentEquals, FitTo and ToMediaCol.</summary>
public class TicketMethodTests
{
    private const string Printer =
        "PrinterAttributes Printer { get; set; } = null!; JobTemplate Other { get; set; } = null!;";

    [Theory]
    [InlineData("IPP1001", "j.Media = A4; j = j.Clone(); j.MediaCol = Tray;")]
    [InlineData("IPP1001", "j.Media = A4; var c = j.Clone(); c.MediaCol = Tray;")]
    [InlineData(
        "IPP1001",
        "j.MediaCol = new() { MediaSizeName = A4 }; j = j.Clone(); j.MediaCol!.MediaSize = new() { XDimension = 1, YDimension = 1 };"
    )]
    [InlineData("IPP1005", "j.Copies = 0; j.Clone().Validate();")]
    [InlineData("IPP1005", "j.Copies = 0; j = j.Clone().Clone();")]
    [InlineData(
        "IPP1001",
        "var r = new ValidateJobRequest { Job = { Media = A4 } }.Clone(); r.Job.MediaCol = Tray; await client.SendAsync(r);"
    )]
    [InlineData("", "var c = j.Clone(); c.Media = A4; j.MediaCol = Tray; c.Validate();")]
    [InlineData("", "j.Media = A4; j = j.Clone(); j.Media = null; j.MediaCol = Tray;")]
    [InlineData(
        "",
        "j.MediaCol = new() { MediaSizeName = A4 }; var c = j.Clone(); c.MediaCol!.MediaSizeName = null; c.MediaCol.MediaSize = new() { XDimension = 1, YDimension = 1 };"
    )]
    [InlineData(
        "",
        "j.MediaCol = Other.MediaCol; var c = j.Clone(); c.MediaCol!.MediaSizeName = A4; j.MediaCol!.MediaSize = new() { XDimension = 1, YDimension = 1 };"
    )]
    [InlineData("", "var t = new JobTemplate { ProofCopies = 1 }; j = t.Clone(); j.Copies = 2;")]
    [InlineData("", "j = Other.Clone(); j.ProofCopies = 1;")]
    [InlineData("", "if (a) j.Media = A4; j = j.Clone(); if (!a) j.MediaCol = Tray;")]
    public Task A_clone_is_known_and_is_a_ticket_of_its_own(string ids, string code) =>
        Snippet.AssertFindsAsync(ids, code, Printer);

    [Theory]
    [InlineData("j.Clone()")]
    [InlineData("j.Merge(Other)")]
    [InlineData("Other.Merge(j)")]
    [InlineData("j.FitTo(Printer)")]
    [InlineData("j.ContentEquals(Other)")]
    [InlineData("j.MediaCol.ToMediaCol()")]
    public Task An_argument_is_neither_changed_nor_leaked(string call) =>
        Snippet.AssertFindsAsync(
            "IPP1001",
            $"j.MediaCol = new() {{ MediaSizeName = A4 }}; _ = {call}; unseen.Take(1); j.MediaCol.MediaSize = new() {{ XDimension = 1, YDimension = 1 }};",
            Printer
        );

    [Theory]
    [InlineData("", "j.MediaCol = Tray; j = j.Merge(new() { Media = A4 });")]
    [InlineData("", "j.Copies = 5; j = j.Merge(new() { ProofCopies = 1 });")]
    [InlineData("IPP1005", "j = j.Merge(new() { Copies = 0 });")]
    [InlineData("", "j.Media = A4; j = j.FitTo(Printer).Ticket; j.MediaCol = Tray;")]
    [InlineData("", "j = j.FitTo(new PrinterAttributes { MediaColSupported = [\"media-type\"] }).Ticket;")]
    [InlineData(
        "",
        "j.MediaCol = new MediaCol { MediaSizeName = A4, MediaSize = new() { XDimension = 1, YDimension = 1 } }.ToMediaCol();"
    )]
    public Task A_result_gives_no_false_error(string ids, string code) => Snippet.AssertFindsAsync(ids, code, Printer);

    [Theory]
    [InlineData("job.FitTo(printer).Ticket", "")]
    [InlineData("job.Clone().FitTo(printer).Ticket", "")]
    [InlineData("job.Merge(new() { Copies = 2 }).FitTo(printer).Ticket", "")]
    [InlineData("job.Clone()", "IPP3001")]
    public async Task A_profile_does_not_judge_a_ticket_that_is_fitted(string sent, string id)
    {
        var compilation = Analysis.Compile(
            $$"""
            public static class Case
            {
                public static async Task Run(IppClient client, PrinterAttributes printer)
                {
                    var job = new JobTemplate { Sides = Sides.TwoSidedLongEdge };
                    await client.SendAsync(new ValidateJobRequest { Job = {{sent}} });
                }
            }
            """
        );

        var found = await Analysis.WarningsAsync(
            compilation,
            new TextFile("office.conf", "ATTR keyword sides-supported one-sided")
        );

        Assert.Equal(id, string.Concat(found.Select(diagnostic => diagnostic.Id)));
    }

    [Fact]
    public void A_vendors_attributes_get_the_same()
    {
        const string Table = """
            Job Template attributes:
            merge (boolean)
            acme-ink (keyword)
            acme-ink-col (collection)
              ink-name (keyword)
              ink-passes (integer(1:9))

            Printer Description attributes:
            acme-ink-col-ready (1setOf collection)
              ink-name (keyword)
              ink-level (integer)
            ink-passes-supported (rangeOfInteger(1:9))

            Job Template rules:
              must exclusive acme-ink, acme-ink-col
              may acme-ink becomes acme-ink-col/ink-name
            """;
        var model = UserProject.With(Table).Generate().Load();
        var code = Analysis.Compile(
            """
            public static class Case
            {
                public static string Run()
                {
                    var printer = new PrinterAttributes { InkPassesSupported = new IppRange(1, 3) };
                    var ready = new AcmeInkColReady { InkName = "red", InkLevel = 5 }.ToAcmeInkCol();
                    var preset = new JobTemplate { AcmeInkCol = new() { InkPasses = 8 } };
                    return $"{ready} | {preset.Merge(new() { AcmeInk = "gold" }).FitTo(printer).Ticket}";
                }
            }
            """,
            model
        );

        Assert.Equal(
            "ink-name=red | acme-ink-col={ink-passes=3 ink-name=gold}",
            Analysis.Load(code, "Case", model).Call<string>("Run")
        );
    }

    [Theory]
    [InlineData("false")]
    [InlineData("a")]
    public Task A_clone_that_may_be_shallow_may_change_its_original(string deep) =>
        Snippet.AssertFindsAsync(
            "",
            $"j.MediaCol = new() {{ MediaSizeName = A4 }}; var c = j.Clone({deep}); c.MediaCol!.MediaSizeName = null; "
                + "j.MediaCol!.MediaSize = new() { XDimension = 1, YDimension = 1 };",
            Printer
        );

    [Fact]
    public Task An_operation_with_a_lone_token_hides_no_fault() =>
        Snippet.AssertFindsAsync(
            "IPP1005",
            "await client.GetJobsAsync(System.Threading.CancellationToken.None); j.Copies = 0;",
            Printer
        );
}
