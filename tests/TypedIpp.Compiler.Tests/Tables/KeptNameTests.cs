using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables;

namespace TypedIpp.Compiler.Tests.Tables;

/// <summary>Properties that stand side by side for one attribute, and names that outlive their rows.</summary>
public class KeptNameTests
{
    private const string Table = """
        Job Template attributes:
        acme-tray (1setOf type2 keyword)
        acme-passes (1setOf integer(1:3))
        acme-speeds (1setOf integer)
        acme-layer (1setOf collection)
          acme-depth (1setOf integer(0:9))
        acme-trays (integer)
        acme-mode (type2 enum)
        acme-link (uri)
        acme-links (1setOf uri)
        acme-note (uri | text(8))

        Keyword Attribute Value
        acme-tray (1setOf type2 keyword)
          upper
          lower

        Enum Attribute Value
        acme-mode (type2 enum)
          3 fast

        Kept names:
        class JobTemplate
          acme-tray (type2 keyword)
          acme-passes (integer(1:3))
          acme-layer (collection)
          acme-trays (1setOf integer)
          acme-mode of AcmeMode (type2 keyword)
          acme-gloss (integer(1:5))
          acme-foil of AcmeFoil (collection)
        class AcmeLayer
          acme-depth (integer)
        class AcmeFoil (acme-foil)
          foil-passes (integer(1:2))
        keyword AcmeTray
          middle
        keyword AcmeMode (acme-mode)
          fast
        enum AcmeModeEnum
          4 slow

        Job Template rules:
          must exclusive acme-tray, acme-gloss
          must parallel acme-passes, acme-speeds
          must acme-tray=lower conflicts sides
          must exclusive acme-link, copies
        """;

    private static readonly Lazy<Generated> Code = new(() => UserProject.With(Table).Generate());
    private static readonly Lazy<Library> Model = new(() => Code.Value.Load());

    [Fact]
    public void The_table_has_no_fault() => Assert.Empty(Code.Value.Diagnostics);

    [Theory]
    [InlineData("JobTemplate", "AcmeTray", "AcmeTray")]
    [InlineData("JobTemplate", "AcmeTrayAsList", "IReadOnlyList<AcmeTray>")]
    [InlineData("Overrides", "AcmeTray", "AcmeTray")]
    [InlineData("Overrides", "AcmeGloss", "Int32")]
    [InlineData("JobAttributes", "AcmeTrayActual", "IReadOnlyList<AcmeTray>")]
    [InlineData("AcmeLayer", "AcmeDepth", "Int32")]
    [InlineData("AcmeLayer", "AcmeDepthAsList", "IReadOnlyList<Int32>")]
    [InlineData("JobTemplate", "AcmeTrays", "IReadOnlyList<Int32>")]
    [InlineData("JobTemplate", "AcmeTraysAsSingle", "Int32")]
    [InlineData("JobTemplate", "AcmeMode", "AcmeMode")]
    [InlineData("JobTemplate", "AcmeModeAsAcmeModeEnum", "AcmeModeEnum")]
    [InlineData("JobTemplate", "AcmeFoil", "AcmeFoil")]
    [InlineData("JobTemplate", "AcmeLinkAsString", "String")]
    [InlineData("JobTemplate", "AcmeLinksAsStrings", "IReadOnlyList<String>")]
    [InlineData("JobTemplate", "AcmeNoteAsUriString", "String")]
    [InlineData("PrinterAttributes", "DeviceUriAsString", "String")]
    [InlineData("PrinterIccProfiles", "ProfileUrl", "Uri")]
    public void The_present_shape_stands_beside_the_kept_one(string type, string property, string expected) =>
        Assert.Equal(expected, Model.Value.TypeOf(type, property));

    [Fact]
    public void The_doc_of_a_kept_property_points_to_the_other() =>
        Assert.Contains(
            "Reads the first value, and writes a set of one. <see cref=\"AcmeTrayAsList\"/>",
            Code.Value.Text
        );

