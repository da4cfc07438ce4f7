using System.Text;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Tables;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Compiler.Tests.Tables;

public class MutationTests
{
    private static readonly string[] Splinters =
    [
        "\n",
        "\n  ",
        "\t",
        " ",
        "(",
        ")",
        "[",
        "]",
        "<",
        ">",
        "\"",
        ",",
        ";",
        "|",
        ":",
        "/",
        "=",
        "*",
        "..",
        "?",
        "#",
        "&",
        "\uD800",
        "\u00A0",
        "0x",
        "-1",
        "99999999999",
        "collection",
        "1setOf ",
        "(extension)",
        "media-col",
        "<Any \"acme-foil\" member attribute>",
        "<record>",
        "</record>",
        "Errata:\n",
        " when ",
        " or ",
    ];

    [Theory]
    [InlineData("text")]
    [InlineData("xml")]
    [InlineData("csv")]
    public void Reading_ends_in_rows_or_a_diagnostic(string form)
    {
        var random = new Random(8010);
        for (var round = 0; round < 5000; round++)
        {
            var text = Mutate(Samples.Of(form), random);
            var table = TableReader.Read("table", text);

            Assert.True(table.Sections.Count > 0 || table.Problems.Warnings().Any(), text);
            Assert.All(table.Problems, problem => Assert.True(problem.Position is { Line: > 0, Column: > 0 }, text));
        }
    }

    [Theory]
    [InlineData("text")]
    [InlineData("xml")]
    [InlineData("csv")]
    public void Resolving_ends_in_a_model_that_compiles(string form)
    {
        // Without the registry a round takes a millisecond, and not a tenth of a second.
        Layer[] frame =
        [
            new(BuiltInTables.Load("groups.txt"), Role.Amendment),
            new(BuiltInTables.Load("operations.txt"), Role.Amendment),
        ];
        var random = new Random(8011);
        for (var round = 0; round < 500; round++)
        {
            var model = Resolver
                .Resolve([.. frame, new(TableReader.Read("table", Mutate(Samples.Of(form), random)), Role.Addition)])
                .Model;
            var files = Emitter.Emit(model, new EmitOptions("TypedIpp", true, true));

            Assert.NotEmpty(files);
            if (round % 20 == 0)
                Analysis.AssertCompiles(new UserProject().Compile([.. files.Select(file => file.Text)]));
        }
    }

    private static string Mutate(string original, Random random)
    {
        var text = new StringBuilder(original);
        for (var edits = random.Next(1, 5); edits > 0 && text.Length > 0; edits--)
        {
            var start = random.Next(text.Length);
            var length = random.Next(Math.Min(text.Length - start, random.Next(2) == 0 ? 4 : 80) + 1);
            _ = random.Next(10) switch
            {
                0 => text.Remove(start, text.Length - start),
                < 4 => text.Remove(start, length),
                < 6 => text.Insert(random.Next(text.Length), text.ToString(start, length)),
                _ => text.Insert(start, Splinters[random.Next(Splinters.Length)]),
            };
        }

        return text.ToString();
    }
}
