namespace TypedIpp.Package.Tests;

/// <summary>TypedIpp.Standard, for those who cannot use generated source.</summary>
[Collection(nameof(Feed))]
public class StandardConsumerTests(Feed feed)
{
    private const string VisualBasic = """
        Imports TypedIpp
        Public Module Basic
            Public Function Describe() As String
                Using client As New IppClient("ipp://localhost/ipp/print", New System.Net.Http.HttpClient())
                    Dim pages As New IppRange With {.Lower = 1, .Upper = 5}
                    Dim ticket As New JobTemplate With {.Copies = 2, .Sides = Sides.OneSided}
                    Return $"{ticket} {ticket.Validate().Count} {pages.Upper}"
                End Using
            End Function
        End Module
        """;

    private const string FSharp = """
        module Functional
        open TypedIpp
        let Describe () =
            use client = new IppClient(System.Uri "ipp://localhost/ipp/print", new System.Net.Http.HttpClient())
            let pages = IppRange(Lower = 1, Upper = 5)
            let ticket = JobTemplate(Copies = 3, Sides = Sides.OneSided)
            $"{ticket} {ticket.Validate().Count} {pages.Upper}"
        """;

    private const string Component = """
        @using Microsoft.AspNetCore.Components.Forms
        @using Microsoft.AspNetCore.Components.Web
        @using TypedIpp
        <select @bind="_job.PrintQuality"></select>
        <select @bind="_job.Sides"></select>
        <InputSelect @bind-Value="_job.Sides"></InputSelect>
        @code {
            private readonly JobTemplate _job = new();
        }
        """;

    private const string Program = """
        using System.Text.Json;
        using System.Text.Json.Serialization;
        using TypedIpp;

        Console.WriteLine(Basic.Basic.Describe());
        Console.WriteLine(Functional.Describe());

        var order = new Order(Finisher.Duplex(Maker.Make()), Sides.OneSided, PrintQuality.High);
        var json = JsonSerializer.Serialize(order, Orders.Default.Order);
        var read = JsonSerializer.Deserialize(json, Orders.Default.Order);
        Console.WriteLine($"{read.Ticket} {read.Sides} {read.Quality}");

        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        await using var app = builder.Build();
        app.Urls.Add("http://127.0.0.1:0");
        app.MapIppPrinter("/ipp/print", IppModel.Schema, new() { SpoolFolder = "spool" }, (_, _) => Task.CompletedTask);
        await app.StartAsync();
        using var client = new IppClient($"{app.Urls.First().Replace("http", "ipp")}/ipp/print");
        var sent = await client.PrintAsync("Hello"u8.ToArray(), Maker.Make());
        Console.WriteLine((await sent.WaitAsync()).JobState);
        await app.StopAsync();

        record Order(JobTemplate Ticket, Sides Sides, PrintQuality Quality);

        [JsonSerializable(typeof(Order))]
        partial class Orders : JsonSerializerContext;
        """;

    [Fact]
    public async Task Visual_Basic_FSharp_Blazor_JSON_a_printer_and_two_published_libraries_share_the_types()
    {
        using var user = new Workspace(feed);
        await PublishLibrariesAsync(user);
        WriteProject(user, "Basic/Basic.vbproj", "Microsoft.NET.Sdk", user.Standard);
        user.Files.Write("Basic/Basic.vb", VisualBasic);
        WriteProject(user, "Sharp/Sharp.fsproj", "Microsoft.NET.Sdk", $"""{user.Standard}<Compile Include="A.fs" />""");
        user.Files.Write("Sharp/A.fs", FSharp);
        WriteProject(
            user,
            "App/App.csproj",
            "Microsoft.NET.Sdk.Web",
            $"""
            <PackageReference Include="TypedIpp.AspNetCore;TypedIpp.Test.Maker;TypedIpp.Test.Finisher" Version="{feed.Version}" />
            <ProjectReference Include="../Basic/Basic.vbproj;../Sharp/Sharp.fsproj" />
            """
        );
        user.Files.Write("App/Print.razor", Component);
        user.Files.Write("App/Program.cs", Program);

        var output = (await user.DotnetAsync("run", "--project", "App")).Succeeded();

        Assert.Equal(
            """
            copies=2 sides=one-sided 0 5
            copies=3 sides=one-sided 0 5
            copies=4 sides=two-sided-long-edge one-sided High
            Completed
            """,
            output.Trim(),
            ignoreLineEndingDifferences: true
        );
    }

    private static void WriteProject(Workspace user, string path, string sdk, string items) =>
        user.Files.Write(
            path,
            $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>$(RestoreAdditionalProjectSources);{user.Files.PathOf(
                "published"
            )}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """
        );

    // The names and the version are such that the feed clears these packages from NuGet's cache.
    private async Task PublishLibrariesAsync(Workspace user)
    {
        string Identity(string name) =>
            $"<PackageId>TypedIpp.Test.{name}</PackageId><Version>{feed.Version}</Version><NoWarn>CS1591</NoWarn>";

        user.Project("Maker", user.Standard, Identity("Maker"), "netstandard2.0");
        user.Project("Finisher", user.Standard, Identity("Finisher"));
        user.Files.Write(
            "Maker/Maker.cs",
            "using TypedIpp; public class Maker { public static JobTemplate Make() => new JobTemplate { Copies = 4 }; }"
        );
        user.Files.Write(
            "Finisher/Finisher.cs",
            """
            using TypedIpp;
            public class Finisher
            {
                public static JobTemplate Duplex(JobTemplate job)
                {
                    job.Sides = Sides.TwoSidedLongEdge;
                    return job;
                }
            }
            """
        );
        user.Solution("Maker", "Finisher");
        (await user.DotnetAsync("pack", "All.slnx", "-o", "published")).Succeeded();
    }
}
