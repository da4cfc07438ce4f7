using System.Text.RegularExpressions;

namespace TypedIpp.Package.Tests;

/// <summary>A user's folder outside the checkout, with our packages as a source.</summary>
internal sealed class Workspace : IDisposable
{
    public Workspace(Feed feed)
    {
        Package = $"""<PackageReference Include="TypedIpp" Version="{feed.Version}" />""";
        Standard = $"""<PackageReference Include="TypedIpp.Standard" Version="{feed.Version}" />""";
        Files.Write(
            "nuget.config",
            $"""<configuration><packageSources><add key="local" value="{feed.Folder}" /></packageSources></configuration>"""
        );
    }

    public Scratch Files { get; } = new();

    public string Package { get; }

    public string Standard { get; }

    /// <summary>Writes a strict project, whose warnings are errors.</summary>
    public void Project(string name, string items, string properties = "", string frameworks = "net10.0") =>
        Files.Write(
            $"{name}/{name}.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                {(
                frameworks.Contains(';')
                    ? $"<TargetFrameworks>{frameworks}</TargetFrameworks>"
                    : $"<TargetFramework>{frameworks}</TargetFramework>"
            )}
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <GenerateDocumentationFile>true</GenerateDocumentationFile>
                <NuGetAudit>false</NuGetAudit>
                {properties}
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """
        );

    /// <summary>Writes All.slnx, so that one build serves several projects.</summary>
    public void Solution(params string[] projects)
    {
        var entries = projects.Select(name => $"""<Project Path="{name}/{name}.csproj" />""");
        Files.Write("All.slnx", $"<Solution>{string.Concat(entries)}</Solution>");
    }

    public Task<Outcome> DotnetAsync(params string[] arguments) => Processes.RunAsync("dotnet", arguments, Files.Root);

    /// <summary>Builds, and returns each diagnostic once, as <c>File.cs(4): error IPP1001</c>.</summary>
    public async Task<string[]> DiagnosticsAsync(params string[] arguments) =>
        [
            .. Regex
                .Matches(
                    (await DotnetAsync(["build", .. arguments])).Output,
                    @"([\w.]+)(?:\((\d+)[\d,]*\))? ?: ((?:error|warning) \w+)"
                )
                .Select(match => $"{match.Groups[1]}({match.Groups[2]}): {match.Groups[3]}")
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    public void Dispose() => Files.Dispose();
}
