using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;

namespace TypedIpp.Package.Tests;

/// <summary>The packages link only to an address that the build was given. No test connects to one.</summary>
[Collection(nameof(Feed))]
public class LinkTests(Feed feed)
{
    private const string Page = "https://github.com/example/printing";

    private static readonly Guid SourceLinkKind = new("CC110556-A091-4D38-9FEC-25AB9A351A6A");

    [Fact]
    public void Without_an_address_nothing_is_linked()
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Folder, $"TypedIpp.{feed.Version}.nupkg"));

        Assert.DoesNotMatch("<projectUrl>|<repository[^>]* url=", Read(package, "TypedIpp.nuspec"));
        Assert.DoesNotContain("](", Read(package, "README.md"));
        Assert.DoesNotContain("https://", Read(package, "analyzers/dotnet/cs/TypedIpp.Analyzers.dll"));
    }

    [Theory]
    [InlineData("git@github.com:example/printing.git", "", Page)]
    [InlineData("https://user:token@github.com/example/printing.git", "", Page)]
    [InlineData("https://git.example/printing.git", "", "")]
    [InlineData("/srv/git/printing", "", "")]
    [InlineData("git@github.com:example/printing.git", "https://code.example/ipp/", "https://code.example/ipp")]
    public async Task The_address_comes_from_the_property_or_the_remote(string remote, string property, string expected)
    {
        using var clone = await CloneAsync(remote);

        var found = await Processes.RunAsync(
            "dotnet",
            [
                "msbuild",
                "generator/TypedIpp.Tool",
                "-t:FindProjectUrl",
                "-getProperty:PackageProjectUrl",
                $"-p:ProjectUrl={property}",
            ],
            clone.Root
        );

        Assert.Equal(expected, found.Succeeded().Trim());
    }

    [Fact]
    public async Task With_a_remote_the_package_links_to_its_page_and_its_sources()
    {
        using var clone = await CloneAsync($"{Page}.git");

        (
            await Processes.RunAsync("dotnet", ["pack", "generator/TypedIpp.Package", "-o", "packages"], clone.Root)
        ).Succeeded();

        using var package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(clone.PathOf("packages"))));
        Assert.Contains($"<projectUrl>{Page}</projectUrl>", Read(package, "TypedIpp.nuspec"));
        Assert.Contains(Page, Read(package, "analyzers/dotnet/cs/TypedIpp.Analyzers.dll"));
        Assert.Matches(
            """^{"documents":{"/_/\*":"https://raw.githubusercontent.com/example/printing/[0-9a-f]{40}/\*"}}$""",
            SourceLinkOf(clone.PathOf("artifacts/bin/TypedIpp.Runtime/release_netstandard2.0/TypedIpp.Runtime.dll"))
        );
    }

    private static async Task<Scratch> CloneAsync(string remote)
    {
        var clone = new Scratch();
        Feed.Copy(Repository.Root, clone.Root);
        string[][] commands =
        [
            ["init"],
            ["remote", "add", "origin", remote],
            ["add", "."],
            ["-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "--no-gpg-sign", "-m", "Test"],
        ];
        foreach (var command in commands)
            (await Processes.RunAsync("git", command, clone.Root)).Succeeded();
        return clone;
    }

    private static string Read(ZipArchive package, string entry)
    {
        using var reader = new StreamReader(package.GetEntry(entry).Open());
        return reader.ReadToEnd();
    }

    private static string SourceLinkOf(string assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly));
        var embedded = image
            .ReadDebugDirectory()
            .Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
        using var symbols = image.ReadEmbeddedPortablePdbDebugDirectoryData(embedded);
        var reader = symbols.GetMetadataReader();
        var link = reader
            .CustomDebugInformation.Select(reader.GetCustomDebugInformation)
            .Single(entry => reader.GetGuid(entry.Kind) == SourceLinkKind);
        return Encoding.UTF8.GetString(reader.GetBlobBytes(link.Value));
    }
}
