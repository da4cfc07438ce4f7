using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Compiler.Tests.Tables;

/// <summary>The sentences under "Meanings:", as they reach the XML docs.</summary>
public class MeaningTests
{
    private const string Hundredths = "hundredths of a millimetre";

    private const string Acme = """
        Job Template attributes:
        acme-foil (collection)
          foil-color (type2 keyword)
          foil-width (integer)
          limit (integer)
          media-col (collection)
        acme-gap (integer | name)

        Printer Description attributes:
        acme-foil-supported (1setOf keyword)
        acme-gap-default (integer)
        acme-gap-supported (boolean)
        foil-color-supported (1setOf keyword)
        foil-width-supported (integer)

        Attributes (attribute syntax)
          Keyword Attribute Value
        foil-color (type2 keyword)
          gold

        Kept names:
        class JobTemplate
          acme-gap as OldGap (boolean)

        Meanings: # A heading may have a comment.
        acme-foil: Shiny film.
          foil-color: Its hue
        # So may the section.
        acme-foil/foil-width: Its breadth, in points.
        acme-gap: Free room, in points.
        copies: How often.

        """;

    private static readonly Lazy<Generated> Stock = new(() => new UserProject().Generate());
    private static readonly Lazy<Generated> Vendor = new(() => UserProject.With(Acme).Generate());

    private static readonly Lazy<Generated> Full = new(() =>
        new UserProject { Settings = new() { ["IppIncludeList"] = "ppx-2000,withdrawn" } }.Generate()
    );

    private static readonly Lazy<ResolvedModel> FullModel = new(() =>
        Resolver.Resolve([], ["ppx-2000", "withdrawn"]).Model
    );

    public static TheoryData<string> Sentences =>
        [
            "Tray #2, or # 3.",
            "# starts this.",
            "As in [ACME 4.1]",
            "Unused (deprecated)",
            "Opens a bracket (",
            "One of these:",
            "The Job Template attributes:",
            "Follows the rules",
            "Lists a-b, c-d,",
            "\"Quoted\", and 5\" wide",
            "Ratio: 1:2, \u201Ccurly\u201D \u2013 caf\u00E9.",
            "*/ } class Injected { } /* </summary> <b> &amp; ]]> {} \\u000a",
        ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_Job_Template_attribute_and_member_has_a_sentence(bool hasOptionalTables)
    {
        var model = hasOptionalTables ? FullModel.Value : Models.Stock;
        var generated = hasOptionalTables ? Full.Value : Stock.Value;
        List<string> types = ["JobTemplateMembers", "DocumentTemplateMembers"];
        for (var i = 0; i < types.Count; i++)
        {
            var memberTypes = model.Shape(types[i]).Fields.Select(field => field.MembersType).OfType<string>();
            types.AddRange(memberTypes.Except(types).ToArray());
        }

        Assert.Contains("ObjectOffset", types);
        AssertNone(Undescribed(generated, types.Select(model.Shape), _ => true));
    }

    [Fact]
    public void Every_attribute_of_the_founding_specifications_has_a_sentence()
    {
        var names = Repository
            .Read("tests/TypedIpp.Compiler.Tests/Tables/founding-names.txt")
            .Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => !line.StartsWith('#'))
            .SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToHashSet();
        var shapes = FullModel.Value.Shapes;

        // Scanners and 3D printers have members of these names too, which those texts do not define.
        string[] otherCollections = ["InputScanRegions", "InputScanRegionsSupported", "PrinterVolumeSupported"];
        var defined = shapes.Where(shape => !otherCollections.Contains(shape.TypeName));

        Assert.Empty(names.Except(shapes.SelectMany(shape => shape.Fields).Select(field => field.Name)));
        AssertNone(Undescribed(Full.Value, defined, names.Contains));
    }

    [Fact]
    public void Every_twin_of_a_Job_Template_attribute_has_a_sentence()
    {
        string[] suffixes = ["-actual", "-database", "-default", "-ready", "-supported"];
        var attributes = Models.Stock.Shape("JobTemplateMembers").Fields;
        var twins = attributes.SelectMany(field => suffixes.Select(suffix => field.Name + suffix)).ToHashSet();

        AssertNone(Undescribed(Stock.Value, Models.Stock.Shapes, twins.Contains));
    }

