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

    public static void MeasureRebuilds() => Measure(costs => costs.CompareRebuilds());

    public static void MeasureStartUp() => Measure(costs => costs.CompareStarts());

    private static void Measure(Action<BuildCosts> compare)
    {
        var folder = Directory.CreateTempSubdirectory("typedipp-").FullName;
        try
        {
            compare(new BuildCosts(folder));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static void Show(string what, double ours, double baseline) =>
        Console.WriteLine($"{what}: {ours:0.000} s against {baseline:0.000} s, ratio {ours / baseline:0.000}");

    private string Package(string name) => $"""<PackageReference Include="{name}" Version="{_version}" />""";

    private void Pack(params string[] projects)
    {
        string[] options = ["-c", "Release", $"-p:Version={_version}", $"-p:ArtifactsPath={folder}/artifacts"];
        foreach (var project in projects)
        {
            string[] arguments = ["pack", project, .. options, "-p:RunAnalyzers=false", "-o", $"{folder}/feed"];
            Shell.Run(Shell.Repository, "dotnet", arguments);
        }

        File.WriteAllText(
            $"{folder}/nuget.config",
            """<configuration><packageSources><add key="local" value="feed" /></packageSources></configuration>"""
        );
    }

    private void CompareRebuilds()
    {
        Pack("runtime", "generator/TypedIpp.Package", "generator/TypedIpp.Standard");
        Project("Empty", "", Hello);
        Project("Holder", Package("TypedIpp"), FirstRequest);
        Project("Standard", Package("TypedIpp.Standard"), FirstRequest);
        Project("Consumer", """<ProjectReference Include="../Holder/Holder.csproj" />""", FirstRequest);

        var builds = Alternation.Medians(
            3,
            11,
            () => Rebuild("Empty"),
            () => Rebuild("Holder"),
            () => Rebuild("Standard"),
            () => Rebuild("Consumer")
        );
        Show("Rebuild of a project that generates the model (target 2.0)", builds[1], builds[0]);
        Show("Rebuild of a project that uses TypedIpp.Standard (target 1.1)", builds[2], builds[0]);
        Show("Rebuild of a project that references one with the model", builds[3], builds[0]);
    }

    private void CompareStarts()
    {
        Pack("runtime", "generator/TypedIpp.Package");
        Project("Empty", "", Hello);
        Project("Holder", Package("TypedIpp"), FirstRequest);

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

    private string Build(string name)
    {
        File.AppendAllText($"{folder}/{name}/Program.cs", "\n");
        return Shell.Run(folder, "dotnet", "build", name, "--no-restore", "--no-dependencies");
    }

    private double Rebuild(string name) => Alternation.SecondsOf(() => Build(name));

    private double Start(string name) =>
        Alternation.SecondsOf(() => Shell.Run(folder, "dotnet", $"{name}/bin/Debug/net10.0/{name}.dll"));
}
