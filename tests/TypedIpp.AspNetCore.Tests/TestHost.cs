using System.Collections.Concurrent;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace TypedIpp.AspNetCore.Tests;

/// <summary>An application on a free port of loopback, with all that it logs.</summary>
internal sealed class TestHost : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _log = new();

    public WebApplication App { get; private set; }

    public string Log => string.Join("\n", _log);

    public static async Task<TestHost> StartAsync(
        Action<WebApplication> map,
        Action<WebApplicationBuilder> configure = null
    )
    {
        var host = new TestHost();
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddRouting();
        builder.Logging.SetMinimumLevel(LogLevel.Trace).AddProvider(new Recorder(host._log));
        configure?.Invoke(builder);
        host.App = builder.Build();
        try
        {
            map(host.App);
            await host.App.StartAsync();
            return host;
        }
        catch
        {
            await host.App.DisposeAsync();
            throw;
        }
    }

    public Uri UriOf(string path, string scheme = "ipp") =>
        new($"{scheme}://127.0.0.1:{new Uri(App.Urls.First()).Port}{path}");

    public async ValueTask DisposeAsync()
    {
        await App.StopAsync();
        await App.DisposeAsync();
    }

    private sealed class Recorder(ConcurrentQueue<string> lines) : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception exception,
            Func<TState, Exception, string> formatter
        ) => lines.Enqueue($"{logLevel}: {formatter(state, exception)} {exception}");

        public void Dispose() { }
    }
}
