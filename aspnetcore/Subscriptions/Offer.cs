using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Jobs;
using TypedIpp.Production;

namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>What a subscription may ask for. The printer's description is made from it.</summary>
internal static class Offer
{
    public const string PullMethod = "ippget";
    public const string Charset = "utf-8";
    public const string Language = "en";
    public const string DefaultEvent = EventKinds.JobCompleted;
    public const int MostEventKinds = 32;
    public const int DefaultLeaseSeconds = 3_600;
    public const int LongestLeaseSeconds = 86_400;
    public const int EventLifeSeconds = 60;

    /// <summary>A client is told to ask again after a whole event life (RFC 3996 §5.2.1), so events last for two.</summary>
    public static TimeSpan Retention { get; } = TimeSpan.FromSeconds(2 * EventLifeSeconds);

    public static string[] Events { get; } =
    [
        EventKinds.JobCompleted,
        EventKinds.JobCreated,
        EventKinds.JobProgress,
        EventKinds.JobStateChanged,
        JobKeywords.None,
        EventKinds.PrinterStateChanged,
    ];

    /// <summary>The counters of RFC 3381, which 'job-progress' has without being asked.</summary>
    public static string[] Counters { get; } =
    [
        PlanAttributes.JobCollationType,
        PlanAttributes.ImpressionsCompletedCurrentCopy,
        PlanAttributes.SheetCompletedCopyNumber,
        PlanAttributes.SheetCompletedDocumentNumber,
    ];

    /// <summary>The values of "notify-attributes". Each is small, since events keep them.</summary>
    public static string[] Attributes { get; } =
    [
        .. Counters,
        JobNames.JobImpressions,
        JobNames.JobKOctets,
        JobNames.JobMediaSheets,
        Names.JobName,
        JobNames.JobOriginatingUserName,
        Names.JobStateMessage,
        JobNames.JobUuid,
        JobNames.NumberOfDocuments,
    ];

    /// <summary>Zero asks for a lease without end, which nobody gets.</summary>
    public static int LeaseFor(int? wantedSeconds) =>
        wantedSeconds switch
        {
            null or < 0 => DefaultLeaseSeconds,
            0 or > LongestLeaseSeconds => LongestLeaseSeconds,
            _ => wantedSeconds.Value,
        };

    public static void WriteTo(IppAttributeCollection description)
    {
        description.Set(NotifyNames.EventLife, EventLifeSeconds);
        description.SetKeywords(NotifyNames.AttributesSupported, Attributes);
        description.SetKeywords(NotifyNames.EventsDefault, DefaultEvent);
        description.SetKeywords(NotifyNames.EventsSupported, Events);
        description.Set(NotifyNames.LeaseDurationDefault, DefaultLeaseSeconds);
        description.Set(NotifyNames.LeaseDurationSupported, new IppRange(1, LongestLeaseSeconds));
        description.Set(NotifyNames.MaxEventsSupported, MostEventKinds);
        description.SetKeywords(NotifyNames.PullMethodSupported, PullMethod);
    }
}
