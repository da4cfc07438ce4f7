namespace TypedIpp.AspNetCore.Subscriptions;

/// <summary>The attributes that subscriptions need, besides those that the runtime names.</summary>
internal static class NotifyNames
{
    // Of a request, or of a subscription.
    public const string Attributes = "notify-attributes";
    public const string Charset = "notify-charset";
    public const string LeaseExpirationTime = "notify-lease-expiration-time";
    public const string MySubscriptions = "my-subscriptions";
    public const string NaturalLanguage = "notify-natural-language";
    public const string PrinterUpTime = "notify-printer-up-time";
    public const string PrinterUri = "notify-printer-uri";
    public const string RecipientUri = "notify-recipient-uri";
    public const string StatusCode = "notify-status-code";
    public const string SubscriberUserName = "notify-subscriber-user-name";
    public const string SubscriptionUuid = "notify-subscription-uuid";
    public const string TimeInterval = "notify-time-interval";
    public const string UserData = "notify-user-data";

    // Of an event.
    public const string PrinterCurrentTime = "printer-current-time";
    public const string Text = "notify-text";

    // Of the printer.
    public const string AttributesSupported = "notify-attributes-supported";
    public const string EventLife = "ippget-event-life";
    public const string EventsDefault = "notify-events-default";
    public const string EventsSupported = "notify-events-supported";
    public const string LanguagesSupported = "generated-natural-language-supported";
    public const string LeaseDurationDefault = "notify-lease-duration-default";
    public const string LeaseDurationSupported = "notify-lease-duration-supported";
    public const string MaxEventsSupported = "notify-max-events-supported";
    public const string PullMethodSupported = "notify-pull-method-supported";
}
