using System.Text;
using Microsoft.AspNetCore.Builder;

namespace TypedIpp.AspNetCore.Tests;

/// <summary>A printer on loopback, with a spool folder of its own unless the options name a place.</summary>
internal sealed class TestPrinter : IAsyncDisposable
{
    public const string Path = "/ipp/print";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Scratch _scratch = new();
    private readonly List<IppClient> _clients = [];

    public TestHost Host { get; private set; }

    public string SpoolFolder { get; private set; }

    public Uri Uri => Host.UriOf(Path);

    /// <summary>A client for the user "owner".</summary>
    public IppClient Client => field ??= ClientFor("owner");

    public static async Task<TestPrinter> StartAsync(
        Func<IppPrinterJob, CancellationToken, Task> handler = null,
        IppPrinterOptions options = null,
        Action<WebApplicationBuilder> configure = null,
        Action<WebApplication> use = null
    )
    {
        var printer = new TestPrinter();
        options ??= new();
        if (options.Store is null)
            options.SpoolFolder ??= printer._scratch.PathOf("spool");

        printer.SpoolFolder = options.SpoolFolder;
        printer.Host = await TestHost.StartAsync(
            app =>
            {
                use?.Invoke(app);
                app.MapIppPrinter(Path, IppModel.Schema, options, handler ?? ((_, _) => Task.CompletedTask));
            },
            configure
        );
        return printer;
    }

    public static MemoryStream Text(string text = "Hello") => new(Encoding.UTF8.GetBytes(text));

    public static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!await condition())
            await Task.Delay(20, patience.Token);
    }

    /// <summary>The client sends whatever it is given, legal or not.</summary>
    public IppClient ClientFor(string user)
    {
        var client = new IppClient(Uri, new IppClientOptions { UserName = user, ValidatesRequests = false });
        lock (_clients)
            _clients.Add(client);

        return client;
    }

    /// <summary>Sends Print-Job, and returns the job's ID.</summary>
    public async Task<int> PrintAsync(JobTemplate ticket = null, string text = "Hello", IppClient client = null)
    {
        var request = new PrintJobRequest { Job = ticket ?? new(), Document = Text(text) };
        var response = await (client ?? Client).PrintJobAsync(request);
        return response.Job.JobId.Value;
    }

    public async Task<JobAttributes> JobAsync(int id, IppClient client = null) =>
        (await (client ?? Client).GetJobAttributesAsync(new() { Operation = { JobId = id } })).Job;

    public async Task<JobAttributes> UntilAsync(int id, JobState state)
    {
        await UntilAsync(async () => (await JobAsync(id)).JobState == state);
        return await JobAsync(id);
    }

    public async ValueTask DisposeAsync()
    {
        _clients.ForEach(client => client.Dispose());
        await Host.DisposeAsync();
        _scratch.Dispose();
    }
}
