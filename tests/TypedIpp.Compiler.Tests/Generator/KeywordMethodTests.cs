using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Generator;

public class KeywordMethodTests
{
    private const string Table = """
        Job Template attributes:
        acme-step (type2 keyword)
        acme-mode (type2 keyword)

        Attributes (attribute syntax)
          Keyword Attribute Value
        acme-step (type2 keyword)
          compare-to
          get-registered
          parse
          try-parse
        acme-mode (type2 keyword)
          ipp-model
          fast
        """;

    private const string Source = """
        using System.Linq;
        using Acme.Printing;

        public static class Case
        {
            public static string Run()
            {
                var steps = new[] { AcmeStep.TryParse, AcmeStep.Parse, AcmeStep.GetRegistered, AcmeStep.CompareTo };
                var supplies = new PrinterAttributes { MarkerNames = new[] { "Toner" } }.GetSupplies();
                return string.Join(",", steps.OrderBy(step => step)) + " "
                    + string.Join(",", AcmeMode.GetRegistered()) + " " + supplies[0].Name;
            }
        }
        """;

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, false)]
    [InlineData(LanguageVersion.CSharp11, true)]
    public void A_users_keywords_keep_their_names_and_get_the_methods_that_are_free(
        LanguageVersion language,
        bool isParsable
    )
    {
        var project = UserProject.With(Table) with
        {
            Source = "#pragma warning disable CS1591\n" + Source,
            Language = language,
            Symbols = ["NET7_0_OR_GREATER"],
            Settings = new() { ["IppNamespace"] = "Acme.Printing", ["IppAccessibility"] = "internal" },
        };

        var assembly = project.Generate().Load().Context.Assemblies.Single();

        Assert.Equal(
            "compare-to,get-registered,parse,try-parse fast,ipp-model Toner",
            assembly.GetType("Case").Call<string>("Run")
        );
        Assert.Equal(isParsable, assembly.GetType("Acme.Printing.AcmeStep").GetInterface("IParsable`1") is not null);
    }
}