    [Theory]
    [InlineData("new JobTemplate { AcmePassesAsList = [2, 3] }.AcmePasses", "2")]
    [InlineData("string.Join(',', new JobTemplate { AcmePasses = 2 }.AcmePassesAsList)", "2")]
    [InlineData("new JobTemplate { AcmePassesAsList = [2, 3], AcmePasses = 1 }", "acme-passes=1")]
    [InlineData("(int)AcmeModeEnum.Slow", "4")]
    [InlineData(
        "new JobTemplate { AcmeLinkAsString = \"usb://Acme%20Inc/Label\" }.AcmeLinkAsString",
        "usb://Acme%20Inc/Label"
    )]
    [InlineData("new JobTemplate { AcmeLinkAsString = \"a:b\" }.Attributes[\"acme-link\"].Values[0].Tag", "Uri")]
    [InlineData("IppModel.RegistryEdition", "2026-05-07")]
    public void Properties_read_what_the_others_wrote(string expression, string expected)
    {
        var source = $"public static class Case {{ public static string Run() => ({expression}).ToString(); }}";

        Assert.Equal(
            expected,
            Analysis.Load(Analysis.Compile(source, Model.Value), "Case", Model.Value).Call<string>("Run")
        );
    }

    [Theory]
    [InlineData("", "AcmeTray = AcmeTray.Middle")]
    [InlineData("", "AcmeTrayAsList = [AcmeTray.Upper, AcmeTray.Lower]")]
    [InlineData("IPP1001", "AcmeTray = AcmeTray.Upper, AcmeGloss = 1")]
    [InlineData("IPP1001", "AcmeTrayAsList = [AcmeTray.Upper], AcmeGloss = 1")]
    [InlineData("", "AcmeTrayAsList = [AcmeTray.Upper], AcmeTray = null, AcmeGloss = 1")]
    [InlineData("IPP1003", "AcmeTray = AcmeTray.Lower, Sides = Sides.OneSided")]
    [InlineData("IPP1005", "AcmePasses = 4")]
    [InlineData("IPP1005", "AcmeGloss = 6")]
    [InlineData("IPP1005", "AcmeFoil = new() { FoilPasses = 3 }")]
    [InlineData("IPP1005", "AcmeLayer = new() { AcmeDepth = 10 }")]
    [InlineData("", "AcmePasses = 1, AcmeSpeeds = [1]")]
    [InlineData("IPP1009", "AcmePasses = 1, AcmeSpeeds = [1, 2]")]
    [InlineData("IPP1009", "AcmePasses = Math.Sign(Environment.ProcessId), AcmeSpeeds = [1, 2]")]
    [InlineData("", "AcmeLinkAsString = \"dnssd://Front%20Desk._ipp._tcp.local/\"")]
    [InlineData("", "AcmeLinksAsStrings = [\"usb://Acme%20Inc/Label\", \"ipp://localhost/\"]")]
    [InlineData("IPP1001", "AcmeLinkAsString = \"ipp://localhost/\", Copies = 1")]
    [InlineData("", "AcmeNoteAsUriString = \"ipp://localhost/longer-than-the-text\"")]
    public Task Both_judges_see_one_attribute(string ids, string members) =>
        Analysis.AssertBothFindAsync(ids, $"new JobTemplate {{ {members} }}", Model.Value);

