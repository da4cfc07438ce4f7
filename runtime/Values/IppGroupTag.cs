namespace TypedIpp;

/// <summary>
/// The tag that starts an attribute group (RFC 8010 §3.5.1). Unassigned tags pass through as numbers.
/// </summary>
public enum IppGroupTag
{
    /// <summary>The parameters of the operation.</summary>
    Operation = 0x01,

    /// <summary>One job.</summary>
    Job = 0x02,

    /// <summary>One printer.</summary>
    Printer = 0x04,

    /// <summary>What the printer did not accept.</summary>
    Unsupported = 0x05,

    /// <summary>One subscription.</summary>
    Subscription = 0x06,

    /// <summary>One event.</summary>
    EventNotification = 0x07,

    /// <summary>One resource.</summary>
    Resource = 0x08,

    /// <summary>One document.</summary>
    Document = 0x09,

    /// <summary>The system.</summary>
    System = 0x0A,
}
