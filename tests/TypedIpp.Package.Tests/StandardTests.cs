using System.IO.Compression;

namespace TypedIpp.Package.Tests;

/// <summary>The package TypedIpp.Standard: what it holds, and how it meets a project's settings.</summary>
[Collection(nameof(Feed))]
public class StandardTests(Feed feed)
{
    private const string Table = """<IppTable Include="../acme.txt" />""";
    private const string Lenient = "<TreatWarningsAsErrors>false</TreatWarningsAsErrors>";

    private const string Faults = """
        class Faults
        {
            object Both() => new TypedIpp.JobTemplate { MediaCol = new() { MediaType = "cardstock" }, Media = "iso_a4_210x297mm" };
            object Many() => new TypedIpp.JobTemplate { Copies = 10 };
        }
        """;

    private const string Varnished = "class Own { object Job() => new TypedIpp.JobTemplate { AcmeVarnish = true }; }";

    [Theory]
    [InlineData("netstandard2.0")]
    [InlineData("net8.0")]
    public void It_holds_the_model_with_its_documentation(string framework)
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Folder, $"TypedIpp.Standard.{feed.Version}.nupkg"));
        using var documentation = new StreamReader(package.GetEntry($"lib/{framework}/TypedIpp.Standard.xml").Open());

        Assert.NotNull(package.GetEntry($"lib/{framework}/TypedIpp.Standard.dll"));
        Assert.Contains("T:TypedIpp.JobTemplate", documentation.ReadToEnd());
    }

    [Fact]
    public async Task It_is_analyzed_generates_nothing_and_says_once_what_to_do_about_settings()
    {
        const string Library = """<ProjectReference Include="../Plain/Plain.csproj" />""";
        using var user = new Workspace(feed);
        var hidden = user.Standard.Replace("/>", """ExcludeAssets="compile" />""");
        user.Project("Plain", user.Standard, frameworks: "netstandard2.0");
        user.Project("Faulty", $"""{user.Standard}<IppPrinter Include="../office.conf" />""");
        user.Project(
            "Chosen",
            user.Standard + Table,
            $"{Lenient}<IppInclude>withdrawn</IppInclude><IppNamespace>A</IppNamespace><IppAccessibility>internal</IppAccessibility>"
        );
        user.Project("Both", user.Standard + user.Package + Table, Lenient);
        user.Project("Hidden", Library + hidden + user.Package + Table);
        user.Project("Apart", Library + user.Package + Table, "<IppNamespace>Acme</IppNamespace>");
        user.Files.Write("acme.txt", "Job Template attributes:\nacme-varnish (boolean)\n");
        user.Files.Write("office.conf", "ATTR rangeOfInteger copies-supported 1-9\n");
        user.Files.Write("Faulty/Faults.cs", Faults);
        user.Files.Write("Hidden/Own.cs", Varnished);
        user.Files.Write("Apart/Own.cs", Varnished.Replace("TypedIpp", "Acme"));
        user.Solution("Plain", "Faulty", "Chosen", "Both", "Hidden", "Apart");

        var build = await user.DotnetAsync("build", "All.slnx", "-p:EmitCompilerGeneratedFiles=true");

        var lines = build.Output.Split('\n', StringSplitOptions.TrimEntries).Distinct();
        var reports = lines.Where(line => line.Contains(": error ") || line.Contains(": warning ")).ToArray();
        string[] Of(string project) => [.. reports.Where(line => line.Contains($"{project}.csproj"))];
        bool Generates(string project) =>
            Directory.GetFiles(user.Files.PathOf(project), "*.g.cs", SearchOption.AllDirectories).Length > 0;

        Assert.Contains(Of("Faulty"), line => line.Contains("Faults.cs(3,") && line.Contains("error IPP1001"));
        Assert.Contains(Of("Faulty"), line => line.Contains("Faults.cs(4,") && line.Contains("error IPP3001"));
        Assert.Contains(
            "IPP0012: The compiled model in TypedIpp.Standard ignores IppTable and IppInclude and IppNamespace and "
                + "IppAccessibility; replace that package with TypedIpp",
            Assert.Single(Of("Chosen"))
        );
        Assert.Contains("ignores IppTable; keep only the package TypedIpp", Assert.Single(Of("Both")));
        Assert.Empty(Of("Plain").Concat(Of("Hidden")).Concat(Of("Apart")));
        Assert.All(["Plain", "Chosen", "Both"], project => Assert.False(Generates(project)));
        Assert.All(["Hidden", "Apart"], project => Assert.True(Generates(project)));
    }
}
