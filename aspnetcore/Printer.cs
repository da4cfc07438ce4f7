using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using TypedIpp.AspNetCore.Descriptions;
using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Operations;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.AspNetCore.Subscriptions;

namespace TypedIpp.AspNetCore;

/// <summary>Puts the parts of one printer together.</summary>
internal sealed class Printer
{
    private readonly IppPrinterOptions _options;
    private readonly IServiceProvider _services;
    private readonly ILogger _logger;
    private readonly PrinterClock _clock;
    private readonly GroupViews _views;
    private readonly Description _description;
    private readonly JobList _jobs;
    private readonly JobKeeper _keeper;
    private readonly ReadyJobs _ready;
    private readonly JobDescriber _describer;
    private readonly SubscriptionList _subscriptions;
    private readonly EventSource _events;

    public Printer(
        IppSchema schema,
        IppPrinterOptions options,
        IIppJobStore store,
        string identity,
        IServiceProvider services,
        ILogger logger
    )
    {
        _options = options;
        _services = services;
        _logger = logger;
        _clock = new PrinterClock(services.GetService<TimeProvider>() ?? TimeProvider.System);
        _views = new GroupViews(schema);

        var own = OwnAttributes.Of(options, Dispatcher.Operations);
        _description = new Description(_views, _clock, options.Description, own, identity);
        _jobs = new JobList(_clock);
        _keeper = new JobKeeper(store, _jobs, _clock, logger);
        _ready = new ReadyJobs(Capabilities);
        _describer = new JobDescriber(_views, Capabilities, _clock);
        _jobs.Changed += (job, _) => _ready.Follow(job);

        _subscriptions = new SubscriptionList(options.MaxSubscriptions, _describer, _clock);
        _events = new EventSource(_jobs, _subscriptions);
        _jobs.Changed += _events.OnChanged;
        _jobs.Progressed += _events.OnProgressed;
    }

    private IppView Capabilities => _description.Capabilities;

    public Dispatcher CreateDispatcher()
    {
        var check = new RequestCheck(_views, Capabilities);
        var intake = new Intake(_keeper, _jobs, _options, _clock, _logger);
        var subscribing = new Subscribing(_subscriptions, _events, Capabilities);
        var subscriptionDescriber = new SubscriptionDescriber(Capabilities, _clock);
        return new Dispatcher
        {
            Check = check,
            Submit = new SubmitOperations(intake, _jobs, check, subscribing, Capabilities),
            Control = new ControlOperations(_keeper, _jobs),
            Query = new QueryOperations(_jobs, _ready, _describer, new DocumentDescriber(_clock), _views),
            Printer = new PrinterOperations(_description, _jobs, _options, _logger),
            Notify = new SubscriptionOperations(
                _subscriptions,
                subscribing,
                subscriptionDescriber,
                _jobs,
                _views,
                _clock
            ),
            OperatorPolicy = _options.OperatorPolicy,
        };
    }

    public void MapPages(IEndpointRouteBuilder routes) => _description.MapPages(routes, () => _jobs.Status);

    public async Task RecoverAsync()
    {
        await new Recovery(_keeper, _jobs, _logger).RunAsync();
        foreach (var job in _jobs.ToArray())
            _ready.Follow(job);
    }

    /// <summary>Processes jobs and lets them expire, until the application stops.</summary>
    public Task RunAsync(Func<IppPrinterJob, CancellationToken, Task> handler, CancellationToken stopping)
    {
        var worker = new Worker(handler, Present, _ready, _keeper, _services, _logger);
        var workers = Enumerable
            .Range(0, _options.MaxConcurrentJobs)
            .Select(_ => Task.Run(() => worker.RunAsync(stopping), CancellationToken.None));
        var expiry = new Expiry(_keeper, _jobs, _options, _clock, _logger).RunAsync(stopping);
        return Task.WhenAll(workers.Append(expiry));
    }

    private IppPrinterJob Present(Job job, IServiceProvider scope)
    {
        var reporter = new JobReporter(job, _jobs, _views, Capabilities);
        return new IppPrinterJob(job, _keeper.Store, _describer, reporter, scope);
    }
}
