using System.Text;

namespace TypedIpp.Package.Tests;

[Collection(nameof(Feed))]
public class TableTests(Feed feed)
{
    [Fact]
    public async Task Tables_load_in_order_and_their_faults_can_be_configured()
    {
        using var user = new Workspace(feed);
        user.Project(
            "App",
            $"""{user.Package}<IppTable Include="z tables/first.txt;a.txt" /><AdditionalFiles Include="notes.txt" />"""
        );
        user.Files.Write(
            "App/z tables/first.txt",
            [
                .. Encoding.Unicode.Preamble,
                .. Encoding.Unicode.GetBytes("Job Template attributes:\r\nacme-a (boolean)\r\nacme-b (boolean)\r\n"),
            ]
        );
        user.Files.Write("App/a.txt", "Job Template attributes:\nacme-a (integer)\nacme-c (intger)\n");
        user.Files.Write("App/notes.txt", "No table.");
        user.Files.Write(
            "App/Ticket.cs",
            "class Ticket { object Job() => new TypedIpp.JobTemplate { AcmeA = 1, AcmeB = true }; }"
        );

        Assert.Equal(["a.txt(3): error IPP0003"], await user.DiagnosticsAsync("App"));
        (await user.DotnetAsync("build", "App", "--no-restore", "-p:NoWarn=IPP0003")).Succeeded();

        user.Files.Write("App/.globalconfig", "is_global = true\ndotnet_diagnostic.IPP0003.severity = none\n");
        (await user.DotnetAsync("build", "App", "--no-restore")).Succeeded();
    }

    [Fact]
    public async Task Tables_and_printers_may_be_listed_in_Directory_Build_targets()
    {
        using var user = new Workspace(feed);
        user.Project("App", $"""{user.Package}<IppTable Include="own.txt" />""");
        user.Files.Write(
            "Directory.Build.targets",
            """
            <Project>
              <ItemGroup>
                <IppTable Include="$(MSBuildThisFileDirectory)shared.txt" />
                <IppPrinter Include="../office.conf" />
              </ItemGroup>
              <PropertyGroup><IppInclude>ppx-2000</IppInclude></PropertyGroup>
            </Project>
            """
        );
        user.Files.Write("App/own.txt", "Job Template attributes:\nacme-a (boolean)\n");
        user.Files.Write("shared.txt", "Job Template attributes:\nacme-b (boolean)\n");
        user.Files.Write("office.conf", "ATTR rangeOfInteger copies-supported 1-9\n");
        user.Files.Write(
            "App/Ticket.cs",
            "class Ticket { object Job() => new TypedIpp.JobTemplate { AcmeA = true, AcmeB = true, SheetCollate = true,\nCopies = 10 }; }"
        );

        Assert.Equal(["Ticket.cs(2): error IPP3001"], await user.DiagnosticsAsync("App"));
    }

    [SkippableFact]
    public async Task A_downloaded_registry_replaces_the_built_in_one_in_a_strict_build()
    {
        using var user = new Workspace(feed);
        user.Project(
            "App",
            $"""{user.Package}<IppTable Include="{Prerequisites.Corpus("registry/pwg-2017-02-24.xml")}" />"""
        );

        user.Files.Write("App/Ticket.cs", "class Ticket { object Job() => new TypedIpp.JobTemplate { Copies = 1 }; }");
        (await user.DotnetAsync("build", "App")).Succeeded();

        user.Files.Write(
            "App/Ticket.cs",
            "class Ticket { object Job() => new TypedIpp.JobTemplate { JobRetainUntil = null }; }"
        );
        Assert.Equal(["Ticket.cs(1): error CS0117"], await user.DiagnosticsAsync("App", "--no-restore"));
    }

    [SkippableFact]
    public async Task Tickets_are_checked_against_an_IppPrinter()
    {
        using var user = new Workspace(feed);
        user.Project(
            "App",
            $"""{user.Package}<IppPrinter Include="{Prerequisites.Corpus("profiles/ippeveprinter.conf")};broken.conf" />"""
        );
        user.Files.Write("App/broken.conf", "\nATTR integer copies-default one");
        user.Files.Write(
            "App/Ticket.cs",
            "class Ticket { object Job() => new TypedIpp.JobTemplate {\nCopies = 999,\nMedia = TypedIpp.Media.IsoA3_297x420mm }; }"
        );

        Assert.Equal(
            ["Ticket.cs(3): error IPP3001", "broken.conf(2): error IPP0013"],
            await user.DiagnosticsAsync("App")
        );
    }
}
