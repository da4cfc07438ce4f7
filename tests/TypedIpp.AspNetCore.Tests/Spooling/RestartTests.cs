using System.Security.Cryptography;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using static TypedIpp.AspNetCore.Tests.Spooling.Steps;

namespace TypedIpp.AspNetCore.Tests.Spooling;

public sealed class RestartTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly Tray _tray = new();

    public static TheoryData<string, string> Damages { get; } = AllDamages();

    private string Spool => _scratch.PathOf("spool");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Jobs_come_back_as_their_states_demand()
    {
        await FillAsync();

        await CheckFilledAsync();
    }

    /// <summary>The files are those that FillAsync left in format 1. Never write them anew.</summary>
    [Fact]
    public async Task A_spool_of_format_1_opens()
    {
        var fixture = Repository.PathOf("tests/TypedIpp.AspNetCore.Tests/Spooling/format-1");
        foreach (var file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
            _scratch.Write(Path.Combine("spool", Path.GetRelativePath(fixture, file)), File.ReadAllBytes(file));

        await CheckFilledAsync();
    }

    [Fact]
    public async Task Ids_go_on_after_every_job_has_expired()
    {
        await using (var first = await TestPrinter.StartAsync(null, new() { SpoolFolder = Spool, MaxFinishedJobs = 0 }))
        {
            await first.PrintAsync();
            await first.PrintAsync();
            await first.UntilListedAsync();
        }

        Assert.Empty(Directory.GetDirectories(Spool));
        await using var printer = await StartAsync(Stuck);
        Assert.Equal(3, await printer.PrintAsync());
    }

    [Theory]
    [MemberData(nameof(Damages))]
    public async Task A_damaged_file_costs_only_its_job(string file, string damage)
    {
        await using (var first = await StartAsync(Stuck))
        {
            await first.PrintAsync(text: "Before");
            await first.AddAsync(await first.CreateAsync(), "One");
            await first.AddAsync(2, "Two", isLast: true);
            await first.PrintAsync(text: "After");
        }

        Damage(Path.Combine(Spool, file), damage);
        await using var printer = await StartAsync(_tray.TakeAsync);
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);

        var isOfJob = file.StartsWith("job-2", StringComparison.Ordinal);
        string[] second = isOfJob ? [] : ["2 One Two"];
        Assert.Equal(["1 Before", .. second, "3 After", "4 Hello"], _tray.Lines);
        if (isOfJob)
            Assert.Matches("(Error|Warning): .*[Jj]ob 2", printer.Host.Log);
        if (file.Contains("document"))
            Assert.Equal(JobState.Aborted, (await printer.JobAsync(2)).JobState);
    }

    [Fact]
    public async Task A_record_of_a_later_format_is_left_untouched_and_logged()
    {
        await using (var first = await StartAsync(Stuck))
            await first.PrintAsync();
        var path = Path.Combine(Spool, "job-1", "record");
        var message = File.ReadAllBytes(path)[..^SHA256.HashSizeInBytes];
        message[3] = 2;
        byte[] later = [.. message, .. SHA256.HashData(message)];
        File.WriteAllBytes(path, later);

        await using var printer = await TestPrinter.StartAsync(
            _tray.TakeAsync,
            new() { SpoolFolder = Spool, MaxFinishedJobs = 0 }
        );
        await printer.PrintAsync();
        await printer.UntilListedAsync();

        Assert.Equal(["2 Hello"], _tray.Lines);
        Assert.Contains("has format 2", printer.Host.Log);
        Assert.Equal(later, File.ReadAllBytes(path));
        Assert.Single(printer.Files("document-1"));
    }

    [Fact]
    public async Task A_second_printer_on_the_folder_is_refused()
    {
        await using var printer = await StartAsync(Stuck);

        var refusal = await Assert.ThrowsAsync<IOException>(() => StartAsync(Stuck));

        Assert.Contains("Another printer uses", refusal.Message);
        Assert.Equal(1, await printer.PrintAsync());
    }

    [SkippableFact]
    public void A_link_to_the_folder_does_not_get_round_its_lock()
    {
        Skip.If(OperatingSystem.IsWindows(), "A link needs a privilege there.");
        using var folder = new IppSpoolFolder(Spool);
        var link = Directory.CreateSymbolicLink(_scratch.PathOf("link"), Spool);

        Assert.Throws<IOException>(() => new IppSpoolFolder(link.FullName));
    }

    [Fact]
    public async Task An_application_that_is_only_disposed_frees_the_folder_and_keeps_its_jobs()
    {
        var first = await TestHost.StartAsync(
            app =>
                app.MapIppPrinter(TestPrinter.Path, IppModel.Schema, new() { SpoolFolder = Spool }, (job, _) =>
                    job.Services.GetRequiredService<Database>().UseAsync(job)
                ),
            builder => builder.Services.AddSingleton<Database>().AddScoped<Session>()
        );
        var database = first.App.Services.GetRequiredService<Database>();
        using var client = new IppClient(first.UriOf(TestPrinter.Path), new IppClientOptions { UserName = "owner" });
        await client.PrintJobAsync(new() { Document = TestPrinter.Text() });
        await client.PrintJobAsync(new() { Document = TestPrinter.Text() });
        await Until(() => database.Session is not null);

        await first.App.DisposeAsync();

        await using var printer = await StartAsync(_tray.TakeAsync);
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);
        Assert.Equal(["1 Hello", "2 Hello", "3 Hello"], _tray.Lines);
    }

    [Fact]
    public async Task A_handler_that_fails_because_the_application_stops_keeps_its_job()
    {
        var began = new TaskCompletionSource();
        Task FailOnStop(IppPrinterJob job, CancellationToken cancellation)
        {
            var work = new TaskCompletionSource();
            var stopping = job.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
            stopping.Register(() => work.SetException(new InvalidOperationException("Closed.")));
            began.SetResult();
            return work.Task;
        }

        await using (var first = await StartAsync(FailOnStop))
        {
            await first.PrintAsync();
            await Until(() => began.Task.IsCompleted);
            await Task.Run(first.Host.App.Lifetime.StopApplication);
        }

        await using var printer = await StartAsync(Stuck);
        Assert.NotEqual(JobState.Aborted, (await printer.JobAsync(1)).JobState);
    }

    private static TheoryData<string, string> AllDamages()
    {
        var all = new TheoryData<string, string>();
        foreach (var file in new[] { "job-2/record", "job-2/document-1", "job-2/document-2", "last-id-3", "lock" })
        {
            foreach (var damage in new[] { "junk", "emptied", "cut", "deleted" })
                all.Add(file, damage);
        }

        return all;
    }

    private static void Damage(string path, string damage)
    {
        var bytes = File.ReadAllBytes(path);
        var junk = new byte[Math.Max(bytes.Length, 1)];
        new Random(1).NextBytes(junk);
        File.Delete(path);
        var damaged = damage switch
        {
            "junk" => junk,
            "emptied" => [],
            "cut" => bytes[..(bytes.Length / 2)],
            _ => null,
        };
        if (damaged is not null)
            File.WriteAllBytes(path, damaged);
    }

    private Task<TestPrinter> StartAsync(Func<IppPrinterJob, CancellationToken, Task> handler) =>
        TestPrinter.StartAsync(handler, new() { SpoolFolder = Spool, FinishedJobLifetime = TimeSpan.MaxValue });

    /// <summary>Leaves jobs that are completed, processing, pending, held, open and canceled.</summary>
    private async Task FillAsync()
    {
        await using var printer = await StartAsync((job, stop) => job.Id == 1 ? Task.CompletedTask : Stuck(job, stop));
        await printer.PrintAsync(text: "Completed");
        await printer.UntilAsync(await printer.PrintAsync(text: "Processing"), JobState.Processing);
        await printer.AddAsync(await printer.CreateAsync(new() { Copies = 2 }), "One");
        await printer.AddAsync(3, "Two", isLast: true);
        await printer.PrintAsync(Held, "Held");
        await printer.AddAsync(await printer.CreateAsync(), "Open");
        await printer.CancelAsync(await printer.PrintAsync());
    }

    private async Task CheckFilledAsync()
    {
        await using var printer = await StartAsync(_tray.TakeAsync);
        await printer.UntilAsync(3, JobState.Completed);

        Assert.Equal(JobState.Completed, (await printer.JobAsync(1)).JobState);
        Assert.Equal(JobState.PendingHeld, (await printer.JobAsync(4)).JobState);
        Assert.Equal(JobState.Aborted, (await printer.JobAsync(5)).JobState);
        Assert.Equal([JobStateReasons.JobCanceledByUser], (await printer.JobAsync(6)).JobStateReasons);
        await printer.ReleaseAsync(4);
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);
        Assert.Equal(["2 Processing", "3 One Two", "4 Held", "7 Hello"], _tray.Lines);
        Assert.Equal([true, true, true, false], _tray.Jobs.Select(job => job.WasRecovered));
        Assert.Equal(2, _tray.Jobs[1].Get<JobTemplate>().Copies);
        Assert.Equal("owner", _tray.Jobs[1].UserName);
    }

    /// <summary>A service whose disposal fails the handler, and lasts until the printer has seen that.</summary>
    internal sealed class Database : IAsyncDisposable
    {
        private readonly TaskCompletionSource _query = new();

        public Session Session { get; private set; }

        public Task UseAsync(IppPrinterJob job)
        {
            Session = job.Services.GetRequiredService<Session>();
            return _query.Task;
        }

        public async ValueTask DisposeAsync()
        {
            _query.SetException(new ObjectDisposedException(nameof(Database)));
            await Until(() => Session.IsDisposed);
        }
    }

    internal sealed class Session : IDisposable
    {
        public bool IsDisposed { get; private set; }

        public void Dispose() => IsDisposed = true;
    }
}
