using System.Text.Json.Nodes;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tool;

public sealed class CheckAndDiffTests : IDisposable
{
    private const string Faulty = "Job Template attributes:\nacme-a (boolaen)\n";
    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public async Task Check_prints_what_the_build_reports()
    {
        var path = _files.Write("acme.txt", Faulty);

        var run = await ToolRun.OfAsync("check", path);

        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith($"{path}(2,9): warning IPP0003: ", run.Output);
        Assert.Equal($"{UserProject.With(Faulty, path).Generate().Diagnostics.Single()}\n", run.Output);
    }

    [Fact]
    public async Task Check_of_a_clean_table_says_nothing() =>
        Assert.Equal(
            new ToolRun(0, "", ""),
            await ToolRun.OfAsync("check", _files.Write("acme.txt", Tables.Samples.Of("text")))
        );

    [Fact]
    public async Task Check_gives_JSON()
    {
        var found = JsonNode
            .Parse((await ToolRun.OfAsync("check", "--json", _files.Write("acme.txt", Faulty))).Output)["diagnostics"]
            .AsArray()
            .Single();

        Assert.Equal(
            ("IPP0003", "warning", 2, 9),
            ((string)found["id"], (string)found["severity"], (int)found["line"], (int)found["column"])
        );
    }

    [Theory]
    [InlineData(
        "acme-a (boolean)",
        "acme-a (boolean)\nacme-b (boolean)",
        "added",
        "acme-b",
        "JobTemplate.AcmeB",
        false
    )]
    [InlineData(
        "acme-a (boolean)\nacme-b (boolean)",
        "acme-a (boolean)",
        "removed",
        "acme-b",
        "JobTemplate.AcmeB",
        true
    )]
    [InlineData("acme-a (boolean)", "acme-a(deprecated) (boolean)", "deprecated", "acme-a", "JobTemplate.AcmeA", false)]
    [InlineData("acme-a (boolean)", "acme-a(obsolete) (boolean)", "obsolete", "acme-a", "JobTemplate.AcmeA", true)]
    [InlineData("acme-a (boolean)", "acme-a (integer)", "retyped", "acme-a", "JobTemplate.AcmeA", true)]
    [InlineData("acme-a (integer(1:3))", "acme-a (integer(1:9))", "retyped", "acme-a", "JobTemplate.AcmeA", false)]
    [InlineData("acme-a (integer(1:9))", "acme-a (integer(1:3))", "retyped", "acme-a", "JobTemplate.AcmeA", true)]
    public async Task Diff_names_each_change_and_says_if_it_breaks_code(
        string old,
        string current,
        string kind,
        string ippName,
        string csharpName,
        bool breaks
    )
    {
        string[] arguments =
        [
            "diff",
            _files.Write("old.txt", $"Job Template attributes:\n{old}"),
            _files.Write("new.txt", $"Job Template attributes:\n{current}"),
        ];

        var text = await ToolRun.OfAsync(arguments);
        var change = JsonNode
            .Parse((await ToolRun.OfAsync([.. arguments, "--json"])).Output)["changes"]
            .AsArray()
            .Single(entry => (string)entry["csharp"] == csharpName);

        Assert.Equal(breaks ? 1 : 0, text.ExitCode);
        Assert.Contains(text.Output.Split('\n'), line =>
            line.Contains(kind) && line.Contains(ippName) && line.Contains(csharpName)
        );
        Assert.Equal(
            (kind, ippName, breaks),
            ((string)change["change"], (string)change["ipp"], (bool)change["breaking"])
        );
    }

    [SkippableFact]
    public async Task Diff_finds_no_change_between_the_built_in_registry_and_its_XML()
    {
        var run = await ToolRun.OfAsync(
            "diff",
            "built-in",
            Prerequisites.Corpus("updates/pwg-2026-05-07.xml"),
            "--json"
        );

        Assert.Equal(0, run.ExitCode);
        Assert.Empty(JsonNode.Parse(run.Output)["changes"].AsArray());
    }
}
