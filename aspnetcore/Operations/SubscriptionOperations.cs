using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.AspNetCore.Subscriptions;
using TypedIpp.Core.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>The operations of RFC 3995 and RFC 3996.</summary>
internal sealed class SubscriptionOperations(
    SubscriptionList subscriptions,
    Subscribing subscribing,
    SubscriptionDescriber describer,
    JobList jobs,
    GroupViews views,
    PrinterClock clock
)
{
    public void CreatePrinterSubscriptions(PrinterCall call) => subscribing.Create(call, job: null);

    public void CreateJobSubscriptions(PrinterCall call)
    {
        var job = JobOf(call);
        call.Caller.CheckMayManage(job.Record.Owner, $"Job {job.Id}");
        if (job.Record.HasEnded)
            throw Refusal.Of(Statuses.NotPossible, $"Job {job.Id} has ended.");

        subscribing.Create(call, job);
    }

    public void GetSubscriptionAttributes(PrinterCall call) =>
        call.Reply.Groups.Add(
            describer.Describe(TargetOf(call), views.Filter(IppGroupTag.Subscription, call.Requested))
        );

    public void GetSubscriptions(PrinterCall call)
    {
        var job = call.Operation.Contains(Names.NotifyJobId) ? JobOf(call) : null;
        var wantsOnlyOwn = call.Operation.IsTrue(NotifyNames.MySubscriptions);
        var visible = subscriptions
            .Of(job)
            .Where(one => wantsOnlyOwn ? call.Caller.User.Is(one.Owner) : call.Caller.MayManage(one.Owner));
        var requested = views.Filter(IppGroupTag.Subscription, call.Requested ?? [Names.NotifySubscriptionId]);
        foreach (var subscriber in call.PageOf(visible))
            call.Reply.Groups.Add(describer.Describe(subscriber, requested));
    }

    public void RenewSubscription(PrinterCall call)
    {
        var subscriber = TargetOf(call);
        if (subscriber.Job is not null)
            throw Refusal.Of(Statuses.NotPossible, "A job's subscription has no lease. It ends with the job.");

        var template = call.Request.Find(IppGroupTag.Subscription) ?? [];
        var wanted = template.Integer(Names.NotifyLeaseDuration);
        var granted = Offer.LeaseFor(wanted);
        var isRenewed = subscriptions.TryRenew(subscriber.Id, granted);
        if (!isRenewed)
            throw NotFound();

        if (template.Contains(Names.NotifyLeaseDuration) && granted != wanted)
            call.Reply.Code = Statuses.IgnoredOrSubstituted;

        call.Reply.Groups.Add(new IppGroup(IppGroupTag.Subscription, new() { { Names.NotifyLeaseDuration, granted } }));
    }

    public void CancelSubscription(PrinterCall call) => subscriptions.Remove(TargetOf(call).Id);

    /// <summary>It never waits: a printer may leave Event Wait Mode in its first reply (RFC 3996 §5.2).</summary>
    public void GetNotifications(PrinterCall call)
    {
        var ids = call.Operation.Integers(Names.NotifySubscriptionIds) ?? [];
        var firstNumbers = call.Operation.Integers(Names.NotifySequenceNumbers) ?? [];

        // These are read before the events, so that one that is complete has no event to come.
        var asked = ids.Select((id, index) => (Id: id, First: firstNumbers.ElementAtOrDefault(index)))
            .DistinctBy(one => one.Id)
            .Select(one => (Subscriber: Managed(call, one.Id), one.First))
            .ToList();
        if (asked.Count == 0)
            throw NotFound();

        foreach (var (subscriber, first) in asked)
            AddEvents(call, subscriber, first);

        var operation = call.Reply.Groups[0].Attributes;
        var language = asked[0].Subscriber.Terms.Language;
        operation.Set(AttributeNames.NaturalLanguage, IppValue.FromString(IppTag.NaturalLanguage, language));
        operation.Set(JobNames.PrinterUpTime, clock.UpTime);
        if (asked.TrueForAll(one => one.Subscriber.IsComplete))
            call.Reply.Code = Statuses.EventsComplete;
        else
            operation.Set(AttributeNames.NotifyGetInterval, Offer.EventLifeSeconds);
    }

    private static IppStatusException NotFound() =>
        Refusal.Of(Statuses.NotFound, "The printer has no such subscription.");

    private void AddEvents(PrinterCall call, Subscriber subscriber, int firstSequenceNumber)
    {
        foreach (var notification in subscriptions.EventsOf(subscriber.Id, firstSequenceNumber))
        {
            var showsPrivate = notification.Job is { } job && call.Caller.MayManage(job.Owner);
            call.Reply.Groups.Add(describer.Describe(subscriber, notification, showsPrivate));
        }
    }

    private Job JobOf(PrinterCall call) =>
        jobs.Find(call.Operation.Integer(Names.NotifyJobId) ?? 0)
        ?? throw Refusal.Of(Statuses.NotFound, "The printer has no such job.");

    private Subscriber TargetOf(PrinterCall call) =>
        Managed(call, call.Operation.Integer(Names.NotifySubscriptionId) ?? 0);

    private Subscriber Managed(PrinterCall call, int id)
    {
        var subscriber = subscriptions.Find(id) ?? throw NotFound();
        call.Caller.CheckMayManage(subscriber.Owner, $"Subscription {id}");
        return subscriber;
    }
}
