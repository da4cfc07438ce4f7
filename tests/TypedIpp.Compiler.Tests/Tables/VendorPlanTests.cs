using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tables;

public class VendorPlanTests
{
    private const string Table = """
        Job Template attributes:
        acme-varnish (boolean)
        acme-rush (boolean)
        cover-front(extension) (collection)
          acme-gloss (boolean)

        Attributes (attribute syntax)
          Enum Value  Enum Symbolic Name
        finishings (1setOf type2 enum)
          0x40000001 acme-punch-dual-left

        Job Template rules:
          may role carried acme-varnish

        Job Template/cover-front rules:
          may role carried acme-gloss
        """;

    [Fact]
    public void A_table_says_what_a_plan_carries_and_names_its_finishings()
    {
        var model = UserProject.With(Table).Generate().Load();
        var code = Analysis.Compile(
            """
            public static class Case
            {
                public static string[] Run()
                {
                    var job = new JobTemplate
                    {
                        AcmeVarnish = true,
                        AcmeRush = true,
                        CoverFront = new() { CoverType = CoverType.PrintFront, AcmeGloss = true },
                        Finishings = [Finishings.AcmePunchDualLeft],
                    };
                    var plan = JobPlan.For(job, 1);
                    var cover = System.Linq.Enumerable.Single(plan.Sheets);
                    return [plan.Notices[0].Attribute, cover.Carried[0].Name, cover.Carried[1].Name, $"{cover.Finishings[0]}"];
                }
            }
            """,
            model
        );

        Assert.Equal(
            ["acme-rush", "acme-gloss", "acme-varnish", "Punch Left x2"],
            Analysis.Load(code, "Case", model).Call<string[]>("Run")
        );
    }
}
