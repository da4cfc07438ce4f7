using System.Runtime.CompilerServices;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Tables;

public sealed class VendorSecretTests : IDisposable
{
    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public void A_tables_secret_is_masked_before_any_generated_type_is_used()
    {
        var project = new UserProject
        {
            Tables = [new("acme.txt", TableOf("acme-door"))],
            Symbols = ["NET5_0_OR_GREATER"],
        };
        var generated = project.Generate();
        generated.AssertCompiles();

        // The loader does this before any code of the assembly runs.
        RuntimeHelpers.RunModuleConstructor(generated.Load().Assembly.ManifestModule.ModuleHandle);
        var message = IppMessage.Decode(WireBuilder.JobReply().Add(0x41, "acme-door", "hunter2").End());

        Assert.EndsWith("acme-door=***", message.ToString());
    }

    [Fact]
    public async Task Neither_judge_quotes_it()
    {
        var model = UserProject.With(TableOf("acme-safe")).Generate().Load();

        var (analyzer, runtime) = await Analysis.JudgeAsync("new JobTemplate { AcmeSafe = \"Hunter2\" }", model);

        Assert.StartsWith("\"acme-safe\" = *** must be in lower case", Assert.Single(analyzer).GetMessage(null));
        Assert.StartsWith("\"acme-safe\" = *** must be in lower case", Assert.Single(runtime).Message);
    }

    [Theory]
    [InlineData]
    [InlineData("--json")]
    public async Task The_tool_shows_no_secret(params string[] options)
    {
        var bytes = WireBuilder
            .Request(5)
            .Add(0x30, "job-password", "hunter2")
            .Add(0x45, "document-uri", "ftp://ada:hunter2@host/report")
            .Open("document-access")
            .Member("access-password")
            .Add(0x41, "", "hunter2")
            .Close()
            .Group(2)
            .Add(0x41, "acme-vault", "hunter2")
            .End();
        var table = _files.Write("acme.txt", TableOf("acme-vault"));

        var run = await ToolRun.OfAsync(["dump", _files.Write("request.bin", bytes), "--table", table, .. options]);

        Assert.Equal(4, run.Output.Split("***").Length - 1);
        Assert.DoesNotMatch("hunter2|68756E", run.Output);
    }

    // The process remembers secret names, so each test has its own.
    private static string TableOf(string name) =>
        $"""
            Job Template attributes:
            {name} (text(MAX)) [ACME]

            Job Template rules:
              may secret {name}
              must format lower-case {name}

            """;
}
