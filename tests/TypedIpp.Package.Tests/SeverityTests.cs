namespace TypedIpp.Package.Tests;

[Collection(nameof(Feed))]
public class SeverityTests(Feed feed)
{
    [Fact]
    public async Task Severity_follows_editorconfig_and_pragma()
    {
        using var user = new Workspace(feed);
        user.Project("App", user.Package, "<TreatWarningsAsErrors>false</TreatWarningsAsErrors>");
        user.Files.Write(
            "App/.editorconfig",
            """
            [*.cs]
            dotnet_diagnostic.IPP2002.severity = error
            dotnet_diagnostic.IPP1005.severity = warning
            dotnet_diagnostic.IPP2010.severity = none
            """
        );
        user.Files.Write(
            "App/Tickets.cs",
            """
            using TypedIpp;
            class Tickets
            {
                object Raised() => new JobTemplate { XSide2ImageShift = 1 };
                object Lowered() => new JobTemplate { Copies = 0 };
                object Off() => new JobTemplate { Sides = "one-sidde" };
            #pragma warning disable IPP1001
                object Suppressed() => new JobTemplate { Media = "Blue", MediaCol = new() };
            #pragma warning restore IPP1001
                object Restored() => new JobTemplate { Media = "Blue", MediaCol = new() };
            }
            """
        );

        Assert.Equal(
            ["Tickets.cs(10): error IPP1001", "Tickets.cs(4): error IPP2002", "Tickets.cs(5): warning IPP1005"],
            await user.DiagnosticsAsync("App")
        );
    }
}
