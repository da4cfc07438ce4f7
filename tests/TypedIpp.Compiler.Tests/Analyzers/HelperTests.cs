using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>Tickets that several members build. <see cref="Snippet"/> declares the names.</summary>
public class HelperTests
{
    private const string Both = "j.Media = A4; j.MediaCol = Tray; ";

    [Theory]
    [InlineData("IPP1001", Both + "Log(j);")]
    [InlineData("IPP1001", Both + "j.Duplex();")]
    [InlineData(
        "IPP1001",
        "j = Default(); j.MediaCol = Tray;",
        "static JobTemplate Default() => new() { Media = A4 };"
    )]
    [InlineData("IPP1001", "j = Default; j.MediaCol = Tray;", "static JobTemplate Default => new() { Media = A4 };")]
    [InlineData(
        "IPP1001",
        "j = Default; j.MediaCol = Tray;",
        "static readonly JobTemplate Default = new() { Media = A4 };"
    )]
    [InlineData("IPP1001", "j = Default; j.MediaCol = Tray;", "JobTemplate Default { get; } = new() { Media = A4 };")]
    [InlineData(
        "IPP1001",
        "j = await DefaultAsync(); j.MediaCol = Tray;",
        "async Task<JobTemplate> DefaultAsync() { await Task.Yield(); return new() { Media = A4 }; }"
    )]
    [InlineData(
        "IPP1001",
        "",
        "public class Held { readonly JobTemplate _job = new() { Media = A4 }; public Held() { _job.MediaCol = Tray; } }"
    )]
    [InlineData("IPP1001", "j = new JobTemplate().WithA4().FromTray(2);")]
    [InlineData("IPP1005", "j.WithCopies(0);")]
    [InlineData(
        "IPP1001",
        "var model = new Model(); model.Ticket.Media = A4; model.Ticket.MediaCol = Tray;",
        "public class Model { public JobTemplate Ticket { get; set; } = new(); }"
    )]
    [InlineData(
        "IPP1001",
        "",
        "public JobTemplate Ticket { get; set; } = new(); public static void Fill(App model) { model.Ticket.Media = A4; model.Ticket.MediaCol = Tray; }"
    )]
    [InlineData(
        "IPP1001",
        "j = new Builder().Paper().Drawer().Build();",
        "class Builder { readonly JobTemplate _job = new(); public Builder Paper() { _job.Media = A4; return this; } public Builder Drawer() { _job.MediaCol = Tray; return this; } public JobTemplate Build() => _job; }"
    )]
    [InlineData(
        "IPP1001",
        "j.Media = A4; await Send(j); return;",
        "Task Send(JobTemplate job) { job.MediaCol = Tray; return client.SendAsync(new ValidateJobRequest { Job = job }); }"
    )]
    [InlineData(
        "IPP1004",
        "await Send(new CancelJobRequest());",
        "async Task Send(IppRequest request) => await client.SendAsync(request);"
    )]
    [InlineData(
        "IPP1001",
        "j.Media = A4; Apply(j, job => job.MediaCol = Tray);",
        "static void Apply(JobTemplate job, Action<JobTemplate> step) => step(job);"
    )]
    [InlineData(
        "IPP1001",
        "j.Media = A4; IStep step = new Drawer(); step.Apply(j);",
        "interface IStep { void Apply(JobTemplate job); } class Drawer : IStep { public void Apply(JobTemplate job) => job.MediaCol = Tray; }"
    )]
    [InlineData(
        "IPP1001",
        "j = Make(true, true);",
        "static JobTemplate Make(bool a, bool b) => new() { Media = a ? A4 : null, MediaCol = b ? Tray : null };"
    )]
    [InlineData(
        "IPP1001",
        "j = Make(); j = Make();",
        "static JobTemplate Make() => new() { Media = A4, MediaCol = Tray };"
    )]
    [InlineData("IPP1004", "j.Overrides = [Cover()];", "static Overrides Cover() => new() { NumberUp = 1 };")]
    public Task A_fault_across_members_is_reported_once(string id, string statements, string members = "") =>
        Snippet.AssertFindsAsync(id, statements, members);

