using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Compiler.Tests.Tables;

/// <summary>Faulty and hostile tables.</summary>
public class FaultTests
{
    private const string Heading = "Job Template attributes:\n";

    [Theory]
    [InlineData("acme-a (boolaen)", "IPP0003", 2, 9, "did you mean \"boolean\"")]
    [InlineData("acme-a (integer(5:1))", "IPP0003", 2, 17, "no usable value")]
    [InlineData("acme a (boolean) [ACME]", "IPP0002", 2, 1, "acme a")]
    [InlineData(
        "acme-a (collection)\n  <Any \"media-coll\" member attribute>",
        "IPP0004",
        3,
        3,
        "did you mean \"media-col\""
    )]
    [InlineData(
        "acme-a (collection)\n  <Any \"acme-b\" member attribute>\nacme-b (collection)\n  <Any \"acme-a\" member attribute>",
        "IPP0004",
        2,
        1,
        "circle"
    )]
    [InlineData("\nGet-Jobs rules:\n  may path admin", "IPP0005", 4, 12, "starts with \"/\"")]
    [InlineData("\nGet-Jobs rules:\n  may exchange only-reads job", "IPP0005", 4, 7, "takes no attributes")]
    [InlineData("\nJob Template rules:\n  may exchange only-reads", "IPP0005", 4, 7, "an operation's heading")]
    [InlineData("acme-a (boolean)\nacme_a (boolean)", "IPP0006", 3, 1, "both AcmeA")]
    [InlineData("\nJob Template rules:\n  must exclusiv media, sides", "IPP0005", 4, 8, "did you mean \"exclusive\"")]
    [InlineData("\nJob Template rules:\n  must copies requires sidse", "IPP0005", 4, 24, "did you mean \"sides\"")]
    [InlineData(
        "\nJob Templat rules:\n  must exclusive media, sides",
        "IPP0004",
        3,
        1,
        "did you mean \"Job Template\""
    )]
    public void A_fault_is_located_and_the_other_rows_still_generate(
        string rows,
        string id,
        int line,
        int column,
        string words
    )
    {
        var resolution = Models.Resolve($"{Heading}{rows}\n\n{Heading}acme-sound (boolean)");

        var problem = resolution.Problems.Warnings().First();
        Assert.Equal(
            (id, "table1.txt", line, column),
            (problem.Cause.Id, problem.Position.File, problem.Position.Line, problem.Position.Column)
        );
        Assert.Contains(words, problem.Message);
        Assert.NotNull(resolution.Model.Field("JobTemplate", "acme-sound"));
    }

    [Theory]
    [InlineData("""<?xml version="1.0"?><!DOCTYPE registry [<!ENTITY a "b">]><registry>&a;</registry>""", "DTD")]
    [InlineData("<registry><record></registry>", "XML")]
    [InlineData("J\0o\0b\0", "UTF-16")]
    [InlineData("Table format: 2\n", "format")]
    public void An_unreadable_table_is_refused_with_the_cause(string text, string cause) => AssertRefused(text, cause);

    [Fact]
    public void A_table_over_32_MiB_is_refused() => AssertRefused(new string('x', (32 << 20) + 1), "32 MiB");

    [Fact]
    public void Nesting_past_32_is_refused()
    {
        static string Nested(int depth) =>
            Heading
            + string.Concat(
                Enumerable.Range(0, depth).Select(level => $"{new string(' ', level)}level-{level} (collection)\n")
            );

        Assert.Empty(Models.Resolve(Nested(32)).Problems.Warnings());
        AssertRefused(Nested(34), "32");
        AssertRefused($"<registry>{string.Concat(Enumerable.Repeat("<a>", 100_000))}", "32");
    }

    [Fact]
    public void Names_that_C_sharp_or_the_runtime_has_still_compile()
    {
        var generated = UserProject
            .With(
                Heading
                    + """
                    class (type2 keyword)
                    attributes (collection)
                      attributes (integer)
                      validate (boolean)
                      to-string (boolean)
                    system (collection)
                      string (text(MAX))
                    typed-ipp (type2 enum)
                    job-template (collection)
                      job-template (uri)
                    ipp-message (type2 keyword)
                    loop (collection)
                      loop (collection)
                        <Any "loop" member attribute>

                    Attributes (attribute syntax)
                      Keyword Attribute Value
                    class (type2 keyword)
                      class
                      equals
                      from-name
                      a-b
                      a_b
                      1
                    """
            )
            .Generate();

        generated.AssertCompiles();
        Assert.All(generated.Warnings, diagnostic => Assert.Equal("IPP0006", diagnostic.Id));
    }

    [Fact]
    public void Table_text_stays_text()
    {
        const string Attack = "*/ } class Injected { } /* </summary> &amp; \\u000a \\\" {0} \u2028\u0085";
        var generated = UserProject
            .With(
                $"""
                {Heading}acme-a (type2 keyword) [{Attack}]

                Attributes (attribute syntax)
                  Keyword Attribute Value
                acme-a (type2 keyword)
                  x\u000a&*/{"{"}'

                Job Template rules:
                  must exclusive acme-a, sides [{Attack}] "{Attack}"

                References:
                ACME https://acme.example/?a="/><b>&c
                """,
                "../{a}\n.txt"
            )
            .Generate();

        Assert.Null(generated.Load().Assembly.GetTypes().FirstOrDefault(type => type.Name == "Injected"));
        Assert.All(generated.Files, file => Assert.Matches(@"^[\w.]+$", file.HintName));
        Assert.Contains(SymbolDisplay.FormatLiteral("x\\u000a&*/{'", quote: true), generated.Text);
    }

    [Fact]
    public void A_clash_with_the_users_type_is_reported_on_that_type()
    {
        var diagnostic = Assert.Single(
            new UserProject { Source = "namespace TypedIpp\n{\n    class MediaCol { }\n}" }
                .Generate()
                .Warnings
        );

        Assert.StartsWith("User.cs(3,11): error IPP0007", diagnostic.ToString());
    }

    [Theory]
    [InlineData("IppNamespace", "My App")]
    [InlineData("IppNamespace", "Acme.class")]
    [InlineData("IppAccessibility", "private")]
    public void A_bad_setting_is_named(string name, string value) =>
        Assert.StartsWith(
            $"error IPP0008: {name} is \"{value}\"",
            Assert
                .Single(
                    new UserProject { Settings = new() { [name] = value } }
                        .Generate()
                        .Warnings
                )
                .ToString()
        );

    private static void AssertRefused(string text, string cause)
    {
        var problem = Assert.Single(TableReader.Read("table.txt", text).Problems);

        Assert.Equal("IPP0001", problem.Cause.Id);
        Assert.Contains(cause, problem.Message);
    }
}
