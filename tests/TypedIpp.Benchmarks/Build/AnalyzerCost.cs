using System.Text.Json.Nodes;
using TypedIpp.Analyzers;

namespace TypedIpp.Benchmarks.Build;

/// <summary>
/// How much longer an application takes to compile with the analyzer than without. The compiler is called with the
/// arguments that MSBuild would give it, so that MSBuild's own time does not flatter the ratio.
/// </summary>
internal sealed class AnalyzerCost(string folder)
{
    private const string AnalyzerOption = "/analyzer:";
    private const int WarmUps = 2;
    private const int Rounds = 5;

    /// <param name="isAlone">Whether to leave out the SDK's own analyzers and generators, on both sides.</param>
    public static void Measure(bool isAlone)
    {
        var folder = Directory.CreateTempSubdirectory("typedipp-").FullName;
        try
        {
            new AnalyzerCost(folder).Run(isAlone);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static bool IsAnalyzer(string argument) => argument.StartsWith(AnalyzerOption, StringComparison.Ordinal);

    private void Run(bool isAlone)
    {
        WriteProject();
        var (compiler, arguments) = AskMSBuild();
        if (isAlone)
            arguments = Array.FindAll(arguments, argument => !IsAnalyzer(argument));

        var ours = $"{AnalyzerOption}\"{typeof(IppAnalyzer).Assembly.Location}\"";
        double With() => Compile(compiler, [.. arguments, ours], expectsWarning: true);
        double Without() => Compile(compiler, arguments, expectsWarning: false);

        // In this order, a compiler that is still getting faster favours neither side.
        double RatioOfOneRound()
        {
            double[] times = [With(), Without(), Without(), With()];
            Console.WriteLine(
                $"with {times[0]:0.00} s, without {times[1]:0.00} s and {times[2]:0.00} s, with {times[3]:0.00} s"
            );
            return (times[0] + times[3]) / (times[1] + times[2]);
        }

        var ratio = Alternation.Medians(WarmUps, Rounds, RatioOfOneRound)[0];
        Console.WriteLine($"With the analyzer against without, median of the last {Rounds} rounds: {ratio:0.000}");
    }

    private void WriteProject()
    {
        var files = PrintShop.Files().ToArray();
        foreach (var (name, text) in files)
            File.WriteAllText($"{folder}/{name}", text);

        var lines = files.Sum(file => file.Text.Count('\n') + 1);
        Console.WriteLine($"{PrintShop.Tickets} tickets in {lines} lines and {files.Length} files");

        // The model is the one in this assembly.
        File.WriteAllText(
            $"{folder}/PrintShop.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(IppView).Assembly.Location}" />
                <Reference Include="{typeof(JobTemplate).Assembly.Location}" />
              </ItemGroup>
            </Project>
            """
        );
    }

    private (string Compiler, string[] Arguments) AskMSBuild()
    {
        var output = Shell.Run(
            folder,
            "dotnet",
            "build",
            "-t:Compile",
            "-p:SkipCompilerExecution=true",
            "-p:ProvideCommandLineArgs=true",
            "-getProperty:RoslynTargetsPath",
            "-getItem:CscCommandLineArgs"
        );

        var answer = JsonNode.Parse(output);
        var compiler = $"{answer["Properties"]["RoslynTargetsPath"]}/bincore/csc.dll";
        var arguments = answer["Items"]["CscCommandLineArgs"].AsArray().Select(item => (string)item["Identity"]);

        // This one is not allowed in a response file.
        return (compiler, [.. arguments.Where(argument => argument != "/noconfig")]);
    }

    private double Compile(string compiler, string[] arguments, bool expectsWarning)
    {
        File.WriteAllLines($"{folder}/compile.rsp", arguments);

        // A compiler server of this run's own holds no older analyzer, and ends soon after it. Its socket lies
        // beside the folder, so it needs another name.
        var server = $"/shared:{Path.GetFileName(folder)}-server";
        var output = "";
        var seconds = Alternation.SecondsOf(() =>
            output = Shell.Run(folder, "dotnet", compiler, server, "/keepalive:10", "/noconfig", "@compile.rsp")
        );

        // An analyzer that failed to load, or that crashed, would look fast.
        var hasWarning = output.Contains(PrintShop.PlantedWarning, StringComparison.Ordinal);
        var hasCrashed = output.Contains("AD0001", StringComparison.Ordinal);
        if (hasWarning != expectsWarning || hasCrashed)
            throw new InvalidOperationException($"The analyzer did not run as it should:\n{output}");
        return seconds;
    }
}
