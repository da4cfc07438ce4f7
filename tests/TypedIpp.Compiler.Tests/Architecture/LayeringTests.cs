using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace TypedIpp.Compiler.Tests.Architecture;

/// <summary>Holds the directions that docs/architecture.md draws.</summary>
public class LayeringTests
{
    private static readonly Layering Core = new(
        "runtime/Core",
        "Text",
        "Protocol",
        "Rules",
        "Schema",
        "Evaluation",
        "Capabilities|Profiles"
    );

    private static readonly Layering Runtime = new(
        "runtime",
        "Core",
        "Values",
        "Wire",
        "Store",
        "Messages",
        "Validation",
        "Views",
        "Tickets",
        "Client|Json|Production|Profiles|Status",
        "Jobs|Services"
    );

    private static readonly Layering AspNetCore = new(
        "aspnetcore",
        "Protocol",
        "Endpoints|Descriptions|Spool",
        "Jobs",
        "Subscriptions",
        "Operations",
        "."
    );

    private static readonly Layering Tables = new(
        "generator/TypedIpp.Tables",
        "Common",
        "Reading",
        "Model",
        "Resolving",
        "Naming",
        "Emission",
        "."
    );

    private static readonly Layering Analyzer = new(
        "analyzers/TypedIpp.Analyzers",
        "Logic|Symbols",
        "Source",
        "Memory",
        "Comparisons|Judging",
        "Execution",
        "Reporting",
        "."
    );

    // The released API forces both.
    private static readonly string[] RuntimeExceptions =
    [
        // Get<T>(), GetAll<T>() and Add<T>() return and take typed groups.
        "Messages/IppMessage.cs uses Views",
        // Its Printer is a typed group.
        "Validation/IppValidationOptions.cs uses Views",
    ];

    [Fact]
    public void The_shared_layer_depends_one_way() => Assert.Empty(Core.FindViolations(Core.ReadFiles()));

    [Fact]
    public void The_runtime_depends_one_way() =>
        Assert.Equal(RuntimeExceptions, Runtime.FindViolations(Runtime.ReadFiles()));

    [Fact]
    public void The_server_depends_one_way() => Assert.Empty(AspNetCore.FindViolations(AspNetCore.ReadFiles()));

    [Fact]
    public void The_table_stages_depend_one_way() => Assert.Empty(Tables.FindViolations(Tables.ReadFiles()));

    [Fact]
    public void The_analyzer_depends_one_way() => Assert.Empty(Analyzer.FindViolations(Analyzer.ReadFiles()));

    [Fact]
    public void A_forbidden_reference_is_found()
    {
        var files = Runtime.ReadFiles();
        files["Client/Added.cs"] = "namespace TypedIpp; class Sideways { JobPlan? plan; }";
        files["Core/Text/Added.cs"] = "namespace TypedIpp; class OutOfCore { object tag = IppTag.Name; }";
        files["Elsewhere/Added.cs"] = "namespace TypedIpp; class Misfiled { }";
        files["Store/Added.cs"] = "namespace TypedIpp; class Upward { IppView? view; }";

        Assert.Equal(
            [
                "Client/Added.cs uses Production",
                "Core/Text/Added.cs uses Values",
                "Elsewhere/Added.cs is in no layer",
                "Store/Added.cs uses Views",
            ],
            Runtime.FindViolations(files).Except(RuntimeExceptions)
        );
    }

    [Fact]
    public void No_project_compiles_files_of_another()
    {
        var projects = Directory
            .GetDirectories(Repository.Root)
            .Where(folder => Path.GetFileName(folder) != "artifacts")
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj", SearchOption.AllDirectories))
            .ToArray();

        // Shared source has a folder and a props file of its own, which a project imports.
        Assert.NotEmpty(projects);
        Assert.DoesNotContain(projects, project =>
            XDocument.Load(project).Descendants("Compile").Attributes("Include").Any()
        );
    }

    [Fact]
    public void The_runtime_spells_each_attribute_name_once()
    {
        var names = Harness
            .Models.Stock.Shapes.Where(shape => shape.Kind != TypedIpp.Core.Schema.ShapeKind.Message)
            .SelectMany(shape => shape.Fields)
            .Select(field => field.Name)
            .ToHashSet();
        var code = Regex.Replace(string.Join("\n", Runtime.ReadFiles().Values), "^ *//.*", "", RegexOptions.Multiline);

        var repeated = Regex
            .Matches(code, """(?<!\\)"([a-z0-9-]+)"(?!u8)""")
            .Select(literal => literal.Groups[1].Value)
            .Where(names.Contains)
            .GroupBy(name => name)
            .Where(uses => uses.Count() > 1);

        Assert.Empty(repeated.Select(uses => uses.Key));
    }
}
