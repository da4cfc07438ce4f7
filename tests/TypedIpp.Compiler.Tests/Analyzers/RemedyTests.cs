using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Compiler.Tests.Tables;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>A message names the C# members, and gives the remedy that its reader most likely wants.</summary>
public class RemedyTests
{
    private const string PaperAndTray =
        "Media = Media.IsoA4_210x297mm, MediaCol = new() { MediaSource = MediaSource.Tray2 }";
    private const string FirstDocument = "DocumentNumbers = [1], Sides = Sides.OneSided";
    private const string SecondDocument = "DocumentNumbers = [2], Sides = Sides.OneSided";

    [Theory]
    [InlineData(PaperAndTray, "paper size into MediaCol.MediaSizeName instead of Media")]
    [InlineData($"Overrides = [new() {{ Pages = [1], {PaperAndTray} }}]", "MediaCol.MediaSizeName")]
    [InlineData($"CoverBack = new() {{ CoverType = \"print-back\", {PaperAndTray} }}", "MediaCol.MediaSizeName")]
    [InlineData("Finishings = [Finishings.Staple], FinishingsCol = [new()]", "FinishingsCol.FinishingTemplate")]
    [InlineData(
        "JobHoldUntil = \"night\", JobHoldUntilTime = DateTimeOffset.Now",
        "Remove JobHoldUntilTime or JobHoldUntil."
    )]
    [InlineData("Overrides = [new() { Pages = [1] }]", "Add the setting that should change on those Pages")]
    [InlineData(
        $"Overrides = [new() {{ Pages = [1], {FirstDocument} }}, new() {{ Pages = [2], {FirstDocument} }}]",
        "in the Overrides.Pages of one override. The standard has no way"
    )]
    [InlineData(
        "Overrides = [new() { Pages = [1], NumberUp = 2 }, new() { Pages = [2], NumberUp = 2 }]",
        "many accept it. If the settings are the same"
    )]
    [InlineData(
        $"Overrides = [new() {{ Pages = [1], {SecondDocument} }}, new() {{ Pages = [1], {FirstDocument} }}]",
        "Sort Overrides by DocumentNumbers."
    )]
    [InlineData("Copies = 0", "Set Copies to 1 or more, or to null to leave the attribute out.")]
    [InlineData("JobPriority = 0", "Set JobPriority to a number from 1 to 100, or to null")]
    [InlineData("PrintQuality = default(PrintQuality)", "Set PrintQuality to a registered value, or to null")]
    [InlineData("Sides = \"\"", "Set Sides to a value that is not empty, or to null")]
    [InlineData("Finishings = []", "Set Finishings to at least one value, or to null")]
    [InlineData("PageRanges = [new(0, 3)]", "Change that value of PageRanges to 1 or more.")]
    [InlineData("ProofCopies = 1", "Set Copies too, or remove ProofCopies.")]
    [InlineData("JobCopies = 2", "Use Copies instead of JobCopies.")]
    [InlineData("Media = \"iso-a4\"", "Use Media.IsoA4_210x297mm.")]
    [InlineData(
        "Media = \"A4\"",
        "Did you mean Media.IsoA4_210x297mm (\"iso_a4_210x297mm\")? If the printer has a name \"A4\", write Media.FromName(\"A4\")."
    )]
    [InlineData(
        "Attributes = { { \"media-source\", IppValue.FromKeyword(\"main\") } }",
        "Set MediaCol.MediaSource instead."
    )]
    public Task A_tickets_fault_has_its_remedy(string members, string words) =>
        AssertRemedyAsync($"new JobTemplate {{ {members} }}", words);

    [Theory]
    [InlineData("new CancelJobRequest()", "Set Operation.JobId or Operation.JobUri.")]
    [InlineData(
        "new GetJobsRequest { Operation = { LastDocument = true } }",
        "Remove LastDocument. It belongs in SendDocumentRequest, SendUriRequest and"
    )]
    [InlineData(
        "new SetJobAttributesRequest { Operation = { JobId = 1 }, Job = { JobState = JobState.Pending } }",
        "read-only: remove JobState."
    )]
    [InlineData("new JobPresetsSupported { PresetName = \"draft\" }", "Add the settings that the preset stands for")]
    public Task Other_faults_have_theirs(string expression, string words) => AssertRemedyAsync(expression, words);

    [Fact]
    public async Task A_default_that_stands_for_nothing_is_told_of_null()
    {
        var code = Analysis.Compile("class C { object M(int? n) => new JobTemplate { Copies = n ?? 0 }.Validate(); }");

        var diagnostic = Assert.Single(await Analysis.WarningsAsync(code));

        Assert.EndsWith("or to null to leave the attribute out.", diagnostic.GetMessage(null));
    }

    // The addresses are those of the registry.
    [Theory]
    [InlineData(
        "new OperationAttributes { DocumentUri = new Uri(\"http://a.example/\") }",
        "(https://ftp.pwg.org/pub/pwg/ipp/registrations/reg-ippdepuri10-20211215.pdf)",
        "send it as the Document of Print-Job"
    )]
    [InlineData(
        "new JobTemplate { Finishings = [Finishings.JogOffset] }",
        "(https://ftp.pwg.org/pub/pwg/ipp/minutes/ippv2-f2f-minutes-20170214.pdf)",
        "change or remove Finishings"
    )]
    [InlineData(
        "new JobTemplate { MediaInputTrayCheck = \"Tray A\" }",
        "(PWG 5100.3)",
        "Use MediaCol.MediaSource instead"
    )]
    public async Task What_is_retired_has_a_source_that_can_be_found(string expression, string source, string remedy)
    {
        var code = Analysis.Compile($"public static class Case {{ public static IppView Run() => {expression}; }}");
        var view = Analysis.Load(code, "Case").Call<IppView>("Run");

        var message = Assert.Single(view.Validate(new IppValidationOptions { IncludeDeprecated = true })).Message;

        Assert.Contains($"is deprecated {source}.", message);
        Assert.Contains(remedy, message);
        Assert.Equal(message, Assert.Single(await Analysis.DiagnoseAsync(code)).GetMessage(null));
    }

    [Fact]
    public async Task A_users_rule_names_members_and_cites_an_address()
    {
        const string Rules = """

            References:
            ACME https://acme.example/foil.pdf

            Job Template rules:
              should forbidden acme-varnish [ACME] "Drop {}, and raise {acme-foil/foil-passes} {twice} {."
            """;
        var model = UserProject.With(Samples.Text + Rules).Generate().Load();

        var (_, found) = await Analysis.JudgeAsync("new JobTemplate { AcmeVarnish = true }", model);

        var violation = Assert.Single(found);
        Assert.EndsWith(
            "(https://acme.example/foil.pdf). Drop AcmeVarnish, and raise AcmeFoil.FoilPasses {twice} {.",
            violation.Message
        );
        Assert.EndsWith(
            "Drop \"acme-varnish\", and raise \"foil-passes\" of \"acme-foil\" {twice} {.",
            violation.StatusMessage
        );
    }

    private static async Task AssertRemedyAsync(string expression, string words)
    {
        var verdict = (await Batch.JudgeAsync([expression]))[0];

        verdict.AssertAgreement();
        Assert.Contains(words, Assert.Single(verdict.Runtime).Message);
    }
}
