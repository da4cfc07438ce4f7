using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>The everyday calls, as the compiler and the analyzer see them.</summary>
public class PrintingTests
{
    [Theory]
    [InlineData("IPP1001", "j.Media = A4; j.MediaCol = Tray;")]
    [InlineData("IPP1001", "j.Media = A4; if (a) j.MediaCol = Tray;")]
    [InlineData("", "if (a) j.Media = A4; else j.MediaCol = Tray;")]
    [InlineData(null, "j.Copies = 0;")]
    [InlineData(null, "j.Overrides = [new() { Sides = Sides.OneSided }];")]
    [InlineData(null, "j.Attributes.Set(\"copies\", IppOutOfBand.DeleteAttribute);")]
    public async Task A_ticket_is_judged_as_in_a_request(string ids, string statements)
    {
        var sent = await IdsAsync($"{statements} await client.SendAsync(new ValidateJobRequest {{ Job = j }});");
        var printed = await IdsAsync($"{statements} await client.PrintAsync(\"a.pdf\", j);");

        Assert.Equal(ids ?? sent, printed);
        Assert.Equal(ids == "", printed == "");
    }

    [Theory]
    [InlineData("IPP1001", "await client.PrintAsync(Stream.Null, new() { Media = A4, MediaCol = Tray }, token);")]
    [InlineData(
        "IPP1001",
        "j.Media = A4; await client.PrintAsync(paths, j); j.MediaCol = Tray; await client.PrintAsync(paths, j);"
    )]
    [InlineData(
        "",
        "j.Media = A4; await client.PrintAsync(paths, j); j.Media = null; j.MediaCol = Tray; await client.PrintAsync(paths, j);"
    )]
    [InlineData(
        "IPP1001",
        "await client.PrintAsync([\"a\", new IppDocument(\"b\") { Template = { Media = A4, MediaCol = Tray } }]);"
    )]
    [InlineData(
        "IPP1001",
        "await client.PrintAsync(new IppDocument(\"b\") { Template = new() { Media = A4, MediaCol = Tray } });"
    )]
    [InlineData(
        "",
        "var d = new IppDocument(\"b\") { Template = new() { Media = A4, MediaCol = Tray } }; d.Template.Media = null; await client.PrintAsync(d);"
    )]
    [InlineData("", "await client.PrintAsync(\"a\", j, new() { Operation = { IppAttributeFidelity = true } });")]
    [InlineData("", "await client.WatchAsync(new() { NotifyEvents = [NotifyEvents.JobCreated] }).ToListAsync();")]
    [InlineData(
        "",
        "await client.GetJob(1).WatchAsync(new() { NotifyEvents = [NotifyEvents.JobProgress] }).ToListAsync();"
    )]
    [InlineData(
        "IPP1001",
        "await client.ListJobsAsync(new() { Operation = { JobIds = [1], MyJobs = true } }).ToListAsync();"
    )]
    public async Task Every_form_of_call_is_followed(string ids, string statements) =>
        Assert.Equal(ids, await IdsAsync(statements));

    [Theory]
    [InlineData("pdf", true)]
    [InlineData("application/pdf", false)]
    public async Task A_format_is_judged_as_in_a_request(string format, bool isWrong)
    {
        var sent = await IdsAsync(
            $$"""await client.SendAsync(new ValidateJobRequest { Operation = { DocumentFormat = "{{format}}" } });"""
        );
        var printed = await IdsAsync($$"""await client.PrintAsync(new IppDocument("a") { Format = "{{format}}" });""");

        Assert.Equal(sent, printed);
        Assert.Equal(isWrong, printed != "");
    }

