using Microsoft.CodeAnalysis;
using TypedIpp.Compiler.Tests.Harness;

namespace TypedIpp.Compiler.Tests.Analyzers;

/// <summary>
/// "#M" stands for <c>Media = "Blue"</c> and "#C" for <c>MediaCol = new()</c>. The analyzer cannot see
/// what <c>Send</c>, <c>Keep</c> and <c>Log</c> do.
/// </summary>
public class FlowTests
{
    [Theory]
    [InlineData("var job = new JobTemplate(); job.#M; job.#C;")]
    [InlineData("JobTemplate job = new() { #M }; var same = job; same.#C; Send(job);")]
    [InlineData("given.#M; given.#C;")]
    [InlineData(
        "try { Keep(name.Select(_ => new JobTemplate { #M, #C })); } catch (Exception) { Log(); } finally { Log(); }"
    )]
    [InlineData(
        "try { Log(); } catch (Exception) when (name.Any(_ => a)) { try { Local(); void Local() => Send(new() { #M, #C }); } catch (IOException) { } }"
    )]
    [InlineData("_field.#M; _field.#C;")]
    [InlineData("foreach (var job in new Queue<JobTemplate>()) { job.#M; job.#C; }")]
    [InlineData(
        "var all = new Queue<JobTemplate>(); foreach (var c in name) { if (a) all.Enqueue(new() { #M, #C }); }"
    )]
    [InlineData("_field = new() { #M }; _field.#C;")]
    [InlineData("var r = new ValidateJobRequest(); r.Job.#M; r.Job.#C; await client.SendAsync(r);")]
    [InlineData(
        "var r = new CreateJobRequest { Job = { MediaCol = new() { MediaSize = new() { XDimension = 1, YDimension = 1 } } } }; r.Job.MediaCol.MediaSizeName = \"Blue\";"
    )]
    [InlineData("given.CoverFront.#M; given.CoverFront.#C;")]
    [InlineData(
        "var job = new JobTemplate { Overrides = new[] { new Overrides { Pages = [1], #M } } }; job.Overrides[0].#C;"
    )]
    [InlineData(
        "var list = new List<Overrides>(); list.Add(new() { Pages = [1], #M, #C }); _ = new JobTemplate { Overrides = list };"
    )]
    [InlineData(
        "var list = new List<Overrides>(); foreach (var page in name) list.Add(new() { Pages = [1], #M, #C }); Send(new JobTemplate { Overrides = list });"
    )]
    [InlineData("var job = new JobTemplate { #M }; if (a) job.#C; Send(job);")]
    [InlineData("JobTemplate job = new() { #M, #C }, other = new(); if (a) job = new(); Send(job); Send(other);")]
    [InlineData("var job = new JobTemplate(); if (a) job.#C; job.#M; Send(job);")]
    [InlineData("var job = new JobTemplate(); if (a) { job.#C; job.#M; } job.Validate();")]
    [InlineData("var job = new JobTemplate { #C }; if (a) job.#M; else job.Media = \"Red\"; job.Validate();", 2)]
    [InlineData(
        "var job = new JobTemplate { #C }; switch (name) { case \"x\": job.#M; break; default: job.Copies = 1; break; } job.Validate();"
    )]
    [InlineData("var job = new JobTemplate { #C }; foreach (var c in name) job.#M; job.Validate();")]
    [InlineData("while (true) { var job = new JobTemplate { #M }; job.#C; job.Validate(); }")]
    [InlineData("var job = new JobTemplate(); try { job.#M; } finally { job.#C; } job.Validate();")]
    [InlineData("try { var job = new JobTemplate { #M, #C }; } catch (IOException) { }")]
    [InlineData(
        "using var file = File.OpenRead(name); var job = new JobTemplate { #M }; lock (this) job.#C; Send(job);"
    )]
    [InlineData("Func<JobTemplate> make = () => new() { #M, #C };")]
    [InlineData("JobTemplate Make() => new() { #M, #C };")]
    [InlineData("var job = new JobTemplate { #M, #C }; Action check = () => job.Validate();")]
    [InlineData("_ = new JobTemplate { Media = name, #C };")]
    [InlineData("_ = new JobTemplate { Media = a ? \"Blue\" : \"Red\", #C };")]
    [InlineData("var job = new JobTemplate { #C }; job.Media = maybe ?? \"Blue\";")]
    [InlineData("var job = new JobTemplate { #C }; if (maybe is not null) job.Media = maybe;")]
    [InlineData("_ = new JobTemplate { Media = a ? \"Blue\" : null, #C };")]
    [InlineData(
        "var job = new JobTemplate { #C }; if (job is { Media: null, MediaCol: not null }) job.#M; job.Validate();"
    )]
    [InlineData("var job = new JobTemplate { #C }; if (!job.Attributes.Contains(\"media\")) job.#M; job.Validate();")]
    [InlineData("var job = new JobTemplate { #M }; job.MediaCol ??= new();")]
    [InlineData("var job = new JobTemplate { #M, #C }; job.Validate(); job.Media = null; job.Validate();")]
    [InlineData("var job = new JobTemplate { #M, #C }; Console.WriteLine(name); Log(); job.Validate();")]
    [InlineData("var job = new JobTemplate { #C }; job.Attributes.Set(\"media\", IppValue.FromName(name));")]
    [InlineData("_ = new MediaCol { MediaSizeName = \"Blue\", MediaSize = new() { XDimension = 1, YDimension = 1 } };")]
    [InlineData("Keep(new CoverFront { CoverType = \"no-cover\", #M, #C });")]
    public async Task A_certain_conflict_is_an_error(string body, int count = 1) =>
        Assert.Equal(Enumerable.Repeat("IPP1001", count), await IdsAsync(body));

