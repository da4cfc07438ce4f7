using Microsoft.CodeAnalysis;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

public class ComparisonTests
{
    // "two-sided-long-edge" is from RFC 8011 §5.2.8.
    private const string Typo = "\"two-sided-long-egde\"";

    public static TheoryData<string> Comparisons { get; } =
    [
        "_ = job.Sides == #;",
        "_ = job.Sides != #;",
        "_ = # == job.Sides;",
        "_ = job?.Sides == #;",
        "_ = job.Sides!.Value == #;",
        "_ = job.Sides == (Sides)#;",
        "_ = job.Sides == new Sides(#);",
        "_ = job.Sides == (flag ? # : \"one-sided\");",
        "_ = (job.Sides ?? Sides.OneSided) == #;",
        "_ = sides == #;",
        "var local = job.Sides; _ = local == #;",
        "_ = Pick() == #;",
        "_ = sides.Equals(#);",
        "_ = job.Sides?.Equals(#);",
        "_ = EqualityComparer<Sides>.Default.Equals(sides, #);",
        "_ = printer.SidesDefault == #;",
        "_ = printer.SidesSupported![0] == #;",
        "_ = printer.SidesSupported!.Contains(#);",
        "_ = printer.SidesSupported?.Contains(#) == true;",
        "_ = printer.SidesSupported!.Any(one => one == #);",
        "_ = printer.SidesSupported!.ToList().IndexOf(#);",
        "_ = printer.SidesSupported!.ToHashSet().Contains(#);",
        "_ = Enumerable.Contains(value: (Sides)#, source: printer.SidesSupported!);",
        "foreach (var one in printer.SidesSupported!) _ = one == #;",
        "_ = new Sides[] { \"one-sided\", # }.Contains(sides);",
        "_ = new[] { \"one-sided\", # }.Contains(sides.ToString());",
        "_ = job.Sides?.ToString() == #;",
        "_ = job.Sides.ToString() == #;",
        "_ = (job.Sides?.ToString() ?? \"\") == #;",
        "_ = $\"{job.Sides}\" == #;",
        "_ = #.Equals(sides.ToString());",
        "_ = sides.ToString().Equals(#, StringComparison.OrdinalIgnoreCase);",
        "_ = string.Equals(sides.ToString(), #);",
        "var wire = job.Sides?.ToString(); _ = wire == #;",
        "_ = job.Sides?.ToString() is #;",
        "_ = sides.ToString() is not (\"one-sided\" or #);",
        "_ = sides.ToString() switch { \"one-sided\" => 1, # => 2, _ => 0 };",
        "_ = (flag, sides.ToString()) switch { (true, #) => 2, _ => 0 };",
        "switch (job.Sides?.ToString()) { case \"one-sided\": case #: break; }",
        "switch (sides.ToString()) { case # when flag: break; }",
        "bool Local() => sides == #;",
    ];

    [Theory]
    [MemberData(nameof(Comparisons))]
    public async Task A_misspelt_string_is_reported_with_its_fix(string code)
    {
        var diagnostic = Assert.Single(await DiagnoseAsync(code.Replace("#", Typo)));

        var span = diagnostic.Location.SourceSpan;
        Assert.Equal("IPP2010", diagnostic.Id);
        Assert.Equal(Typo, Analysis.TextAt(diagnostic.Location));
        Assert.StartsWith("two-sided-long-edge\t", diagnostic.Properties["Keyword"]);
        Assert.Contains($"{span.Start},{span.Length}", diagnostic.Properties.Values);
    }

    [Theory]
    [InlineData("two-sided-long-edge")]
    [InlineData("acme-tumble")]
    [InlineData("")]
    public async Task A_registered_or_unrelated_keyword_is_fine(string keyword)
    {
        var blocks = Comparisons.Cast<string>().Select(code => $"{{ {code} }}");
        Assert.Empty(await DiagnoseAsync(string.Concat(blocks).Replace("#", $"\"{keyword}\"")));
    }