    [Theory]
    [InlineData("IPP2002", "await client.PrintAsync(\"a\", options: new() { Operation = { JobPassword = [1] } });")]
    [InlineData("IPP2002", "await client.PrintAsync(paths, j, new() { Operation = new() { JobPassword = [1] } });")]
    [InlineData(
        "",
        "var o = new IppPrintOptions { Operation = { JobPassword = [1] } }; o.Operation.JobPasswordEncryption = \"none\"; await client.PrintAsync(paths, j, o);"
    )]
    [InlineData(
        "",
        "var o = new IppPrintOptions { Operation = { JobPassword = [1] } }; ((Action<IppPrintOptions>)AppContext.GetData(\"f\"))(o); await client.PrintAsync(paths, j, o);"
    )]
    [InlineData(
        "",
        "var o = (IppPrintOptions)AppContext.GetData(\"o\"); o.Operation.JobPassword = [1]; await client.PrintAsync(paths, j, o);"
    )]
    [InlineData(
        "",
        "await client.PrintAsync(paths, j, new() { Operation = { DocumentPassword = [1], LastDocument = true } });"
    )]
    [InlineData(
        "",
        "await client.PrintAsync(paths, j, new() { JobName = \"a\" }); AppContext.SetData(\"o\", new IppPrintOptions()); _ = new IppPrintOptions();"
    )]
    [InlineData(
        "",
        "var d = new IppDocument(\"a\") { Format = \"pdf\" }; d.Format = a ? null : \"image/png\"; await client.PrintAsync(d);"
    )]
    [InlineData("", "var job = await client.PrintAsync(new byte[1], j); await job.HoldAsync(JobHoldUntil.Night);")]
    [InlineData("IPP1001", "await client.PrintAsync(new FileInfo(\"a\"), new() { Media = A4, MediaCol = Tray });")]
    public async Task Options_and_documents_are_judged_as_they_are_sent(string ids, string statements) =>
        Assert.Equal(ids, await IdsAsync(statements));

    [Theory]
    [InlineData("await client.PrintAsync(\"a\", new() { Sides = Sides.TwoSidedLongEdge });")]
    [InlineData(
        "await client.PrintAsync(new IppDocument(\"a\") { Template = new() { Sides = Sides.TwoSidedLongEdge } });"
    )]
    public async Task A_printers_profile_is_checked(string statements) =>
        Assert.Equal(
            "IPP3001",
            await IdsAsync(statements, new TextFile("office.conf", "ATTR keyword sides-supported one-sided"))
        );

    [Fact]
    public void The_calls_compile_in_an_internal_model_of_another_namespace_as_CSharp_7_3()
    {
        var project = new UserProject
        {
            Language = LanguageVersion.CSharp7_3,
            Settings = new() { ["IppNamespace"] = "Acme.Ipp", ["IppAccessibility"] = "internal" },
            Source = """
                using Acme.Ipp;
                class C
                {
                    async System.Threading.Tasks.Task M(TypedIpp.IIppClient client, System.Threading.CancellationToken token)
                    {
                        IppJob job = await client.PrintAsync("a.pdf");
                        await client.PrintAsync("a.pdf", cancellationToken: token);
                        await client.PrintAsync("a.pdf", options: new IppPrintOptions());
                        await client.PrintAsync(new[] { "a", "b" }, null, token);
                        await client.PrintAsync(new[] { System.IO.File.OpenRead("a") }, token);
                        await client.PrintAsync(new byte[1], new JobTemplate());
                        await client.PrintAsync(new System.IO.FileInfo("a"), token);
                        if (job.State == JobState.Pending) await job.HoldAsync(JobHoldUntil.Night, token);
                        JobAttributes done = await job.WaitAsync(token);
                    }
                }
                """,
        };

        project.Generate().AssertCompiles();
    }

    [Theory]
    [InlineData("IppJob")]
    [InlineData("IppDocument")]
    [InlineData("IppPrintOptions")]
    public void The_calls_give_way_to_a_users_class_in_the_models_namespace(string name) =>
        new UserProject { Source = $"namespace TypedIpp {{ class {name} {{ }} }}" }
            .Generate()
            .AssertCompiles();

    private static async Task<string> IdsAsync(string statements, params TextFile[] files)
    {
        var compilation = Analysis.Compile(
            $$"""
            public class App
            {
                static Media A4 => Media.IsoA4_210x297mm;
                static MediaCol Tray => new() { MediaSource = MediaSource.Tray2 };

                public async Task Run(IIppClient client, bool a, string[] paths, System.Threading.CancellationToken token)
                {
                    var j = new JobTemplate();
                    {{statements}}
                }
            }
            """
        );
        return string.Join(" ", (await Analysis.WarningsAsync(compilation, files)).Select(found => found.Id));
    }
}