    [Theory]
    [InlineData("IPP1005", "job.AcmePassesAsList = [3, 1]; job.NumberUp = job.AcmePasses - 3;")]
    [InlineData("", "job.AcmePassesAsList = [3, 1]; job.NumberUp = job.AcmePasses - 1;")]
    [InlineData("IPP1009", "job.AcmePasses = 1; job.AcmeSpeeds = job.AcmePassesAsList; job.AcmePassesAsList = [1, 2];")]
    [InlineData("IPP1005", "job.AcmeLayer = new(); job.AcmeLayerAsList![0].AcmeDepth = 10;")]
    [InlineData("IPP1005", "job.AcmeLayerAsList = [new()]; job.AcmeLayer!.AcmeDepth = 10;")]
    [InlineData("", "job.AcmeLinkAsString = \"ipp://localhost/\"; if (job.AcmeLinkAsString == null) job.Copies = 1;")]
    [InlineData("", "job.AcmeLink = new Uri(\"ipp://localhost/\"); job.AcmeLinkAsString = null; job.Copies = 1;")]
    [InlineData(
        "IPP1001",
        "job.AcmeLinkAsString = \"usb://Acme%20Inc/Label\"; if (job.AcmeLink == null) job.Copies = 1;"
    )]
    [InlineData("", "if (other.AcmePasses != null) other.AcmeSpeeds = [1, 2]; other.Validate();")]
    public async Task The_analyzer_follows_a_value_from_one_property_to_the_other(string ids, string statements)
    {
        var source =
            $"class Case {{ void Run(JobTemplate other) {{ var job = new JobTemplate(); {statements} job.Validate(); }} }}";

        var found = await Analysis.WarningsAsync(Analysis.Compile(source, Model.Value));

        Assert.Equal(ids, string.Join(" ", found.Select(diagnostic => diagnostic.Id)));
    }

    [Theory]
    [InlineData("IPP0004", "class JobTemplat\n  copies (integer)")]
    [InlineData("IPP0004", "class JobTemplate\n  sides of Sids (keyword)")]
    [InlineData("IPP0004", "class Acme from MediaCol (acme)")]
    [InlineData("IPP0002", "struct Sides")]
    [InlineData("IPP0002", "class PrintJobRequest")]
    [InlineData("IPP0002", "class JobTemplate\n  copies")]
    [InlineData("IPP0002", "class JobTemplate\n  copies as int (integer)")]
    [InlineData("IPP0002", "class JobTemplate\n  copies of Sides (integer)")]
    [InlineData("IPP0002", "class JobTemplate\n  acme-foil (collection)")]
    [InlineData("IPP0002", "class JobTemplate\n  media-col (collection)\n    media-key (keyword)")]
    [InlineData("IPP0002", "enum Finishings\n  glue")]
    [InlineData("IPP0006", "enum JobTemplate (job-template)")]
    [InlineData("IPP0006", "class IppView (ipp-view)")]
    public void A_faulty_row_is_reported_and_changes_nothing(string id, string rows)
    {
        var resolution = Models.Resolve($"Kept names:\n{rows}");

        Assert.Equal(id, Assert.Single(resolution.Problems).Cause.Id);
        Assert.True(Models.Stock == resolution.Model);
    }

    [Fact]
    public void A_row_for_an_unchanged_name_does_nothing() =>
        Assert.True(
            Models.Stock
                == Models.Resolve("Kept names:\nclass JobTemplate\n  sides (keyword)\nkeyword Sides\n  one-sided").Model
        );

    [Fact]
    public void Built_in_rows_yield_to_a_table_that_redefines_the_attribute()
    {
        var table =
            "Printer Description attributes:\nprinter-icc-profiles(extension) (collection)\n  profile-url (1setOf uri)";

        var field = Models.Resolve(table).Model.Field("PrinterIccProfiles", "profile-url");

        Assert.Equal(("ProfileUrl", true), (field.Properties[0].Identifier, field.Properties[0].IsSet));
    }

    [Fact]
    public void The_text_of_a_URI_takes_no_name_from_an_attribute()
    {
        var model = Models.Resolve("Operation attributes:\nprinter-uri-as-string (boolean)").Model;

        Assert.Equal(
            "PrinterUriAsString",
            model.Field("OperationAttributes", "printer-uri-as-string").Properties[0].Identifier
        );
    }

    [SkippableTheory]
    [InlineData("registry/iana-2025-10-31.xml", "2025-10-31")]
    [InlineData("registry/ipp-registrations-4.csv", null)]
    public void The_model_has_the_edition_of_its_registry(string file, string edition) =>
        Assert.Equal(edition, Resolver.Resolve([Models.ReadFile(Prerequisites.Corpus(file))], []).Model.Edition);
}