    [Theory]
    [InlineData("const string Both = #; _ = sides == Both;", "Both", "two-sided-long-edge")]
    [InlineData("_ = sides == \"one-\" + \"sidde\";", "\"one-\" + \"sidde\"", "one-sided")]
    [InlineData("_ = sides == \"one sided\";", "\"one sided\"", "one-sided")]
    [InlineData("_ = sides.ToString() == \"One-Sided\";", "\"One-Sided\"", "one-sided")]
    [InlineData("_ = sides.ToString().Equals(\"One-Sided\", StringComparison.Ordinal);", "\"One-Sided\"", "one-sided")]
    [InlineData("_ = job.MediaCol?.MediaType == \"stationary\";", "\"stationary\"", "stationery")]
    [InlineData("_ = job.Media == \"iso_a4_210x279mm\";", "\"iso_a4_210x279mm\"", "iso_a4_210x297mm")]
    [InlineData("_ = operation.RequestedAttributes!.Contains(\"job-stat\");", "\"job-stat\"", "job-state")]
    public async Task The_keyword_that_is_meant_is_suggested(string code, string reported, string meant)
    {
        var diagnostic = Assert.Single(await DiagnoseAsync(code.Replace("#", Typo)));

        Assert.Equal("IPP2010", diagnostic.Id);
        Assert.Equal(reported, Analysis.TextAt(diagnostic.Location));
        Assert.Contains($"\"{meant}\"", diagnostic.GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("_ = job.Sides == Sides.FromName(#);")]
    [InlineData("_ = printer.SidesSupported!.Contains(Sides.FromName(#));")]
    [InlineData("_ = job.Media == \"iso-a4\" || job.Media == Media.IsoA4;")]
    [InlineData("_ = job.Media == \"custom_card_100x150mm\" || job.MediaCol?.MediaSource == \"tray-21\";")]
    [InlineData("_ = printer.PrinterStateReasons!.Contains(\"media-empty-warning\");")]
    [InlineData("_ = operation.RequestedAttributes!.Any(name => name == \"job-state\");")]
    [InlineData("_ = sides.ToString().Contains(\"one-side\") || sides.ToString().StartsWith(\"one-side\");")]
    [InlineData("_ = sides.ToString().ToUpperInvariant() == \"ONE-SIDED\";")]
    [InlineData("_ = sides.ToString().Equals(\"ONE-SIDED\", StringComparison.OrdinalIgnoreCase);")]
    [InlineData("_ = StringComparer.OrdinalIgnoreCase.Equals(sides.ToString(), \"ONE-SIDED\");")]
    [InlineData("_ = new[] { \"ONE-SIDED\" }.Contains(sides.ToString(), StringComparer.OrdinalIgnoreCase);")]
    [InlineData("_ = $\"{sides}!\" == \"one-sided!\" || sides + \"!\" == \"one-sided!\";")]
    [InlineData("var wire = sides.ToString(); wire = wire.ToUpperInvariant(); _ = wire == \"ONE-SIDED\";")]
    [InlineData("var wire = sides.ToString(); (wire, flag) = (text, true); _ = wire == #;")]
    [InlineData("_ = (text, sides.ToString()) is (#, _);")]
    [InlineData("_ = text == # || printer.PrinterName == # || text is #;")]
    public async Task What_may_be_meant_is_left_alone(string code) =>
        Assert.Empty(await DiagnoseAsync(code.Replace("#", Typo)));

    [Fact]
    public async Task A_comparison_is_found_at_the_bottom_of_a_long_chain()
    {
        var chain = string.Concat(Enumerable.Repeat(" || flag", 2000));
        Assert.Single(await DiagnoseAsync($"_ = sides == {Typo}{chain};"));
    }

    [Fact]
    public async Task A_users_keywords_are_checked_in_the_project_that_generates_them()
    {
        const string Table = """
            Job Template attributes:
            acme-foil (type2 keyword) [ACME]

            Attributes (attribute syntax)
              Keyword Attribute Value
            acme-foil (type2 keyword) [ACME]
              silver [ACME]
            """;
        const string Source = """class C { bool M(TypedIpp.AcmeFoil foil) => foil == "sliver"; }""";
        var project = UserProject.With(Table) with { Source = Source };

        var diagnostic = Assert.Single(await Analysis.WarningsAsync(project.Generate().Compilation));

        Assert.StartsWith("silver\t", diagnostic.Properties["Keyword"]);
    }

    private static Task<Diagnostic[]> DiagnoseAsync(string body)
    {
        var compilation = Analysis.Compile(
            $$"""
            abstract class C
            {
                protected abstract Sides Pick();

                void M(JobTemplate job, PrinterAttributes printer, OperationAttributes operation,
                    Sides sides, string text, bool flag)
                {
                    {{body}}
                }
            }
            """
        );
        Analysis.AssertCompiles(compilation);
        return Analysis.DiagnoseAsync(compilation);
    }
}
