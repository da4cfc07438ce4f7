using System.IO.Compression;
using System.Xml.Linq;

namespace TypedIpp.Package.Tests;

/// <summary>The package TypedIpp.AspNetCore.</summary>
[Collection(nameof(Feed))]
public class ServerTests(Feed feed)
{
    private const string Program = """
        using System;
        using System.IO;
        using System.Linq;
        using Microsoft.AspNetCore.Builder;
        using Microsoft.Extensions.Logging;
        using TypedIpp;

        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        await using var app = builder.Build();
        app.Urls.Add("http://127.0.0.1:0");
        app.MapIppPrinter("/ipp/print", IppModel.Schema, new() { SpoolFolder = "spool" }, async (job, cancellation) =>
        {
            using var reader = new StreamReader(job.Documents[0].OpenRead());
            Console.WriteLine($"{job.Get<JobTemplate>().Copies} of {await reader.ReadToEndAsync(cancellation)}");
        });
        await app.StartAsync();

        using var client = new IppClient($"{app.Urls.First().Replace("http", "ipp")}/ipp/print");
        var sent = await client.PrintAsync("Hello"u8.ToArray(), new JobTemplate { Copies = 2 });
        Console.WriteLine((await sent.WaitAsync()).JobState);
        await app.StopAsync();
        """;

    [Fact]
    public async Task A_console_project_with_the_two_packages_serves_a_job()
    {
        using var user = new Workspace(feed);
        var server = $"""<PackageReference Include="TypedIpp.AspNetCore" Version="{feed.Version}" />""";
        user.Project("App", user.Package + server, "<OutputType>Exe</OutputType><Nullable>enable</Nullable>");
        user.Files.Write("App/Program.cs", Program);

        var output = (await user.DotnetAsync("run", "--project", "App")).Succeeded();

        Assert.Equal("2 of Hello\nCompleted", output.Trim().ReplaceLineEndings("\n"));
    }

    [Fact]
    public void It_depends_on_exactly_its_own_version_of_the_runtime_and_on_no_other_package()
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Folder, $"TypedIpp.AspNetCore.{feed.Version}.nupkg"));
        using var nuspec = package.GetEntry("TypedIpp.AspNetCore.nuspec").Open();

        var elements = XDocument.Load(nuspec).Descendants();
        var dependency = Assert.Single(elements, element => element.Name.LocalName == "dependency");

        Assert.Equal("TypedIpp.Runtime", (string)dependency.Attribute("id"));
        Assert.Equal($"[{feed.Version}]", (string)dependency.Attribute("version"));
    }
}