    [Theory]
    [InlineData(Both + "j = j.Normalize();")]
    [InlineData(Both + "j.Normalize();")]
    [InlineData(
        "var cover = Cover(); cover.Pages = [1]; j.Overrides = [cover];",
        "static Overrides Cover() => new() { NumberUp = 1 };"
    )]
    [InlineData(
        "var cover = Cover(); cover.Pages = [1]; j.Overrides = [cover];",
        "public static Overrides Cover() => new() { NumberUp = 1 };"
    )]
    [InlineData(
        "await Send(new SendDocumentRequest { Document = Stream.Null });",
        "Task Send(SendDocumentRequest request) { request.Operation.LastDocument = true; request.Operation.JobId = 1; return client.SendAsync(request); }"
    )]
    [InlineData(
        "await Send(new CancelJobRequest());",
        "protected virtual Task Send(CancelJobRequest request) { request.Operation.JobId = 1; return client.SendAsync(request); }"
    )]
    [InlineData("j = Make(); j.Media = null;", "static JobTemplate Make() => new() { Media = A4, MediaCol = Tray };")]
    [InlineData("j = Make(2);", "static JobTemplate Make(int? copies) => new() { Copies = copies ?? 0 };")]
    [InlineData(
        "j = Make(a, !a);",
        "static JobTemplate Make(bool a, bool b) => new() { Media = a ? A4 : null, MediaCol = b ? Tray : null };"
    )]
    [InlineData(
        "j = Default; j.MediaCol = Tray;",
        "static readonly JobTemplate Default = new() { Media = A4 }; public static void UseTrays() => Default.Media = null;"
    )]
    [InlineData("j = Default; j.MediaCol = Tray;", "public JobTemplate Default { get; set; } = new() { Media = A4 };")]
    [InlineData(
        "j = Default(); j.MediaCol = Tray;",
        "protected virtual JobTemplate Default() => new() { Media = A4 };"
    )]
    [InlineData(Both + "Mend(j);", "protected virtual void Mend(JobTemplate job) => job.Media = null;")]
    [InlineData(Both + "Mend(j);", "public Action<JobTemplate> Mend { get; set; } = _ => { };")]
    [InlineData(Both + "j = Mend(j);", "public Func<JobTemplate, JobTemplate> Mend { get; set; } = job => job;")]
    [InlineData(
        Both + "Mend(j, 40);",
        "static void Mend(JobTemplate job, int depth) { if (depth > 0) Mend(job, depth - 1); else job.Media = null; }"
    )]
    [InlineData("_cover.Pages = [1]; j.Overrides = [_cover];", "readonly Overrides _cover = new() { NumberUp = 1 };")]
    [InlineData(
        "j.Media = A4; Replace(ref j); j.MediaCol = Tray;",
        "static void Replace(ref JobTemplate job) => job = new();"
    )]
    public Task A_helper_that_completes_or_mends_causes_no_report(string statements, string members = "") =>
        Snippet.AssertFindsAsync("", statements, members);

    [Fact]
    public Task A_virtual_method_that_writes_nothing_leaves_a_warning() =>
        Snippet.AssertFindsAsync(
            "IPP2001",
            Both + "Show(j);",
            "protected virtual void Show(JobTemplate job) => Console.WriteLine(job);"
        );

    [Theory]
    [InlineData(
        "j = j.WithA4().FromTray(2).WithCopies(2);",
        "FromTray(2)",
        "job.Media = A4",
        "job.MediaCol = new() { MediaSource = $\"tray-{tray}\" }"
    )]
    [InlineData("j.WithA4(); j.MediaCol = Tray;", "j.MediaCol = Tray", "job.Media = A4")]
    [InlineData("j.WithCopies(0);", "WithCopies(0)", "job.Copies = copies")]
    public async Task The_report_is_in_the_caller_and_points_to_the_helper(string statements, params string[] places)
    {
        var found = Assert.Single(await Snippet.DiagnoseAsync(statements));

        Assert.Equal(places, found.AdditionalLocations.Prepend(found.Location).Select(Analysis.TextAt));
    }

    [Fact]
    public async Task An_editor_gets_the_report_by_analyzing_the_callers_file_alone()
    {
        var helper = Analysis.Compile(
            "public static class Tickets { public static JobTemplate Paper() => new() { Media = \"Blue\" }; }"
        );
        var caller = Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(
            "class C { object M() { var j = Tickets.Paper(); j.MediaCol = new(); return j; } }",
            new UserProject().ParseOptions
        );
        var compilation = helper.AddSyntaxTrees(caller);

        var found = await Analysis.DiagnoseOpenFileAsync(compilation, caller);

        Assert.Equal("IPP1001", Assert.Single(found).Id);
    }

    [Fact]
    public async Task Work_is_bounded_where_helpers_call_each_other_many_times()
    {
        var levels = Enumerable
            .Range(0, 30)
            .Select(level =>
                $"static void H{level}(JobTemplate job) {{ {string.Concat(Enumerable.Repeat($"H{level + 1}(job); ", 10))} }}"
            );
        var members = string.Concat(levels) + "static void H30(JobTemplate job) => job.Copies = 1;";

        await Snippet.AssertFindsAsync("IPP1001", "H0(j); j = new() { Media = \"Blue\", MediaCol = new() };", members);
    }
}