    [Theory]
    [InlineData("MediaSize", "XDimension YDimension")]
    [InlineData("MediaCol", "MediaSize MediaThickness MediaTopMargin MediaBottomMargin MediaLeftMargin")]
    [InlineData("MediaColDatabase", "MediaSize MediaThickness MediaRightMargin")]
    [InlineData("JobTemplateMembers", "XImageShift XSide1ImageShift XSide2ImageShift")]
    [InlineData("DocumentTemplateMembers", "YImageShift YSide1ImageShift YSide2ImageShift")]
    [InlineData("Folding", "FoldingOffset")]
    [InlineData("Punching", "PunchingLocations PunchingOffset")]
    [InlineData("Stitching", "StitchingLocations StitchingOffset")]
    [InlineData("Trimming", "TrimmingOffset")]
    [InlineData("MediaOverprint", "MediaOverprintDistance")]
    [InlineData("ObjectOffset", "XOffset YOffset ZOffset")]
    [InlineData("JobAttributes", "XImageShiftActual")]
    [InlineData("PrinterAttributes", "XImageShiftDefault YImageShiftSupported MediaLeftMarginSupported")]
    public void A_length_gives_its_unit(string type, string properties) =>
        Assert.All(properties.Split(' '), property => Assert.Contains(Hundredths, Doc(Stock.Value, type, property)));

    [Theory]
    [InlineData("PageRangesSupported", "Whether")]
    [InlineData("JobPrioritySupported", "How many levels")]
    [InlineData("MediaColSupported", "The members")]
    public void A_supported_attribute_that_lists_no_values_says_what_it_is(string property, string start) =>
        Assert.StartsWith(start, Doc(Stock.Value, "PrinterAttributes", property));

    [Theory]
    [InlineData("JobTemplateMembers", "AcmeFoil", "Shiny film. acme-foil (collection)")]
    [InlineData("AcmeFoil", null, "Shiny film. The members")]
    [InlineData("AcmeFoil", "FoilColor", "Its hue. foil-color")]
    [InlineData("FoilColor", null, "Its hue. The keywords")]
    [InlineData("AcmeFoil", "FoilWidth", "Its breadth, in points. foil-width")]
    [InlineData("AcmeFoil", "MediaCol", "The paper to print on")]
    [InlineData("JobTemplateMembers", "AcmeGap", "Free room")]
    [InlineData("JobTemplateMembers", "AcmeGapAsString", "Free room")]
    [InlineData("JobTemplateMembers", "OldGap", "Free room")]
    [InlineData("JobTemplateMembers", "Copies", "How often. copies")]
    [InlineData("DocumentTemplateMembers", "Copies", "How often. copies")]
    [InlineData("PrinterAttributes", "CopiesSupported", "What the printer accepts for \"copies\": How often.")]
    [InlineData("PrinterAttributes", "AcmeGapDefault", "The printer's default for \"acme-gap\": Free room, in points.")]
    [InlineData("PrinterAttributes", "FoilColorSupported", "What the printer accepts for \"foil-color\": Its hue.")]
    [InlineData("JobAttributes", "AcmeFoilActual", "What was really used for \"acme-foil\": Shiny film.")]
    public void A_users_sentence_leads_the_doc(string type, string property, string start) =>
        Assert.StartsWith(start, Doc(Vendor.Value, type, property));

    [Theory]
    [InlineData("AcmeFoil", "Limit", "limit")]
    [InlineData("PrinterAttributes", "AcmeFoilSupported", "acme-foil-supported")]
    [InlineData("PrinterAttributes", "AcmeGapSupported", "acme-gap-supported")]
    [InlineData("PrinterAttributes", "FoilWidthSupported", "foil-width-supported")]
    public void A_sentence_that_may_be_false_is_not_borrowed(string type, string property, string name) =>
        Assert.StartsWith(name, Doc(Vendor.Value, type, property));

    [Fact]
    public void A_later_table_replaces_a_sentence_and_a_heading_ends_the_section()
    {
        var resolution = Models.Resolve(
            Acme,
            "Meanings:\nacme-gap: Slack.\nJob Template attributes:\nacme-b (boolean) # note: no sentence"
        );

        Assert.Empty(resolution.Problems.Warnings());
        Assert.Equal("Slack.", resolution.Model.Field("JobTemplate", "acme-gap").Meaning);
        Assert.Equal("boolean", resolution.Model.Field("JobTemplate", "acme-b").Syntax);
    }