    [Theory]
    [InlineData("var job = new JobTemplate(); if (a) job.#M; else job.#C; Send(job);")]
    [InlineData("var job = new JobTemplate(); if (a) job.#M; if (b) job.#C; Send(job);")]
    [InlineData("var job = new JobTemplate(); if (a) job.#C; if (!a) { job.#M; job.Validate(); }")]
    [InlineData(
        "JobTemplate job = new(), other = new(); if (a) { job.#M; other.Copies = 1; } if (a) job = new(); else job.#C; Send(job); Send(other);"
    )]
    [InlineData("if (a) { given.#M; _field.#M; } if (a) return; given.#C;")]
    [InlineData(
        "Overrides one = new() { Pages = [1], DocumentNumbers = [1], #M }; if (a) given = new() { Overrides = [one, new() { Pages = [1], DocumentNumbers = [2], #M }] }; if (!a) one.DocumentNumbers = [2]; Send(given);"
    )]
    [InlineData("var job = new JobTemplate(); if (a) job.#C; if (a) return; job.#M; job.Validate();")]
    [InlineData("var job = new JobTemplate(); if (a) job.#C; if (job.MediaCol is null) job.#M; job.Validate();")]
    [InlineData("var job = new JobTemplate { #M }; if (job.Media == null) job.#C; job.Validate();")]
    [InlineData(
        "var job = new JobTemplate { #C }; if (job is { Media: null, MediaCol: null }) job.#M; job.Validate();"
    )]
    [InlineData(
        "var job = new JobTemplate { #C, Copies = 2 }; if (job is not { Copies: > 1, MediaCol: { } }) job.#M; job.Validate();"
    )]
    [InlineData(
        "var job = new JobTemplate { #C }; switch (job) { case { MediaCol: null }: job.#M; break; } job.Validate();"
    )]
    [InlineData(
        "var r = new ValidateJobRequest { Job = { #C } }; if (r is { Job.MediaCol: null }) r.Job.#M; r.Validate();"
    )]
    [InlineData(
        "var job = new JobTemplate { #C }; if (!job.Attributes.Contains(\"media-col\")) job.#M; job.Validate();"
    )]
    [InlineData("var job = new JobTemplate { #C }; if (job.Attributes[\"media-col\"] is null) job.#M; job.Validate();")]
    [InlineData("var job = new JobTemplate { Copies = a ? 0 : 2 }; if (a) job.Copies = null; job.Validate();")]
    [InlineData(
        "var job = new JobTemplate { Copies = a ? 0 : 2 }; if (job.Copies == 0) job.Copies = 1; job.Validate();"
    )]
    [InlineData("var same = given; same.#M; same.#C; if (a) Console.WriteLine(); given.Media = null;")]
    [InlineData(
        "var cover = given.CoverFront!; cover.#M; cover.#C; if (a) Console.WriteLine(); given.CoverFront!.Media = null;"
    )]
    [InlineData("var job = new JobTemplate { #M }; var useCol = false; if (useCol) job.#C; job.Validate();")]
    [InlineData("var job = new JobTemplate { #M }; if (a) job.#C; if (a) job.Media = null; job.Validate();")]
    [InlineData("var job = new JobTemplate { #M }; if (a) { job.#C; job.Media = null; } job.Validate();")]
    [InlineData("var job = new JobTemplate { #M, #C }; job.Media = null; job.Validate();")]
    [InlineData("var job = new JobTemplate { #M, #C }; job.Media = default(Media); job.Validate();")]
    [InlineData("var job = new JobTemplate { #M, #C }; (job.Media, job.Copies) = (null, 1); job.Validate();")]
    [InlineData("var job = new JobTemplate { #M, #C }; job.Attributes.Remove(\"media\"); job.Validate();")]
    [InlineData("var job = new JobTemplate { #M, #C }; job.Attributes.Remove(name); job.Validate();")]
    [InlineData("var job = new JobTemplate { #M }; job.Attributes.Clear(); job.#C; job.Validate();")]
    [InlineData("_ = new JobTemplate { Media = maybe, #C };")]
    [InlineData("Media media = maybe; _ = new JobTemplate { Media = media, #C };")]
    [InlineData("_ = new JobTemplate { Media = given.Media, MediaCol = given.MediaCol };")]
    [InlineData("_ = new JobTemplate { Media = a ? \"Blue\" : null, MediaCol = a ? null : new() };")]
    [InlineData("var job = new JobTemplate { #M }; job = new(); job.#C;")]
    [InlineData(
        "var job = new JobTemplate(); foreach (var c in name) { if (c == 'x') job.#M; else job.#C; } job.Validate();"
    )]
    [InlineData(
        "foreach (var c in name) { var job = new JobTemplate(); if (c == 'x') job.#M; else job.#C; job.Validate(); }"
    )]
    [InlineData(
        "var job = new JobTemplate(); try { job.Media = name.Trim(); } catch (IOException) { job.#C; } job.Validate();"
    )]
    [InlineData("var job = new JobTemplate { #M }; try { job.#C; } finally { job.Media = null; } job.Validate();")]
    [InlineData("var job = new JobTemplate { #M, #C }; Send(job); job.Validate();")]
    [InlineData("var r = new ValidateJobRequest { Job = { #M, #C } }; Send(r.Job); await client.SendAsync(r);")]
    [InlineData("var job = new JobTemplate { #M, #C }; void Mend() => job.Media = null; Mend(); job.Validate();")]
    [InlineData("var job = new JobTemplate { #M, #C }; Task.Run(() => { job.Media = null; job.Validate(); }).Wait();")]
    [InlineData(
        "var job = new JobTemplate { #M, #C }; foreach (var each in new[] { job }) each.Media = null; job.Validate();"
    )]
    [InlineData("var job = new JobTemplate { #M, #C }; _field = job; Log(); job.Validate();")]
    [InlineData("_field = new() { #M, #C }; Log(); _field.Validate();")]
    [InlineData(
        "var job = new JobTemplate { #M, #C }; new JobAttributes(job.Attributes).Media = null; job.Validate();"
    )]
    [InlineData("var job = new JobTemplate { #M, #C }; dynamic any = job; any.Media = null; job.Validate();")]
    [InlineData("var job = new JobTemplate { #M, #C }; var pair = (job, 1); pair.job.Media = null; job.Validate();")]
    [InlineData(
        "var job = new JobTemplate { CoverFront = new() { CoverType = \"no-cover\", #M, #C } }; if (job is { CoverFront: { } cover }) cover.Media = null; job.Validate();"
    )]
    [InlineData("var job = new JobTemplate { CoverFront = new() { #M, #C } }; job.CoverFront = null; job.Validate();")]
    [InlineData(
        "var media = new MediaCol { MediaSizeName = \"Blue\", MediaSize = new() }; printer.MediaColDefault = a ? media : null;"
    )]
    [InlineData(
        "var media = new MediaCol(); new PrinterAttributes { MediaColDefault = media }.Validate(new IppValidationOptions { IsPartial = true }); if (a) Log(); media.MediaSizeName = \"Blue\"; media.MediaSize = new() { XDimension = 1, YDimension = 1 };"
    )]
    [InlineData(
        "var job = new JobTemplate { XSide2ImageShift = 1 }; if (a) return; job.XSide1ImageShift = 1; job.Validate();"
    )]
    [InlineData(
        "var job = new JobTemplate(); if (a) job.XSide2ImageShift = 1; if (a) job.XSide1ImageShift = 1; job.Validate();"
    )]
    [InlineData("given.XSide2ImageShift = 1;")]
    [InlineData(
        "var one = new Overrides(); var job = new JobTemplate { Overrides = [one] }; one.Pages = [1]; if (a) one.NumberUp = 2; job.Validate();"
    )]
    [InlineData(
        "var pages = new List<IppRange>(); foreach (var c in name) pages.Add(c); _ = new JobTemplate { PageRanges = pages };"
    )]
    [InlineData(
        "var pages = new[] { new IppRange(5, 6), new IppRange(1, 2) }; Array.Reverse(pages); _ = new JobTemplate { PageRanges = pages };"
    )]
    [InlineData("var copies = 0; int.TryParse(name, out copies); _ = new JobTemplate { Copies = copies };")]
    [InlineData("var copies = 0; copies++; _ = new JobTemplate { Copies = copies };")]
    [InlineData("var copies = 0; Action grow = () => copies = 1; grow(); _ = new JobTemplate { Copies = copies };")]
    [InlineData(
        "void Inner() { var copies = 0; ref var alias = ref copies; alias = 1; _ = new JobTemplate { Copies = copies }; }"
    )]
    [InlineData(
        "new PrinterAttributes { SidesSupported = [\"one-sided\"] }.Validate(new IppValidationOptions { IsPartial = true });"
    )]
    [InlineData("new PrintJobRequest().ToMessage();")]
    public async Task What_may_be_legal_is_clean(string body) => Assert.Empty(await IdsAsync(body));

