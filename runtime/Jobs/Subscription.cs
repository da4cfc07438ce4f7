using System.Diagnostics;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Jobs;

/// <summary>A subscription whose events are fetched (RFC 3996).</summary>
/// <param name="printer">Who keeps it.</param>
/// <param name="putTemplate">Gives a request a subscription group of the model's class.</param>
internal sealed class Subscription(Conversation printer, Action<IppRequest, IppAttributeCollection> putTemplate)
{
    private const string PullMethod = "ippget";

    // Short, so that a program that dies leaves nothing for long.
    private const int DefaultLeaseSeconds = 600;
    private const int RenewalsPerLease = 3;
    private const int DefaultIntervalSeconds = 10;

    private readonly Stopwatch _sinceRenewal = new();
    private int? _id;
    private int _lastNumber;
    private int _intervalSeconds = DefaultIntervalSeconds;

    // Zero stands for a lease without end.
    private int _leaseSeconds;

    public bool IsActive => _id is not null;

    /// <summary>Why it could not be created.</summary>
    public Exception? Refusal { get; private set; }

    /// <summary>Whether the printer has said that no more events will come.</summary>
    public bool IsComplete { get; private set; }

    public TimeSpan LongestPause => Backoff.Shorter(TimeSpan.FromSeconds(_intervalSeconds), UntilRenewal);

    private TimeSpan UntilRenewal
    {
        get
        {
            if (_leaseSeconds <= 0)
                return TimeSpan.MaxValue;

            return TimeSpan.FromSeconds((double)_leaseSeconds / RenewalsPerLease) - _sinceRenewal.Elapsed;
        }
    }

    /// <summary>Subscribes to a job, or else to the printer. It stays inactive if the printer refuses.</summary>
    public async Task StartAsync(
        int? jobId,
        IppAttributeCollection template,
        TimeSpan patience,
        CancellationToken cancellation
    )
    {
        var request = jobId is { } id
            ? printer.Create(Operation.CreateJobSubscriptions, Names.NotifyJobId, id)
            : printer.Create(Operation.CreatePrinterSubscriptions);
        template.SetKeywords(Names.NotifyPullMethod, PullMethod);

        // A job's subscription has no lease (RFC 3995 §5.3.8).
        if (jobId is null)
        {
            _leaseSeconds = template.Integer(Names.NotifyLeaseDuration) ?? DefaultLeaseSeconds;
            template.Set(Names.NotifyLeaseDuration, _leaseSeconds);
        }
        else
        {
            // CUPS looks for the job here alone. A printer ignores what it does not support (RFC 3995 §5.2).
            template.Set(Names.NotifyJobId, jobId.Value);
        }

        putTemplate(request, template);
        try
        {
            var reply = await Backoff
                .RetryAsync(() => printer.CreateAsync(request, cancellation), Failures.IsBusy, patience, cancellation)
                .ConfigureAwait(false);
            _id = reply.Find(IppGroupTag.Subscription).Id(Names.NotifySubscriptionId);
            if (_id is null)
                Refusal = new NotSupportedException("The printer made no subscription, which these events need.");
            if (jobId is null)
                NoteLease(reply);
        }
        catch (Exception exception) when (Failures.IsRefusal(exception))
        {
            Refusal = exception;
        }
    }

    /// <summary>The events that have not been read yet. It renews the lease when that is due.</summary>
    public async Task<List<IppAttributeCollection>> ReadAsync(TimeSpan patience, CancellationToken cancellation)
    {
        var id = _id!.Value;
        if (UntilRenewal <= TimeSpan.Zero)
        {
            var renewal = printer.Create(Operation.RenewSubscription, Names.NotifySubscriptionId, id);
            putTemplate(renewal, new() { { Names.NotifyLeaseDuration, _leaseSeconds } });
            NoteLease(await printer.ReadAsync(renewal, patience, cancellation).ConfigureAwait(false));
        }

        var request = printer.Create(Operation.GetNotifications, Names.NotifySubscriptionIds, id);
        request.OperationStore.Set(Names.NotifySequenceNumbers, _lastNumber + 1);
        var reply = await printer.ReadAsync(request, patience, cancellation).ConfigureAwait(false);
        IsComplete = reply.Code == Statuses.EventsComplete;
        if (reply.Find(IppGroupTag.Operation).Integer(AttributeNames.NotifyGetInterval) is { } interval)
            _intervalSeconds = Math.Max(1, interval);

        var fresh = new List<IppAttributeCollection>();
        foreach (var notification in reply.FindAll(IppGroupTag.EventNotification).OrderBy(NumberOf))
        {
            if (NumberOf(notification) <= _lastNumber)
                continue;

            _lastNumber = NumberOf(notification) ?? _lastNumber + 1;
            fresh.Add(notification);
        }

        return fresh;
    }

    public Task CancelAsync()
    {
        if (_id is not { } id)
            return Task.CompletedTask;

        _id = null;
        return printer.TidyAsync(printer.Create(Operation.CancelSubscription, Names.NotifySubscriptionId, id));
    }

    private static int? NumberOf(IppAttributeCollection notification) =>
        notification.Integer(Names.NotifySequenceNumber);

    private void NoteLease(IppMessage reply)
    {
        _leaseSeconds = reply.Find(IppGroupTag.Subscription).Integer(Names.NotifyLeaseDuration) ?? _leaseSeconds;
        _sinceRenewal.Restart();
    }
}
