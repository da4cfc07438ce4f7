namespace TypedIpp;

/// <summary>
/// The attributes that messages, validation and the client need by name. The job plan declares its own.
/// </summary>
internal static class AttributeNames
{
    public const string Charset = "attributes-charset";
    public const string NaturalLanguage = "attributes-natural-language";
    public const string PrinterUri = "printer-uri";
    public const string SystemUri = "system-uri";
    public const string XDimension = "x-dimension";
    public const string YDimension = "y-dimension";
    public const string JobUri = "job-uri";
    public const string JobId = "job-id";
    public const string JobImpressionsCompleted = "job-impressions-completed";
    public const string RequestingUserName = "requesting-user-name";
    public const string Compression = "compression";
    public const string NotifyGetInterval = "notify-get-interval";
    public const string RequestedAttributes = "requested-attributes";
    public const string StatusMessage = "status-message";
}
