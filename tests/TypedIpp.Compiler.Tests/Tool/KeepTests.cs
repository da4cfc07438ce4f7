using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

/// <summary><c>typed-ipp diff OLD NEW --keep</c></summary>
public sealed class KeepTests : IDisposable
{
    private const string NoRows = "Table format: 1\n\nKept names:\n";
    private const string Template = "Job Template attributes:\n";
    private const string Operation = "Enum Attribute Value\noperations-supported (1setOf enum)\n  0x4100 Acme-Wash\n";

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [SkippableTheory]
    [InlineData("pwg-2017-02-24.xml")]
    [InlineData("pwg-2020-06-09.xml")]
    [InlineData("pwg-2023-11-23.xml")]
    [InlineData("iana-2025-10-31.xml")]
    public Task Every_name_of_an_earlier_edition_compiles_under_that_of_2026(string edition) =>
        AssertKeepsEveryNameAsync(
            Prerequisites.Corpus($"registry/{edition}"),
            Prerequisites.Corpus("updates/pwg-2026-05-07.xml")
        );

    [Fact]
    public async Task Every_name_of_a_vendor_table_is_kept()
    {
        var before = $"""
            {Template}
            acme-link (uri)
            acme-gone (1setOf (uri | integer(1:5) | no-value))
            acme-count (integer)
            acme-union (keyword | collection)
              acme-part (boolean)
            acme-page (collection)
              <Any Job Template attribute>
            acme-mode (keyword)
            acme-speed (enum)
            Keyword Attribute Value
            acme-mode (keyword)
              fast
            Enum Attribute Value
            acme-speed (enum)
              3 slow
              4 quick
            {Operation}
              0x4101 Acme-Dry
            Request layouts:
            Acme-Wash, Acme-Dry
              job (job-template)
              data
            """;
        var after = $"""
            {Template}
            acme-link (1setOf uri)
            acme-count (1setOf (integer | rangeOfInteger))
            acme-union (1setOf (keyword | collection))
              acme-part (1setOf boolean)
            acme-mode (enum)
            acme-speed (enum)
            Enum Attribute Value
            acme-speed (enum)
              4 rapid
            {Operation}
            Request layouts:
            Acme-Wash
              printer (printer-attributes)
            """;

        var listed = await AssertKeepsEveryNameAsync(_files.Write("old.txt", before), _files.Write("new.txt", after));

        // The keyword still compiles, but is no longer a legal value.
        Assert.Equal(["JobAttributes.AcmeModeActual", "JobTemplate.AcmeMode"], listed);
    }

    [Fact]
    public async Task The_table_goes_to_the_output_and_the_rest_to_the_errors()
    {
        var before = _files.Write("old.txt", Template + "acme-a (integer(1:9))");
        var after = _files.Write("new.txt", Template + "acme-a (1setOf integer(1:5))");

        var run = await ToolRun.OfAsync("diff", before, after, "--keep");

        Assert.Equal(1, run.ExitCode);
        Assert.Equal("Table format: 1\n\nKept names:\nclass JobTemplateMembers\n  acme-a (integer(1:9))\n", run.Output);
        Assert.Contains("JobTemplate.AcmeA  integer(1:9) -> 1setOf integer(1:5)  BREAKING", run.Error);
    }

    [Fact]
    public async Task Where_nothing_needs_keeping_the_table_has_no_rows_and_gives_no_warning()
    {
        var run = await ToolRun.OfAsync(
            "diff",
            "built-in",
            _files.Write("new.txt", Template + "acme-a (boolean)"),
            "--keep"
        );

        var check = await ToolRun.OfAsync("check", _files.Write("kept.txt", run.Output));

        Assert.Equal((0, NoRows), (run.ExitCode, run.Output));
        Assert.Equal((0, ""), (check.ExitCode, check.Output));
    }

