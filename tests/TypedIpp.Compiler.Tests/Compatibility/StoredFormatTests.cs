using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Compatibility;

/// <summary>What users stored with release 0.1.0 opens whole.</summary>
public class StoredFormatTests
{
    private static readonly Lazy<Generated> Acme = new(() =>
        new UserProject { Tables = [Stored("table.txt"), Stored("rules.txt")] }.Generate()
    );

    private static readonly Lazy<Library> AcmeLibrary = new(() => Acme.Value.Load());

    [Fact]
    public void The_table_and_the_rules_load_without_a_word() => Assert.Empty(Acme.Value.Diagnostics);

    [Theory]
    [InlineData("AcmeFoil", "FoilColor", "FoilColor")]
    [InlineData("JobTemplate", "AcmeLiner", "MediaCol")]
    [InlineData("JobTemplate", "AcmeGloss", "AcmeGloss")]
    [InlineData("JobTemplate", "AcmePerforations", "IReadOnlyList<IppRange>")]
    [InlineData("PrinterAttributes", "AcmeVarnishSupported", "Boolean")]
    [InlineData("AcmePolishJobRequest", "Code", "Int32")]
    public void The_table_gives_its_types(string type, string property, string expected) =>
        Assert.Equal(expected, AcmeLibrary.Value.TypeOf(type, property));

    [Theory]
    [InlineData("", "AcmeFoil = new() { FoilColor = FoilColor.Silver, FoilPasses = 3 }")]
    [InlineData("IPP1001", "AcmeFoil = new() { FoilColor = FoilColor.Gold }, AcmeVarnish = true")]
    [InlineData("IPP2002", "AcmeGloss = AcmeGloss.Mirror")]
    [InlineData("IPP1003", "AcmeVarnish = true, Sides = Sides.TwoSidedShortEdge, Copies = 2")]
    [InlineData("", "AcmeVarnish = true, Sides = Sides.TwoSidedShortEdge, Copies = 1")]
    [InlineData("", "AcmeVarnish = true, Sides = Sides.TwoSidedShortEdge, Copies = 2, AcmeLiner = new()")]
    [InlineData("IPP1004", "AcmeFoil = new() { FoilPasses = 1 }")]
    [InlineData("IPP1007", "AcmePerforations = [5, 2]")]
    [InlineData("IPP2011", "AcmeSealer = true")]
    public Task The_rules_hold(string ids, string members) =>
        Analysis.AssertBothFindAsync(ids, $"new JobTemplate {{ {members} }}", AcmeLibrary.Value);

    [Fact]
    public async Task A_rule_keeps_its_status_and_remedy()
    {
        var ticket = "new JobTemplate { AcmeFoil = new() { FoilColor = FoilColor.Gold }, AcmeVarnish = true }";

        var violation = Assert.Single((await Analysis.JudgeAsync(ticket, AcmeLibrary.Value)).Runtime);

        Assert.Equal(0x04F0, violation.Status);
        Assert.EndsWith("(ACME §4.1). Choose one coating.", violation.Message);
    }

    [Fact]
    public void The_profile_gives_every_value()
    {
        var size = new IppAttributeCollection
        {
            { "x-dimension", 21000 },
            { "y-dimension", new IppRange(10000, 100000) },
        };
        var expected = new IppAttributeCollection
        {
            { "printer-name", IppValue.FromName("Acme \"Foil\" café") },
            { "color-supported", true },
            { "copies-supported", new IppRange(1, 50) },
            { "sides-supported", IppValue.FromKeyword("one-sided"), IppValue.FromKeyword("two-sided-long-edge") },
            { "print-quality-supported", IppValue.FromEnum(3), IppValue.FromEnum(4) },
            { "printer-resolution-supported", new IppResolution(300, 600) },
            { "printer-alert", IppValue.FromBytes(IppTag.OctetString, [0x0A, 0x0B]) },
            { "printer-geo-location", IppOutOfBand.NoValue },
            { "media-size-supported", IppValue.FromCollection(size) },
        };

        var printer = (IppView)Activator.CreateInstance(Library.Stock.Type("PrinterAttributes"));
        var read = IppProfile.Fill(printer, Stored("printer.conf").GetText().ToString()).Attributes;

        Assert.Equal(IppValue.FromCollection(expected), IppValue.FromCollection(read));
    }

    [Theory]
    [InlineData("Copies = 50")]
    [InlineData("Copies = 51", "IPP3001")]
    public async Task The_analyzer_reads_the_profile(string member, params string[] ids)
    {
        var code = Analysis.Compile($"class Case {{ object Ticket() => new JobTemplate {{ {member} }}; }}");

        var found = await Analysis.WarningsAsync(code, Stored("printer.conf"));

        Assert.Equal(ids, found.Select(diagnostic => diagnostic.Id));
    }

    private static TextFile Stored(string name) =>
        new(name, Repository.Read($"tests/TypedIpp.Compiler.Tests/Compatibility/Format1/{name}"));
}
