using System.Text;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Compiler.Tests.Tables;

/// <summary>Tables as editors, word processors and spreadsheets leave them.</summary>
public class SavedFormTests
{
    private static readonly Dictionary<string, string> Forms = new()
    {
        ["XML"] = Samples.Xml,
        ["XML with CRLF and a byte-order mark"] = "\uFEFF" + Samples.Xml.ReplaceLineEndings("\r\n"),
        ["CSV"] = Samples.Csv,
        ["CSV with semicolons"] = Samples.Csv.Replace(',', ';'),
        ["CSV with tabs"] = Samples.Csv.Replace(',', '\t'),
        ["CSV with a title and empty rows"] =
            "Acme's attributes,,,,,\n,,,,,\n" + Samples.Csv.Replace("\n", "\n,,,,,\n\n"),
        ["CSV with a header in capitals"] = Samples.Csv.Replace("Collection,Name", "COLLECTION,NAME"),
        ["CRLF"] = Samples.Text.ReplaceLineEndings("\r\n"),
        ["CR"] = Samples.Text.ReplaceLineEndings("\r"),
        ["no-break spaces"] = Samples.Text.Replace(' ', '\u00A0'),
        ["tabs"] = Samples.Text.Replace("\n  ", "\n\t"),
        ["all indented"] = "    " + Samples.Text.Replace("\n", "\n    "),
        ["other letter case"] = Samples
            .Text.Replace("Job Template attributes", "JOB TEMPLATE ATTRIBUTES")
            .Replace("Keyword Attribute Value", "keyword attribute value"),
        ["prose and rulers"] =
            "Please register these.\n\n"
            + Samples.Text.Replace("attributes:\n", "attributes:      Reference\n------------   ---------\n"),
        ["wrapped rows"] = Samples.Text.Replace("| name(MAX))      [", "|\n      name(MAX))\n      ["),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Each_form_gives_the_model_of_the_clean_text(string form)
    {
        var resolution = Models.Resolve(Forms[form]);

        Assert.Empty(resolution.Problems.Warnings());
        Assert.True(
            Models.Resolve(Samples.Text).Model == resolution.Model,
            TableWriter.Write(TableReader.Read("", Forms[form]))
        );
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public async Task An_encoding_with_its_mark_reads_the_same(string name)
    {
        using var files = new Scratch();
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal(
            await ToolRun.OfAsync("import", files.Write("clean.xml", Samples.Xml)),
            await ToolRun.OfAsync(
                "import",
                files.Write("saved.xml", [.. encoding.Preamble, .. encoding.GetBytes(Samples.Xml)])
            )
        );
    }

    [Fact]
    public void Curly_quotes_and_a_spoken_link_borrow_members()
    {
        var model = Models
            .Resolve(
                "Job Template attributes:\nacme-wrap (collection)\n  < member attributes are the same as \u201Ccover-back\u201D >"
            )
            .Model;

        Assert.Equal("CoverBack", model.Field("JobTemplate", "acme-wrap").MembersType);
    }

    [Fact]
    public void A_template_adds_enums_operations_and_status_codes()
    {
        var model = Models
            .Resolve(
                """
                Attributes (attribute syntax)
                  Enum Value   Enum Symbolic Name       Reference
                operations-supported (1setOf type2 enum)
                  0x4F00       Acme-Emboss              [ACME]

                Operation Name                          Reference
                Acme-Emboss                             [ACME]

                Value   Status Code Name                Reference
                0x04F0  client-error-out-of-foil        [ACME]
                """
            )
            .Model;

        Assert.Equal(0x4F00, model.Shape("AcmeEmbossRequest").Code);
        Assert.Equal(
            0x04F0,
            model.Values("StatusCode").Values.Single(value => value.Name == "client-error-out-of-foil").Number
        );
    }

    [Fact]
    public void A_Markdown_table_gets_its_indentation_back_from_the_base_tables()
    {
        var resolution = Models.Resolve(
            """
            | 101 | Job Template attributes: | Reference |
            |-----|--------------------------|-----------|
            | 102 | cover-front (collection) | [ACME] |
            | 103 | cover-type (type2 keyword) | [ACME] |
            | 104 | media (type2 keyword   name(MAX)) | [ACME] |
            | 105 | acme-tint (boolean) | [ACME] |
            | 106 | force-front-side (1setOf integer(1:MAX)) | [ACME] |
            """
        );

        Assert.Null(resolution.Model.Field("JobTemplate", "cover-type"));
        Assert.Equal("keyword | name(MAX)", resolution.Model.Field("CoverFront", "media").Syntax);
        var doubt = Assert.Single(resolution.Problems.Warnings());
        Assert.Equal(("IPP0009", 6), (doubt.Cause.Id, doubt.Position.Line));
    }
}
