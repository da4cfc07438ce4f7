using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Compiler.Tests.Tables;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class EverydayWordTests
{
    private const string AcmeWords = """

        Everyday words:
        foil-color
          gold (golden, Brass Look)
        media
          jis_b5_182x257mm (B5)
        document-format
          application/vnd.acme (acme)
        """;

    private static readonly Lazy<Library> Acme = new(() =>
        UserProject.With(Samples.Text + AcmeWords).Generate().Load()
    );

    // The keywords are those of PWG 5101.1, RFC 8011 §5.2.8, PWG 5100.13 §6.2.3 and PWG 5100.7 §6.3.1.
    [Theory]
    [InlineData("IPP2010", "Media = \"A4\"", "iso_a4_210x297mm")]
    [InlineData("IPP2010", "Media = \"a4\"", "iso_a4_210x297mm")]
    [InlineData("IPP2010", "Media = \"Letter\"", "na_letter_8.5x11in")]
    [InlineData("IPP2010", "Media = \"US LEGAL\"", "na_legal_8.5x14in")]
    [InlineData("IPP2010", "Media = \"ISO_A3_297x420mm\"", "iso_a3_297x420mm")]
    [InlineData("IPP2010", "Sides = \"duplex\"", "two-sided-long-edge")]
    [InlineData("IPP2010", "Sides = \"simplex\"", "one-sided")]
    [InlineData("IPP2010", "Sides = \"two_sided_short_edge\"", "two-sided-short-edge")]
    [InlineData("IPP2010", "PrintColorMode = \"grayscale\"", "monochrome")]
    [InlineData("IPP2010", "PrintColorMode = \"bw\"", "monochrome")]
    [InlineData("IPP2010", "PrintColorMode = \"colour\"", "color")]
    [InlineData("IPP2010", "MediaCol = new() { MediaSizeName = \"A4\" }", "iso_a4_210x297mm")]
    [InlineData("IPP2010", "MediaCol = new() { MediaSource = \"Manual Feed\" }", "manual")]
    [InlineData("IPP2010", "MediaCol = new() { MediaSource = \"Tray 2\" }", "tray-2")]
    [InlineData("IPP2010", "MediaCol = new() { MediaType = \"glossy\" }", "photographic-glossy")]
    [InlineData("IPP2010", "Overrides = [new() { Pages = [1], Media = \"A3\" }]", "iso_a3_297x420mm")]
    [InlineData("IPP2010", "CoverFront = new() { CoverType = \"print-front\", Media = \"A4\" }", "iso_a4_210x297mm")]
    [InlineData("IPP1006", "Sides = \"Duplex\"", "two-sided-long-edge")]
    [InlineData("IPP1006", "Sides = \"oNE-sdIed\"", "one-sided")]
    [InlineData("IPP1006", "PrintColorMode = \"Black & White\"", "monochrome")]
    public Task A_word_gets_the_keyword_that_is_meant(string id, string members, string keyword) =>
        AssertSuggestsAsync(id, $"new JobTemplate {{ {members} }}", keyword);

    [Theory]
    [InlineData("IPP1006", "DocumentFormat = \"PDF\"", "application/pdf")]
    [InlineData("IPP2010", "DocumentFormat = \"image/jpg\"", "image/jpeg")]
    [InlineData("IPP1006", "DocumentFormatAccepted = [\"jpg\"]", "image/jpeg")]
    [InlineData("IPP1006", "AttributesCharset = \"UTF-8\"", "utf-8")]
    public Task A_word_gets_the_label_that_is_meant(string id, string members, string label) =>
        AssertSuggestsAsync(id, $"new OperationAttributes {{ {members} }}", label);

    [Theory]
    [InlineData("IPP2010", "Sides = \"landscape\"")]
    [InlineData("IPP2010", "Media = \"Landscape\"")]
    [InlineData("IPP1006", "PrintScaling = \"Landscape\"")]
    [InlineData("IPP1006", "Attributes = { { \"orientation-requested\", IppValue.FromKeyword(\"landscape\") } }")]
    public async Task The_word_for_an_enum_leads_to_its_property(string id, string members)
    {
        var verdict = (await Batch.JudgeAsync([$"new JobTemplate {{ {members} }}"]))[0];

        verdict.AssertIds([id]);
        Assert.Contains("OrientationRequested to OrientationRequested.Landscape", verdict.Runtime[0].Message);
    }

    [Theory]
    [InlineData("new JobTemplate { Media = Media.FromName(\"A4\") }")]
    [InlineData("new JobTemplate { Media = Media.FromName(\"landscape\") }")]
    [InlineData("new JobTemplate { Attributes = { { \"media\", IppValue.FromName(\"A4\") } } }")]
    [InlineData("new JobTemplate { Media = \"A4 Letterhead\", OutputBin = \"Topp\", JobAccountId = \"A4\" }")]
    [InlineData("new JobTemplate { MediaCol = new() { MediaFrontCoating = \"glossy\", MediaKey = \"A4\" } }")]
    [InlineData("new OperationAttributes { DocumentFormat = \"Application/PDF\", AttributesCharset = \"utf-8\" }")]
    public Task A_name_that_is_meant_as_one_is_clean(string expression) => Analysis.AssertBothFindAsync("", expression);

    [Fact]
    public async Task A_copy_is_judged_as_its_original()
    {
        const string Copy =
            "var job = new JobTemplate { Media = @ }; var copy = new JobTemplate { Media = job.Media }; job.Media = null; return copy.Validate();";

        var verdicts = await Batch.JudgeBodiesAsync(
            [Copy.Replace("@", "\"A4\""), Copy.Replace("@", "Media.FromName(\"A4\")")],
            paths: 1
        );

        Assert.Equal("IPP2010", Assert.Single(verdicts[0].Runtime).Id);
        verdicts[1].AssertIds([]);
    }

    [Theory]
    [InlineData("new JobTemplate { AcmeFoil = new() { FoilColor = \"brass-look\" } }", "IPP2010", "gold")]
    [InlineData("new JobTemplate { MediaCol = new() { MediaSizeName = \"B5\" } }", "IPP2010", "jis_b5_182x257mm")]
    [InlineData("new OperationAttributes { DocumentFormat = \"acme\" }", "IPP1006", "application/vnd.acme")]
    public Task A_users_table_adds_and_replaces_words(string expression, string id, string keyword) =>
        AssertSuggestsAsync(id, expression, keyword, Acme.Value);

    [Theory]
    [InlineData("sidse\n  one-sided (flat)", "(did you mean \"sides\"?)")]
    [InlineData("copies\n  1 (once)", "is no attribute with a choice of values")]
    [InlineData("sides\n  one-sidde (flat)", "(did you mean \"one-sided\"?)")]
    [InlineData("sides\n  one-sided", "expected \"value (word, word)\"")]
    [InlineData("document-format\n  pdf (acrobat)", "\"pdf\" is no value")]
    public void A_faulty_row_is_reported(string rows, string words) =>
        Assert.Contains(words, Assert.Single(Models.Resolve("Everyday words:\n" + rows).Problems).Message);

    [Fact]
    public void Words_survive_an_import()
    {
        var imported = TableWriter.Write(TableReader.Read("acme.txt", Samples.Text + AcmeWords));

        var gold = Models.Resolve(imported).Model.Values("FoilColor").Values.Single(value => value.Name == "gold");

        Assert.Equal(["golden", "brasslook"], gold.EverydayWords);
    }

    private static async Task AssertSuggestsAsync(string id, string expression, string keyword, Library model = null)
    {
        var verdict = (await Batch.JudgeBodiesAsync([$"return ({expression}).Validate();"], paths: 1, model))[0];

        verdict.AssertIds([id]);
        Assert.EndsWith($"Did you mean \"{keyword}\"?", verdict.Runtime[0].StatusMessage);

        // A code fix learns the keyword from the properties.
        Assert.Equal(keyword, verdict.Analyzer[0].Properties["Keyword"].Split('\t')[0]);
    }
}
