using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Compiler.Tests.Tables;
using TypedIpp.Tables;
using TypedIpp.Tables.Emission;
using TypedIpp.Tables.Reading;
using TypedIpp.Tables.Resolving;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace TypedIpp.Compiler.Tests.Generator;

public class PipelineTests
{
    private static readonly TextFile First = new("first.txt", Samples.Text);
    private static readonly TextFile Second = new("second.txt", "Job Template attributes:\nacme-tint (boolean)");
    private static readonly UserProject Project = new() { Tables = [First, Second] };
    private static readonly Compilation Compilation = Project.Compile();
    private static readonly GeneratorDriver Warm = Project.CreateDriver().RunGenerators(Compilation);

    [Fact]
    public void An_edit_to_C_sharp_reruns_no_stage()
    {
        var edited = Compilation.AddSyntaxTrees(
            CSharpSyntaxTree.ParseText("namespace TypedIpp { class Mine { } }", Project.ParseOptions)
        );

        AssertSteps(Warm.RunGenerators(edited), parse: [Cached, Cached], resolve: Cached, emit: Cached);
    }

    [Fact]
    public void An_edit_to_one_table_parses_only_that_one() =>
        AssertSteps(
            Edit("Job Template attributes:\nacme-tint (integer)"),
            parse: [Cached, Modified],
            resolve: Modified,
            emit: Modified
        );

    [Fact]
    public void An_edit_that_changes_no_fact_emits_nothing() =>
        AssertSteps(
            Edit("# Tints\nJob Template attributes:\nacme-tint (boolean)"),
            parse: [Cached, Modified],
            resolve: Unchanged,
            emit: Cached
        );

    [Theory]
    [InlineData("tr-TR", "\n")]
    [InlineData("sv-SE", "\n")]
    [InlineData("", "\r\n")]
    public void Output_is_the_same_in_any_culture_and_with_either_line_end(string culture, string lineEnd)
    {
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var expected = EmitAfresh("\n");
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);

            Assert.True(
                culture != "tr-TR" || CultureInfo.CurrentCulture.TextInfo.ToUpper('i') == '\u0130',
                "This test needs ICU."
            );
            Assert.Equal(expected, EmitAfresh(lineEnd));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    // The built-in tables are read again too, since their parse is kept for the life of the process.
    private static string EmitAfresh(string lineEnd)
    {
        Table Read(string file, string text) => TableReader.Read(file, text.ReplaceLineEndings(lineEnd));

        var builtIn = Layer
            .Stack([], [])
            .Select(layer =>
                layer with
                {
                    Table = Read(
                        layer.Table.File,
                        Repository.Read(layer.Table.File.Replace("<built-in>", "spec-tables"))
                    ),
                }
            );
        var vendor = Read("acme.txt", Samples.Of("text") + "PRINTER DESCRIPTION ATTRIBUTES:\nink-id (INTEGER(-5:MAX))");
        var model = Resolver.Resolve([.. builtIn, new(vendor, Role.Addition)]).Model;
        return string.Concat(
            Emitter.Emit(model, new EmitOptions("TypedIpp", true, true)).Select(file => file.Name + file.Text)
        );
    }

    private static GeneratorDriver Edit(string text) =>
        Warm.ReplaceAdditionalText(Second, new TextFile(Second.Path, text)).RunGenerators(Compilation);

    private static void AssertSteps(
        GeneratorDriver driver,
        IncrementalStepRunReason[] parse,
        IncrementalStepRunReason resolve,
        IncrementalStepRunReason emit
    )
    {
        var steps = driver.GetRunResult().Results[0].TrackedSteps;
        IncrementalStepRunReason[] Reasons(string stage) =>
            [.. steps[stage].SelectMany(step => step.Outputs).Select(output => output.Reason)];

        Assert.Equal(parse, Reasons("Parse"));
        Assert.Equal([resolve], Reasons("Resolve"));
        Assert.Equal([emit], Reasons("Emit"));
    }
}
