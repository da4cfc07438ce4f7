using System.Globalization;
using System.Text.RegularExpressions;

namespace TypedIpp.Benchmarks.Build;

/// <summary>What the packed package costs a user's build and program, in runs that alternate with those of a project without it.</summary>
internal sealed class BuildCosts(string folder)
{
    private const string Hello = "System.Console.WriteLine(1);";
    private const string FirstRequest = """
        using TypedIpp;
        var request = new ValidateJobRequest { Operation = { JobName = "a" }, Job = { Copies = 2, Sides = Sides.OneSided, Media = Media.IsoA4_210x297mm } };
        System.Console.WriteLine(request.Validate().Count + request.ToMessage().Encode().Length);
        """;

    private readonly string _version = $"0.0.0-bench{DateTime.UtcNow.Ticks}";

    private string Package => $"""<PackageReference Include="TypedIpp" Version="{_version}" />""";

    public static void Measure()
    {
        var folder = Directory.CreateTempSubdirectory("typedipp-").FullName;
        try
        {
            new BuildCosts(folder).Run();
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static void Show(string what, double ours, double baseline) =>
        Console.WriteLine($"{what}: {ours:0.000} s against {baseline:0.000} s, ratio {ours / baseline:0.000}");

    /// <summary>50,000 lines in 500 classes, each of which may build a ticket.</summary>
    private static string Application(bool hasTickets) =>
        Hello
        + string.Concat(
            Enumerable
                .Range(0, 500)
                .Select(index =>
                    $$"""

        class C{{index}}
        {
            public object Job(bool a)
            {
                var job = {{(hasTickets ? "new TypedIpp.JobTemplate { Copies = 2, Sides = \"one-sided\", CoverFront = new() { CoverType = \"print-front\" } }" : "new System.UriBuilder { Port = 2 }")}};
                if (a) job.{{(hasTickets ? "Media = TypedIpp.Media.IsoA4_210x297mm" : "Host = \"a\"")}};
                else job.{{(hasTickets ? "MediaCol = new() { MediaType = \"cardstock\" }" : "Path = \"b\"")}};
                return job;
            }
        {{string.Concat(Enumerable.Range(0, 10).Select(method => $$"""
            public int M{{method}}(System.Collections.Generic.List<string> items)
            {
                var total = {{method}};
                foreach (var item in items)
                    total += item.Length > 3 ? item.IndexOf('a') : new System.Text.StringBuilder(item).Append(total).Length;
                return total;
            }



        """))}}}
        """
                )
        );

    private void Run()
    {
        Shell.Run(
            Shell.Repository,
            "dotnet",
            "pack",
            "generator/TypedIpp.Package",
            "-c",
            "Release",
            $"-p:Version={_version}",
            $"-p:ArtifactsPath={folder}/artifacts",
            "-o",
            $"{folder}/feed"
        );
        Shell.Run(
            Shell.Repository,
            "dotnet",
            "pack",
            "runtime",
            "-c",
            "Release",
            $"-p:Version={_version}",
            $"-p:ArtifactsPath={folder}/artifacts",
            "-o",
            $"{folder}/feed"
        );
        File.WriteAllText(
            $"{folder}/nuget.config",
            """<configuration><packageSources><add key="local" value="feed" /></packageSources></configuration>"""
        );

        const string Reference = """<ProjectReference Include="../Holder/Holder.csproj" />""";
        Project("Empty", "", Hello);
        Project("Holder", Package, FirstRequest);
        Project("Consumer", Reference, FirstRequest);
        Project("ConsumerOfEmpty", """<ProjectReference Include="../Empty/Empty.csproj" />""", Hello);
        Project("Tickets", Reference, Application(hasTickets: true));
        Project("NoTickets", Reference, Application(hasTickets: false));

        var builds = Alternation.Medians(
            4,
            21,
            () => Rebuild("Empty"),
            () => Rebuild("Holder"),
            () => Rebuild("Consumer"),
            () => Rebuild("ConsumerOfEmpty")
        );
        Show("Rebuild of the project that holds the model", builds[1], builds[0]);
        Show("Rebuild of a project that references it", builds[2], builds[0]);
        Show("The same, against a project that references an empty one", builds[2], builds[3]);
        ShowAnalyzerShare("Analyzer in 50,000 lines with 500 tickets", "Tickets", 8, 21);
        ShowAnalyzerShare("Analyzer in 50,000 lines with none", "NoTickets", 4, 11);

        // ReportAnalyzer adds up threads, each with its waits for a core. On one thread, both times are of the same kind.
        File.WriteAllText($"{folder}/serial.rsp", "-parallel-");
        ShowAnalyzerShare(
            "Analyzer with 500 tickets, on one thread",
            "Tickets",
            1,
            11,
            $"-p:CompilerResponseFile={folder}/serial.rsp"
        );
        ShowAnalyzerShare(
            "Analyzer with none, on one thread",
            "NoTickets",
            1,
            11,
            $"-p:CompilerResponseFile={folder}/serial.rsp"
        );
        ShowAnalyzerShare(
            "Analyzer with 500 tickets, in a new compiler process",
            "Tickets",
            0,
            3,
            "-p:UseSharedCompilation=false"
        );

        var starts = Alternation.Medians(3, 201, () => Start("Empty"), () => Start("Holder"));
        Show("Start-up to the first validated and encoded request", starts[1], starts[0]);
    }

    private void Project(string name, string items, string source)
    {
        Directory.CreateDirectory($"{folder}/{name}");
        File.WriteAllText($"{folder}/{name}/Program.cs", source);
        File.WriteAllText(
            $"{folder}/{name}/{name}.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><NuGetAudit>false</NuGetAudit></PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """
        );
        Shell.Run(folder, "dotnet", "build", name);
    }

    private string Build(string name, params string[] options)
    {
        File.AppendAllText($"{folder}/{name}/Program.cs", "\n");
        return Shell.Run(folder, "dotnet", ["build", name, "--no-restore", "--no-dependencies", .. options]);
    }

    private double Rebuild(string name) => Alternation.SecondsOf(() => Build(name));

    private double Start(string name) =>
        Alternation.SecondsOf(() => Shell.Run(folder, "dotnet", $"{name}/bin/Debug/net10.0/{name}.dll"));

    private void ShowAnalyzerShare(string what, string name, int warmUps, int rounds, params string[] options)
    {
        var log = "";
        double Find(string pattern) =>
            double.Parse(Regex.Match(log, pattern).Groups[1].Value, CultureInfo.InvariantCulture);

        var times = Alternation.Medians(
            warmUps,
            rounds,
            () =>
                (
                    log = Build(name, ["-p:ReportAnalyzer=true", "-v:detailed", "-clp:PerformanceSummary", .. options])
                ).Length > 0
                    ? Find(@"([\d.]+) +<?\d+ +TypedIpp\.Analyzers,")
                    : 0,
            () => Find(@"(\d+) ms +Csc ") / 1000
        );
        Show(what, times[0], times[1]);
    }
}