    [Theory]
    [InlineData("IPP1004", "var r = new CancelJobRequest();")]
    [InlineData("IPP1004", "await client.SendAsync(new PrintJobRequest());")]
    [InlineData("IPP1004", "var r = new CancelJobRequest(); await client.SendAsync(r); r.Operation.JobId = 1;")]
    [InlineData("IPP2004", "Keep(new CancelJobRequest());")]
    [InlineData("IPP2004", "_field = new() { Overrides = [new() { NumberUp = 2 }] };")]
    [InlineData("", "var r = new CancelJobRequest(); Keep(r); await client.SendAsync(r);")]
    [InlineData(
        "IPP2001",
        "Keep(new MediaCol { MediaSizeName = \"Blue\", MediaSize = new() { XDimension = 1, YDimension = 1 } });"
    )]
    [InlineData("IPP2002", "var job = new JobTemplate(); if (a) job.XSide2ImageShift = 1; Send(job);")]
    [InlineData("IPP1005", "const int None = 0; var copies = None; if (a) given.Copies = copies;")]
    [InlineData("IPP1007", "IppRange[] first = [new(1, 3)]; given.PageRanges = [.. first, 2];")]
    [InlineData("IPP1005", "_ = new JobTemplate { Copies = a ? 0 : 2 };")]
    [InlineData("IPP1005", "_ = new JobTemplate { Copies = maybe?.Length ?? 0 };")]
    [InlineData("IPP1006", "given.Sides = a ? \"Two Sided\" : \"one-sided\";")]
    [InlineData(
        "IPP1006",
        "Keep(new OperationAttributes { DocumentFormat = name switch { \".pdf\" => \"pdf\", _ => \"text/plain\" } });"
    )]
    [InlineData("IPP2010", "given.Sides = a ? \"one-sided\" : \"two-sided-long-egde\"; Send(given); Send(given);")]
    [InlineData("IPP2010", "given.Sides = a ? \"one-sided\" : \"two-sided-long-egde\";")]
    public async Task The_strength_follows_the_evidence(string id, string body) =>
        Assert.Equal(id, string.Join(" ", await IdsAsync(body)));