    [Theory]
    [InlineData("integer", "AcmeA")]
    [InlineData("1setOf integer", "AcmeA AcmeAAsList")]
    public async Task An_attribute_that_moves_to_a_derived_class_shares_its_kept_property(string syntax, string names)
    {
        var before = _files.Write("old.txt", Template + "acme-a (integer)");
        var moved = $"Job Status attributes:\nacme-a ({syntax})";
        var kept = await ToolRun.OfAsync("diff", before, _files.Write("new.txt", moved), "--keep");

        var project = new UserProject { Tables = [new("new.txt", moved), new("kept.txt", kept.Output)] }.Generate();
        var job = project.Load().Assembly.GetExportedTypes().Single(type => type.Name == "JobAttributes");
        var properties = job.GetProperties().Select(property => property.Name);

        Assert.Empty(project.Warnings);
        Assert.Equal(
            names.Split(' '),
            properties.Where(name => name.Contains("AcmeA") && name != "AcmeAActual").Order()
        );
    }

    [Fact]
    public async Task Breaks_are_listed_first_and_obsolete_names_last_among_them()
    {
        var before = _files.Write("old.txt", "Printer Status attributes:\nacme-b (boolean)\nacme-c (integer)");
        var after = _files.Write(
            "new.txt",
            "Printer Status attributes:\nacme-a (boolean)\nacme-b(obsolete) (boolean)\nacme-c (boolean)"
        );

        var run = await ToolRun.OfAsync("diff", before, after);

        Assert.Equal(
            ["retyped", "obsolete", "added"],
            run.Output.Split('\n').Take(3).Select(line => line.Split(' ')[0])
        );
    }

    /// <summary>Returns the C# names that the tool lists as not kept.</summary>
    private static async Task<string[]> AssertKeepsEveryNameAsync(string oldPath, string newPath)
    {
        var source = CodeThatUsesEveryName(UserProject.With(File.ReadAllText(oldPath), oldPath).Generate().Load());
        var result = JsonNode.Parse((await ToolRun.OfAsync("diff", oldPath, newPath, "--keep", "--json")).Output);
        var kept = (string)result["text"];
        TextFile[] newTables = [new(newPath, File.ReadAllText(newPath))];

        var without = new UserProject { Source = source, Tables = newTables }.Generate();
        var with = new UserProject { Source = source, Tables = [.. newTables, new("kept.txt", kept)] }.Generate();

        Assert.Equal(
            kept != NoRows,
            without.Compilation.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error)
        );
        Assert.Empty(with.Warnings);
        with.AssertCompiles();
        return [.. result["changes"].AsArray().Select(change => (string)change["csharp"])];
    }

    /// <summary>Works from the compiled model, so that it shares no mistake with the tool.</summary>
    private static string CodeThatUsesEveryName(Library model)
    {
        var methods = model
            .Assembly.GetExportedTypes()
            .Select(type => $"void Use{type.Name}() {{\n{string.Join("\n", UsesOf(type))}\n}}");
        return $"#nullable disable\nclass Uses {{\nstatic T Same<T>(ref T one, ref T other) => one;\n{string.Join("\n", methods)}\n}}";
    }

    private static IEnumerable<string> UsesOf(Type type)
    {
        var name = NameOf(type);
        yield return $"_ = typeof({name});";

        foreach (var constant in type.GetFields(BindingFlags.Public | BindingFlags.Static))
            yield return $"_ = {name}.{constant.Name};";

        foreach (var property in type.GetProperties())
        {
            var owner = property.GetMethod.IsStatic ? name : $"default({name})";

            // Passing both by reference demands the very same type, where an assignment would allow a conversion.
            var read = $"var read = {owner}.{property.Name}; {NameOf(property.PropertyType)} typed = default;";
            var write = property.SetMethod?.IsPublic == true ? $"{owner}.{property.Name} = typed;" : "";
            yield return $"{{ {read} Same(ref read, ref typed); {write} }}";
        }
    }

    private static string NameOf(Type type)
    {
        if (!type.IsGenericType)
            return $"global::{type.FullName}";

        return $"global::{type.Namespace}.{type.Name.Split('`')[0]}<{NameOf(type.GenericTypeArguments[0])}>";
    }
}
