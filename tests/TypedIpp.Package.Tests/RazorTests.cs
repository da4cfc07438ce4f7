namespace TypedIpp.Package.Tests;

[Collection(nameof(Feed))]
public class RazorTests(Feed feed)
{
    private const string Component = """
        @using Microsoft.AspNetCore.Components.Web
        @using TypedIpp
        <input @bind="_job.Copies" />
        <button @onclick="() => Send(new JobTemplate { Copies = 0 })">Print</button>
        @if (_job.Sides == "one-sidde")
        {
            <p>One side</p>
        }
        @code {
            private readonly JobTemplate _job = new() { Sides = Sides.OneSided };

            private void PrintFromTray()
            {
                var job = new JobTemplate { Media = Media.IsoA4_210x297mm };
                job.MediaCol = new() { MediaSource = MediaSource.Tray2 };
                job.Validate();
            }

        #pragma warning disable IPP1005
            private object Suppressed() => new JobTemplate { Copies = 0 };
        #pragma warning restore IPP1005

            private static void Send(JobTemplate job) => job.Validate();
        }
        """;

    private const string Page = """
        @page
        @{
            new TypedIpp.JobTemplate { Copies = 0 }.Validate();
        }
        @functions {
            bool IsSimplex(TypedIpp.Sides sides) => sides == "one-sidde";
        }
        """;

    // An extension block is a type of its own, and is newer than the compiler of the in-memory tests.
    private const string Extensions = """
        static class Extensions
        {
            extension(TypedIpp.Sides sides)
            {
                public bool IsSimplex => sides == "one-sidde";
            }
        }
        """;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Faults_are_reported_at_their_lines_in_Razor_files(bool holdsModel)
    {
        const string Reference = """<ProjectReference Include="../Model/Model.csproj" />""";
        using var user = new Workspace(feed);
        user.Project("Model", user.Package);
        user.Files.Write(
            "Web/Web.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk.Razor">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <AddRazorSupportForMvc>true</AddRazorSupportForMvc>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>
                <FrameworkReference Include="Microsoft.AspNetCore.App" />
                {(holdsModel ? user.Package : Reference)}
              </ItemGroup>
            </Project>
            """
        );
        user.Files.Write("Web/Print.razor", Component);
        user.Files.Write("Web/Pages/Index.cshtml", Page);
        user.Files.Write("Web/Extensions.cs", Extensions);

        Assert.Equal(
            [
                "Extensions.cs(5): warning IPP2010",
                "Index.cshtml(3): error IPP1005",
                "Index.cshtml(6): warning IPP2010",
                "Print.razor(15): error IPP1001",
                "Print.razor(4): error IPP1005",
                "Print.razor(5): warning IPP2010",
            ],
            await user.DiagnosticsAsync("Web")
        );
    }
}
