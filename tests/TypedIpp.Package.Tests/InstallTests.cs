using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace TypedIpp.Package.Tests;

[Collection(nameof(Feed))]
public class InstallTests(Feed feed)
{
    private const string Ticket = """
        using System;
        using TypedIpp;

        var job = new JobTemplate
        {
            MediaCol = new() { MediaSource = MediaSource.Tray2 },
            Copies = 2,
        };
        Console.WriteLine($"{job} with {job.Validate().Count} violations");
        """;

    [Fact]
    public async Task A_legal_ticket_runs_and_an_illegal_one_does_not_build()
    {
        using var user = new Workspace(feed);
        user.Project("App", user.Package, "<OutputType>Exe</OutputType><Nullable>enable</Nullable>");

        user.Files.Write("App/Program.cs", Ticket);
        Assert.Equal(
            "media-col={media-source=tray-2} copies=2 with 0 violations",
            (await user.DotnetAsync("run", "--project", "App")).Succeeded().Trim()
        );

        user.Files.Write("App/Program.cs", Ticket.Replace("Copies = 2", "Media = Media.IsoA4_210x297mm"));
        var build = await user.DotnetAsync("build", "App");
        Assert.NotEqual(0, build.ExitCode);
        Assert.Contains("Program.cs(7,5): error IPP1001: \"media\" cannot be sent with \"media-col\"", build.Output);
    }

    [Fact]
    public async Task The_tool_installs_and_imports()
    {
        using var user = new Workspace(feed);
        user.Files.Write("acme.txt", "job template ATTRIBUTES:\nacme-varnish\t(boolean)\n");

        (
            await user.DotnetAsync(
                "tool",
                "install",
                "TypedIpp.Tool",
                "--version",
                feed.Version,
                "--tool-path",
                "tools"
            )
        ).Succeeded();
        var run = await Processes.RunAsync(
            user.Files.PathOf("tools/typed-ipp"),
            ["import", "acme.txt"],
            user.Files.Root
        );

        Assert.Contains("\nacme-varnish (boolean)\n", run.Succeeded());
    }

    [Fact]
    public void The_packages_hold_our_own_assemblies_and_no_others()
    {
        Assert.Equal(
            ["TypedIpp", "TypedIpp.AspNetCore", "TypedIpp.Runtime", "TypedIpp.Standard", "TypedIpp.Tool"],
            Directory
                .GetFiles(feed.Folder)
                .Select(file => Path.GetFileName(file).Replace($".{feed.Version}.nupkg", ""))
                .Order()
        );

        using var package = ZipFile.OpenRead(Path.Combine(feed.Folder, $"TypedIpp.{feed.Version}.nupkg"));
        var content = package
            .Entries.Where(entry =>
                entry.FullName.Split('/')[0] is "analyzers" or "build" or "buildTransitive" or "lib"
            )
            .ToArray();
        Assert.Equal(
            [
                .. "Analyzers CodeFixes Generator Tables"
                    .Split(' ')
                    .Select(name => $"analyzers/dotnet/cs/TypedIpp.{name}.dll"),
                "buildTransitive/TypedIpp.targets",
            ],
            content.Select(entry => entry.FullName).Order()
        );

        string[] givenByTheCompiler =
        [
            "netstandard",
            "Microsoft.CodeAnalysis",
            "Microsoft.CodeAnalysis.CSharp",
            "System.Collections.Immutable",
            "System.Memory",
            "System.Runtime.CompilerServices.Unsafe",
        ];
        string[] givenByTheEditor = ["Microsoft.CodeAnalysis.Workspaces", "System.Composition.AttributedModel"];
        foreach (var assembly in content.Where(entry => entry.Name.EndsWith(".dll", StringComparison.Ordinal)))
        {
            var foreign = ReferencesOf(assembly)
                .Except(givenByTheCompiler)
                .Except(assembly.Name == "TypedIpp.CodeFixes.dll" ? givenByTheEditor : []);
            Assert.DoesNotContain(foreign, name => !name.StartsWith("TypedIpp.", StringComparison.Ordinal));
        }
    }

    private static string[] ReferencesOf(ZipArchiveEntry assembly)
    {
        using var image = new MemoryStream();
        assembly.Open().CopyTo(image);
        image.Position = 0;
        using var reader = new PEReader(image);
        var metadata = reader.GetMetadataReader();
        return
        [
            .. metadata.AssemblyReferences.Select(handle =>
                metadata.GetString(metadata.GetAssemblyReference(handle).Name)
            ),
        ];
    }
}
