namespace TypedIpp.Package.Tests;

/// <summary>Projects that reference each other.</summary>
[Collection(nameof(Feed))]
public class LayoutTests(Feed feed)
{
    private const string Warnings = "<TreatWarningsAsErrors>false</TreatWarningsAsErrors>";
    private const string Table =
        "Job Template attributes:\nacme-varnish (boolean)\n\nJob Template rules:\n  should acme-varnish requires sides";

    [Theory]
    [InlineData("public")]
    [InlineData("internal")]
    public async Task A_library_an_app_and_its_tests_share_one_model(string accessibility)
    {
        using var user = new Workspace(feed);
        user.Project(
            "Library",
            $"""{user.Package}<IppTable Include="acme.txt" /><InternalsVisibleTo Include="App;Tests" />""",
            $"{Warnings}<IppAccessibility>{accessibility}</IppAccessibility>"
        );
        user.Project(
            "App",
            """<ProjectReference Include="../Library/Library.csproj" /><InternalsVisibleTo Include="Tests" />""",
            Warnings
        );
        user.Project("Tests", $"""{user.Package}<ProjectReference Include="../App/App.csproj" />""", Warnings);
        user.Files.Write("Library/acme.txt", Table);
        foreach (
            var (project, earlier) in new[] { ("Library", "null"), ("App", "Library.Job()"), ("Tests", "App.Job()") }
        )
        {
            user.Files.Write(
                $"{project}/{project}.cs",
                $$"""
                using TypedIpp;
                static class {{project}}
                {
                    public static JobTemplate Job() => {{earlier}};
                    public static object Varnished() => new JobTemplate { AcmeVarnish = true };
                }
                """
            );
        }

        Assert.Equal(
            ["App.cs(5): warning IPP2002", "Library.cs(5): warning IPP2002", "Tests.cs(5): warning IPP2002"],
            await user.DiagnosticsAsync("Tests")
        );
    }

    [Fact]
    public async Task Two_libraries_with_their_own_namespaces_exchange_attributes()
    {
        using var user = new Workspace(feed);
        user.Project(
            "Acme",
            $"""{user.Package}<IppTable Include="acme.txt" /><IppInclude Include="withdrawn" />""",
            "<IppNamespace>Acme.Ipp</IppNamespace>"
        );
        user.Project(
            "Old",
            user.Package,
            "<IppNamespace>Old.Ipp</IppNamespace><IppInclude>ppx-2000;\nwithdrawn</IppInclude>"
        );
        user.Project(
            "App",
            """<ProjectReference Include="../Acme/Acme.csproj" /><ProjectReference Include="../Old/Old.csproj" />""",
            "<OutputType>Exe</OutputType>"
        );
        user.Files.Write("Acme/acme.txt", Table);
        user.Files.Write(
            "App/Program.cs",
            """
            var sent = new Acme.Ipp.JobTemplate { AcmeVarnish = true, Sides = Acme.Ipp.Sides.OneSided };
            var received = new Old.Ipp.JobTemplate(sent.Attributes) { XImageAutoCenter = true };
            System.Console.WriteLine($"{received.Sides == Old.Ipp.Sides.OneSided} {new Old.Ipp.JobAttributes().ImpressionsInterpreted == new Acme.Ipp.JobAttributes().ImpressionsInterpreted} {sent}");
            """
        );

        Assert.Equal(
            "True True acme-varnish=true sides=one-sided x-image-auto-center=true",
            (await user.DotnetAsync("run", "--project", "App")).Succeeded().Trim()
        );
    }
}
