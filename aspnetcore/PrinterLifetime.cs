using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using TypedIpp.AspNetCore.Jobs;

namespace TypedIpp.AspNetCore;

/// <summary>Runs a printer's work while its application runs, and then frees its spool folder.</summary>
/// <remarks>
/// An application may be disposed without being stopped, and no service can be added once routes are mapped. A logger
/// provider still can, and the host disposes it. That is the only reason for which this is one.
/// </remarks>
internal sealed class PrinterLifetime(IServiceProvider services, IDisposable? folder, ILogger logger) : ILoggerProvider
{
    private readonly TimeSpan _patience = services.GetRequiredService<IOptions<HostOptions>>().Value.ShutdownTimeout;
    private readonly CancellationTokenSource _stopping = new();
    private Task _work = Task.CompletedTask;
    private int _hasEnded;

    public void Follow(Func<CancellationToken, Task> work)
    {
        var application = services.GetRequiredService<IHostApplicationLifetime>();
        application.ApplicationStarted.Register(() => _work = work(_stopping.Token));
        application.ApplicationStopping.Register(Stop);
        application.ApplicationStopped.Register(Dispose);
        services.GetRequiredService<ILoggerFactory>().AddProvider(this);
    }

    public ILogger CreateLogger(string categoryName) => NullLogger.Instance;

    public void Dispose()
    {
        var hadEnded = Interlocked.Exchange(ref _hasEnded, 1) == 1;
        if (hadEnded)
            return;

        Stop();
        var isDone = Task.WaitAny([_work], _patience) >= 0;
        if (isDone)
        {
            folder?.Dispose();
            return;
        }

        // Another printer would take the same job while this handler still has it.
        JobLog.HandlerOutlivesHost(logger);
        _ = _work.ContinueWith(_ => folder?.Dispose(), TaskScheduler.Default);
    }

    private void Stop() => _ = _stopping.CancelAsync();
}
