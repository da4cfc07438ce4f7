namespace TypedIpp.Package.Tests;

[Collection(nameof(Feed))]
public class TargetTests(Feed feed)
{
    // C# 7.3, which is the default of the first two targets.
    private const string Source = """
        using TypedIpp;
        static class Tickets
        {
            public static byte[] Encode() => new PrintJobRequest
            {
                Job = { Sides = Sides.OneSided, Finishings = new[] { Finishings.Staple }, MediaCol = new MediaCol { MediaSource = "tray-1" } },
            }.ToMessage().Encode();
        }
        """;

    [Theory]
    [InlineData("net48;netstandard2.0;net8.0;net10.0", "")]
    [InlineData("net48;net8.0", """<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.14.0" />""")]
    public async Task Each_target_builds_cleanly_and_is_analyzed(string frameworks, string compiler)
    {
        using var user = new Workspace(feed);
        user.Project("App", user.Package + compiler, frameworks: frameworks);

        user.Files.Write("App/Tickets.cs", "#pragma warning disable IPP1004, IPP2004\n" + Source);
        (await user.DotnetAsync("build", "App")).Succeeded();

        user.Files.Write(
            "App/Tickets.cs",
            "#pragma warning disable IPP1004, IPP2004\n"
                + Source.Replace("Sides = Sides.OneSided", "Media = Media.IsoA4_210x297mm")
        );
        Assert.Equal(
            ["Tickets.cs(7): error IPP1001"],
            await user.DiagnosticsAsync("App", "--no-restore", "--framework", "net48")
        );
    }
}
