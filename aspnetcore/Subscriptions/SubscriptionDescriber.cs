using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;

namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>Gives the attributes of subscriptions and of their events.</summary>
internal sealed class SubscriptionDescriber(IppView printer, PrinterClock clock)
{
    private const int Idle = 3;
    private const int Processing = 4;

    private static readonly string[] OfEveryJobEvent = [AttributeNames.JobId, Names.JobState, Names.JobStateReasons];
    private static readonly string[] OfCompletion = [.. OfEveryJobEvent, AttributeNames.JobImpressionsCompleted];
    private static readonly string[] OfProgress = [.. OfCompletion, .. Offer.Counters];

    /// <summary>RFC 3995 §5.3 and §5.4.</summary>
    public IppGroup Describe(Subscriber subscriber, AttributeFilter requested)
    {
        var terms = subscriber.Terms;
        var attributes = IdentityOf(subscriber);
        attributes.Set(NotifyNames.SubscriberUserName, IppValue.FromName(subscriber.Owner.Name));
        attributes.Set(Names.NotifySequenceNumber, Notification.SequenceNumberOf(subscriber.EventCount));
        attributes.SetKeywords(Names.NotifyPullMethod, Offer.PullMethod);
        attributes.SetKeywords(Names.NotifyEvents, terms.Events);
        attributes.Set(NotifyNames.TimeInterval, terms.IntervalSeconds);
        if (terms.Attributes.Length > 0)
            attributes.SetKeywords(NotifyNames.Attributes, terms.Attributes);
        if (terms.UserData is { } data)
            attributes.Set(NotifyNames.UserData, IppValue.FromBytes(IppTag.OctetString, data));
        if (subscriber.Job is { } job)
            attributes.Set(Names.NotifyJobId, job.Id);

        if (terms.LeaseSeconds is { } seconds)
        {
            attributes.Set(Names.NotifyLeaseDuration, seconds);
            attributes.Set(NotifyNames.LeaseExpirationTime, clock.UpTimeAt(subscriber.Expires));
            attributes.Set(NotifyNames.PrinterUpTime, clock.UpTime);
        }

        return requested.Select(attributes);
    }

    /// <summary>RFC 3996 §5.2.</summary>
    /// <param name="subscriber">The subscription.</param>
    /// <param name="notification">One of its events.</param>
    /// <param name="showsPrivate">Whether the reader is an operator, or owns the event's job.</param>
    public IppGroup Describe(Subscriber subscriber, Notification notification, bool showsPrivate)
    {
        var terms = subscriber.Terms;
        var kind = notification.Kind;
        var subscribed = terms.Events.Contains(kind) ? kind : EventKinds.WiderThan(kind);
        var textLanguage = terms.Language == Offer.Language ? null : Offer.Language;

        var attributes = IdentityOf(subscriber);
        attributes.Set(Names.NotifySequenceNumber, notification.SequenceNumber);
        attributes.SetKeywords(Names.NotifySubscribedEvent, subscribed);
        attributes.Set(NotifyNames.UserData, IppValue.FromBytes(IppTag.OctetString, terms.UserData ?? []));
        attributes.Set(NotifyNames.Text, IppValue.FromText(TextOf(notification), textLanguage));
        attributes.Set(JobNames.PrinterUpTime, Math.Max(1, clock.UpTimeAt(notification.Time)));
        attributes.Set(NotifyNames.PrinterCurrentTime, notification.Time);
        if (kind == EventKinds.PrinterStateChanged)
            AddPrinterState(attributes, notification.IsProcessing);

        if (notification.Job is { } job)
        {
            // RFC 3996 names the job by "job-id", and clients of CUPS look for this.
            attributes.Set(Names.NotifyJobId, job.Id);
            attributes.PutAll(job.Select([.. JobAttributesOf(kind), .. terms.Attributes], showsPrivate));
        }

        return new IppGroup(IppGroupTag.EventNotification, attributes);
    }

    private static IppAttributeCollection IdentityOf(Subscriber subscriber) =>
        new()
        {
            { Names.NotifySubscriptionId, subscriber.Id },
            { NotifyNames.SubscriptionUuid, IppValue.FromString(IppTag.Uri, $"urn:uuid:{subscriber.Uuid}") },
            { NotifyNames.PrinterUri, Conversions.FromUri(subscriber.PrinterUri) },
            { NotifyNames.Charset, IppValue.FromString(IppTag.Charset, Offer.Charset) },
            { NotifyNames.NaturalLanguage, IppValue.FromString(IppTag.NaturalLanguage, subscriber.Terms.Language) },
        };

    private static string[] JobAttributesOf(string kind) =>
        kind switch
        {
            EventKinds.PrinterStateChanged => [],
            EventKinds.JobProgress => OfProgress,
            EventKinds.JobCompleted => OfCompletion,
            _ => OfEveryJobEvent,
        };

    /// <summary>Anybody may read it, so it has no names.</summary>
    private static string TextOf(Notification notification) =>
        notification.Kind switch
        {
            EventKinds.JobCreated => $"Job {notification.Job?.Id} was created.",
            EventKinds.JobStateChanged => $"Job {notification.Job?.Id} has changed its state.",
            EventKinds.JobProgress => $"Job {notification.Job?.Id} has made progress.",
            EventKinds.JobCompleted => $"Job {notification.Job?.Id} has ended.",
            _ => notification.IsProcessing ? "The printer is processing." : "The printer is idle.",
        };

    private void AddPrinterState(IppAttributeCollection attributes, bool isProcessing)
    {
        attributes.Set(Names.PrinterState, IppValue.FromEnum(isProcessing ? Processing : Idle));
        attributes.SetKeywords(Names.PrinterStateReasons, JobKeywords.None);
        attributes.Set(Names.PrinterIsAcceptingJobs, printer.Attributes.IsTrue(Names.PrinterIsAcceptingJobs));
    }
}