    [Theory]
    [InlineData("class C { JobTemplate _job = new() { #M, #C }; }")]
    [InlineData("class C { static JobTemplate Job { get; } = new() { #M, #C }; }")]
    [InlineData("class C { JobTemplate Job => new() { #M, #C }; }")]
    [InlineData("class B(object o); class C : B { C() : base(new JobTemplate { #M, #C }) { _ = new JobTemplate(); } }")]
    [InlineData("class C { IEnumerable<JobTemplate> All() { yield return new() { #M, #C }; } }")]
    [InlineData("var job = new JobTemplate { #M }; job.#C; Console.WriteLine(job);", OutputKind.ConsoleApplication)]
    public async Task Every_kind_of_body_is_analyzed(
        string source,
        OutputKind kind = OutputKind.DynamicallyLinkedLibrary
    ) =>
        Assert.Equal(
            "IPP1001",
            Assert.Single(await Analysis.WarningsAsync(Analysis.Compile(Expand(source), kind: kind))).Id
        );

    [Theory]
    [InlineData(
        "[System.CodeDom.Compiler.GeneratedCode(\"a\", \"1\")] class C { JobTemplate _job = new() { #M, #C }; object Make() => new JobTemplate { #M, #C }; }"
    )]
    [InlineData(
        "class C { [System.CodeDom.Compiler.GeneratedCode(\"a\", \"1\")] JobTemplate Job => new() { #M, #C }; }"
    )]
    [InlineData("class C { void M() {\n#line hidden\n_ = new JobTemplate { #M, #C };\n#line default\n} }")]
    public async Task Generated_code_is_left_alone(string source) =>
        Assert.Empty(await Analysis.WarningsAsync(Analysis.Compile(Expand(source))));

    [Fact]
    public async Task An_initializer_that_lacks_something_is_a_warning() =>
        Assert.Equal(
            "IPP2004",
            Assert
                .Single(
                    await Analysis.WarningsAsync(Analysis.Compile("class C { CancelJobRequest _request = new(); }"))
                )
                .Id
        );

    private static string Expand(string code) =>
        code.Replace("#M", "Media = \"Blue\"").Replace("#C", "MediaCol = new()");

    private static async Task<IEnumerable<string>> IdsAsync(string body) =>
        (
            await Analysis.WarningsAsync(
                Analysis.Compile(
                    $$"""
                    abstract class C
                    {
                        JobTemplate _field = new();
                        protected abstract void Send(JobTemplate job);
                        protected abstract void Keep(object anything);
                        protected abstract void Log();

                        async Task M(bool a, bool b, string name, string? maybe, JobTemplate given, PrinterAttributes printer, IppClient client) { {{Expand(
                        body
                    )}} }
                    }
                    """
                )
            )
        ).Select(diagnostic => diagnostic.Id);
}
