using static TypedIpp.AspNetCore.Tests.Spooling.Steps;
using static TypedIpp.AspNetCore.Tests.TestPrinter;

namespace TypedIpp.AspNetCore.Tests.Spooling;

public class StoreTests
{
    private readonly MemoryStore _store = new();
    private readonly Tray _tray = new();

    [Fact]
    public async Task A_users_own_store_keeps_jobs_across_a_restart()
    {
        await using (var first = await StartAsync(Stuck, new() { Store = _store }))
            await first.PrintAsync(text: "Kept");

        await using var printer = await StartOnStoreAsync();

        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);
        Assert.Equal(["1 Kept", "2 Hello"], _tray.Lines);
        await Until(() => _store.DocumentCount == 0);
    }

    [Theory]
    [InlineData(nameof(IIppJobStore.ReserveIdAsync))]
    [InlineData(nameof(IIppJobStore.WriteRecordAsync))]
    [InlineData(nameof(IIppJobStore.WriteDocumentAsync))]
    public async Task A_full_disk_refuses_the_job_and_loses_no_other(string failing)
    {
        await using var printer = await StartAsync(_tray.TakeAsync, new() { Store = _store, MaxQueuedJobs = 2 });
        var kept = await printer.PrintAsync(Held, "Kept");
        _store.Failing = [failing];

        var refusal = await Assert.ThrowsAsync<IppStatusException>(() => printer.PrintAsync(text: "Refused"));

        Assert.Equal(StatusCode.ServerErrorTemporaryError, (StatusCode)refusal.Status);
        Assert.DoesNotContain("/srv", refusal.Reply.Bytes());
        Assert.Contains("/srv", printer.Host.Log);
        Assert.Equal(1, _store.DocumentCount);
        _store.Failing = [];
        var next = await printer.PrintAsync();
        await printer.UntilAsync(next, JobState.Completed);
        await printer.ReleaseAsync(kept);
        await printer.UntilAsync(kept, JobState.Completed);
        Assert.Equal([$"{next} Hello", "1 Kept"], _tray.Lines);
    }

    [Fact]
    public async Task A_change_that_cannot_be_stored_is_not_made()
    {
        await using var printer = await StartOnStoreAsync();
        var id = await printer.PrintAsync(Held);
        _store.Failing = [nameof(IIppJobStore.WriteRecordAsync)];

        await RefusedAsync(StatusCode.ServerErrorTemporaryError, () => printer.ReleaseAsync(id));

        Assert.Equal(JobState.PendingHeld, (await printer.JobAsync(id)).JobState);
    }

    [Fact]
    public async Task Jobs_end_on_a_full_disk_and_are_not_printed_again()
    {
        await using (var first = await StartAsync(Stuck, new() { Store = _store }))
        {
            await first.PrintAsync();
            await first.PrintAsync();
        }

        _store.Failing = [nameof(IIppJobStore.WriteRecordAsync)];
        await using (var full = await StartOnStoreAsync())
            await full.UntilAsync(2, JobState.Completed);

        _store.Failing = [];
        await using var printer = await StartOnStoreAsync();
        await printer.UntilAsync(await printer.PrintAsync(), JobState.Completed);
        Assert.Equal(["1 Hello", "2 Hello", "3 Hello"], _tray.Lines);
    }

    [Fact]
    public async Task An_end_is_stored_once_there_is_room_again()
    {
        await using (var first = await StartOnStoreAsync())
        {
            var id = await first.PrintAsync(Held);
            var before = await _store.ReadRecordAsync(id, default);
            _store.Failing = [nameof(IIppJobStore.WriteRecordAsync)];
            await first.CancelAsync(id);

            _store.Failing = [];
            await UntilAsync(async () => await _store.ReadRecordAsync(id, default) != before);
        }

        await using var printer = await StartOnStoreAsync();
        Assert.Equal(JobState.Canceled, (await printer.JobAsync(1)).JobState);
    }

    [Theory]
    [InlineData(nameof(IIppJobStore.ReadRecordAsync))]
    [InlineData(nameof(IIppJobStore.OpenDocument))]
    public async Task A_passing_fault_at_the_start_deletes_no_job(string failing)
    {
        await using (var first = await StartAsync(Stuck, new() { Store = _store }))
            await first.PrintAsync();

        _store.Failing = [failing];
        await using (var troubled = await StartOnStoreAsync())
            Assert.Contains("Job 1 cannot be read", troubled.Host.Log);

        _store.Failing = [];
        await using var printer = await StartOnStoreAsync();
        await printer.UntilAsync(1, JobState.Completed);
        Assert.Equal(["1 Hello"], _tray.Lines);
    }

    private Task<TestPrinter> StartOnStoreAsync() => StartAsync(_tray.TakeAsync, new() { Store = _store });
}