    [Theory]
    [MemberData(nameof(Sentences))]
    public void A_sentence_is_read_whole_and_survives_an_import(string sentence)
    {
        var table = TableReader.Read("a.txt", $"Meanings:\nmedia-col\n\tmedia-type: {sentence}\nsides: Next).\n");
        var imported = TableWriter.Write(table);

        Assert.Empty(table.Problems);
        Assert.Equal(sentence, table.RowsOf(SectionKind.Meanings).First().Children[0].Detail);
        Assert.EndsWith($"Meanings:\nmedia-col\n  media-type: {sentence}\nsides: Next).\n", imported);
        Assert.Equal(imported, TableWriter.Write(TableReader.Read("b.txt", imported)));
    }

    [Fact]
    public void Markup_and_line_separators_stay_text()
    {
        const string Markup = "*/ } class Injected { } /* </summary> <b> &amp; ]]>";
        var generated = UserProject
            .With($"Meanings:\nmedia-col: {Markup}\u2028a\u0085b\u2029c \u0001\uFFFF\u202E\nsides: {Markup}")
            .Generate();

        Assert.DoesNotContain(generated.Load().Assembly.GetTypes(), type => type.Name == "Injected");
        Assert.StartsWith($"{Markup} a b c", Doc(generated, "JobTemplateMembers", "MediaCol"));
        Assert.StartsWith(Markup, Doc(generated, "Sides", null));
    }

    [Theory]
    [InlineData("coppies: Often.", "IPP0004", 2, 1, "\"copies\"")]
    [InlineData("media-col/media-typ: Stock.", "IPP0004", 2, 1, "\"media-type\"")]
    [InlineData("copies\n  count: Often.", "IPP0004", 3, 3, "no member of \"copies\"")]
    [InlineData("*-wanted: Wished for.", "IPP0004", 2, 1, "known suffix")]
    [InlineData("copies:", "IPP0002", 2, 1, "no sentence")]
    [InlineData("copies: How often\n  it is printed.", "IPP0002", 3, 3, "on one line")]
    [InlineData("copies: Caf\uFFFD.", "IPP0002", 2, 12, "UTF-8")]
    public void A_faulty_row_is_reported_at_its_place(string rows, string id, int line, int column, string words)
    {
        var problem = Assert.Single(Models.Resolve($"Meanings:\n{rows}").Problems.Warnings());

        Assert.Equal(id, problem.Cause.Id);
        Assert.Equal(new Position("table1.txt", line, column), problem.Position);
        Assert.Contains(words, problem.Message);
    }

    [Fact]
    public void Sentences_stay_out_of_the_description()
    {
        static string Description(ResolvedModel model) =>
            Emitter.Emit(model, new EmitOptions("A", true, true)).Single(file => file.Name == "IppModel.g.cs").Text;

        var reworded = Models.Resolve("Meanings:\nmedia-col: Stock.\nsides: Faces.").Model;

        Assert.NotEqual(Models.Stock, reworded);
        Assert.Equal(Description(Models.Stock), Description(reworded));
    }

    /// <summary>The properties whose docs start with the attribute's name, and so with no sentence.</summary>
    private static string Undescribed(Generated generated, IEnumerable<ShapeModel> shapes, Func<string, bool> isWanted)
    {
        var bare =
            from shape in shapes
            where shape.Kind != Core.Schema.ShapeKind.Message
            from field in shape.Fields
            where isWanted(field.Name)
            from property in field.Properties
            where !property.IsInherited
            where Doc(generated, shape.TypeName, property.Identifier).StartsWith(field.Name, StringComparison.Ordinal)
            select $"{shape.TypeName}.{property.Identifier}";
        return string.Join(" ", bare);
    }

    private static void AssertNone(string properties) => Assert.True(properties.Length == 0, properties);

    private static string Doc(Generated generated, string type, string property)
    {
        var owner = generated.Compilation.GetTypeByMetadataName($"TypedIpp.{type}");
        ISymbol symbol = property is null ? owner : Assert.Single(owner.GetMembers(property));
        return XElement.Parse(symbol.GetDocumentationCommentXml()).Element("summary").Value.Trim();
    }
}
