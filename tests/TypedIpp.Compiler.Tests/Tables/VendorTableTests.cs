using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tables;

public class VendorTableTests
{
    private static readonly Lazy<Library> Acme = new(() =>
        UserProject.With(Samples.Text + Samples.Rules).Generate().Load()
    );

    [Theory]
    [InlineData("JobTemplate", "AcmeFoil", "AcmeFoil")]
    [InlineData("JobTemplate", "AcmeVarnish", "Boolean")]
    [InlineData("AcmeFoil", "FoilColor", "FoilColor")]
    [InlineData("AcmeFoil", "FoilPasses", "Int32")]
    [InlineData("Overrides", "AcmeVarnish", "Boolean")]
    [InlineData("JobAttributes", "AcmeFoilActual", "IReadOnlyList<AcmeFoil>")]
    [InlineData("JobAttributes", "AcmeVarnishActual", "IReadOnlyList<Boolean>")]
    public void It_gives_types_and_twins(string type, string property, string expected) =>
        Assert.Equal(expected, Acme.Value.TypeOf(type, property));

    [Fact]
    public void It_gives_bytes_on_the_wire()
    {
        var code = Analysis.Compile(
            """
            public static class Case
            {
                public static byte[] Run()
                {
                    var message = new IppMessage(2, 1);
                    message.Add(new JobTemplate { AcmeFoil = new() { FoilColor = FoilColor.Gold, FoilPasses = 2 } });
                    return message.Encode();
                }
            }
            """,
            Acme.Value
        );

        Assert.Equal(
            new WireBuilder(2)
                .Group(0x02)
                .Open("acme-foil")
                .Member("foil-color")
                .Add(0x44, "", "gold")
                .Member("foil-passes")
                .Add(0x21, "", 2)
                .Close()
                .End(),
            Analysis.Load(code, "Case", Acme.Value).Call<byte[]>("Run")
        );
    }

    [Theory]
    [InlineData("", "AcmeFoil = new() { FoilColor = FoilColor.Gold }, MediaCol = new()")]
    [InlineData("IPP1001", "AcmeFoil = new() { FoilColor = FoilColor.Gold }, MediaCol = new(), AcmeVarnish = false")]
    [InlineData("IPP2002", "AcmeFoil = new() { FoilColor = FoilColor.Gold }")]
    [InlineData("IPP1003", "AcmeVarnish = true, Sides = Sides.TwoSidedLongEdge")]
    [InlineData("", "AcmeVarnish = false, Sides = Sides.TwoSidedLongEdge")]
    [InlineData("", "AcmeVarnish = true, Sides = Sides.TwoSidedShortEdge")]
    [InlineData("IPP1004", "AcmeFoil = new() { FoilPasses = 1 }, MediaCol = new()")]
    [InlineData("IPP1005", "AcmeFoil = new() { FoilColor = FoilColor.Gold, FoilPasses = 4 }, MediaCol = new()")]
    public Task Its_rules_hold_at_compile_time_and_at_run_time(string ids, string members) =>
        Analysis.AssertBothFindAsync(ids, $"new JobTemplate {{ {members} }}", Acme.Value);

    [Fact]
    public async Task A_violation_has_the_rules_reference_and_status()
    {
        var (_, found) = await Analysis.JudgeAsync(
            """new JobTemplate { AcmeFoil = new() { FoilColor = "gold" }, MediaCol = new(), AcmeVarnish = true }""",
            Acme.Value
        );

        Assert.Equal(("ACME §4.1", 0x040E), (found.Single().Reference, (int)found.Single().Status));
    }

    [Theory]
    [InlineData("must", "IPP1006")]
    [InlineData("should", "IPP2006")]
    public Task A_formats_level_decides_the_severity(string level, string id)
    {
        var model = UserProject
            .With($"Job Template rules:\n  {level} format lower-case job-account-id")
            .Generate()
            .Load();

        return Analysis.AssertBothFindAsync(id, "new JobTemplate { JobAccountId = \"Sales\" }", model);
    }

    [Fact]
    public void A_later_definition_wins()
    {
        var model = Models
            .Resolve(Samples.Text, "Job Template attributes:\nacme-varnish (integer(0:5))\ncopies (integer(1:99))")
            .Model;

        Assert.Equal("integer(0:5)", model.Field("JobTemplate", "acme-varnish").Syntax);
        Assert.Equal("integer(1:99)", model.Field("JobTemplate", "copies").Syntax);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("Acme-Count rules:\n  may exchange only-reads\n", 4)]
    public async Task A_table_says_whether_its_operation_is_repeated_after_a_lost_connection(string rules, int attempts)
    {
        var table = $"Enum Attribute Value\noperations-supported (1setOf enum)\n  0x4100 Acme-Count\n\n{rules}";
        var model = UserProject.With(table).Generate().Load();
        var request = (IppRequest)Activator.CreateInstance(model.Assembly.GetType("TypedIpp.AcmeCountRequest"));
        await using var server = MockServer.Answering((_, _) => throw new IOException("Hangs up."));
        using var client = new IppClient(server.Uri);

        await Assert.ThrowsAsync<HttpRequestException>(() => client.SendAsync(request));

        Assert.Equal(attempts, server.Requests.Count);
    }
}
