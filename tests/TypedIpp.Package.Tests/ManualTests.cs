using System.Text.RegularExpressions;

namespace TypedIpp.Package.Tests;

[Collection(nameof(Feed))]
public class ManualTests(Feed feed)
{
    [SkippableFact]
    public async Task The_snippets_of_the_README_and_the_manual_run()
    {
        using var printer = await ReferencePrinter.StartAsync();
        using var cups = new PrivateCups();
        await cups.StartAsync();
        using var user = new Workspace(feed);

        // One must not build, and one needs a second model. Other tests have both.
        var snippets = Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .Order()
            .Prepend(Repository.PathOf("README.md"))
            .Append(Repository.PathOf("generator/TypedIpp.Package/README.md"))
            .SelectMany(page => Blocks(page, "csharp"))
            .Where(code => !code.Contains("// error") && !code.Contains("Other.Ipp"))
            .Select(code => code.Replace("using TypedIpp;", "").Replace("ipp://localhost/ipp/print", $"{printer.Uri}"))
            .Select(code => code.Replace("ipp://localhost/printers/shop", $"{cups.Uri}"))
            .Select(code => code.Replace("app.Run();", "await app.DisposeAsync();"))
            .ToArray();

        // C# wants types after the last statement.
        var types = snippets.Where(code => code.StartsWith("sealed class", StringComparison.Ordinal)).ToArray();
        var statements = snippets.Except(types).Select(code => $"{{\n{code}}}\nawait Task.Delay(500);\n");
        user.Project(
            "App",
            $"""
            {user.Package}<IppTable Include="acme.txt" />
            <PackageReference Include="TypedIpp.AspNetCore" Version="{feed.Version}" />
            <Using Include="Microsoft.AspNetCore.Builder" />
            """,
            "<OutputType>Exe</OutputType><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings><NoWarn>CS8321</NoWarn>"
        );
        user.Files.Write("App/acme.txt", Blocks(Repository.PathOf("docs/tables.md"), "").First());
        user.Files.Write(
            "App/Program.cs",
            $"using TypedIpp;\n{string.Concat(statements)}_ = new JobTemplate {{ AcmeVarnish = true }};\n{string.Concat(types)}"
        );
        user.Files.Write("report.pdf", "%PDF-1.7");

        var output = (await user.DotnetAsync("run", "--project", "App")).Succeeded();

        Assert.DoesNotContain("media-default", output);
        Assert.Contains("Job 1 is Completed", output);
        Assert.All(
            snippets
                .SelectMany(code => Regex.Matches(code, @"WriteLine\(.*\); // (.*)"))
                .SelectMany(promise => promise.Groups[1].Value.Split(" ...")),
            promised => Assert.Contains(promised, output)
        );
    }

    private static IEnumerable<string> Blocks(string page, string language) =>
        Regex
            .Matches(File.ReadAllText(page), @"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
            .Where(block => block.Groups[1].Value == language)
            .Select(block => block.Groups[2].Value);
}
