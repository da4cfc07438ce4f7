namespace TypedIpp;

/// <summary>What the caller knows that the attributes do not say.</summary>
public sealed class IppValidationOptions
{
    /// <summary>The attributes were filtered, as by "requested-attributes", so nothing is reported as missing.</summary>
    public bool IsPartial { get; set; }

    /// <summary>
    /// Whether the attributes belong to a request or to a response, which have different rules. By default a decoded message
    /// is a request if it names a target or its code can only be an operation, and a view is judged as its class is defined.
    /// </summary>
    public bool? IsRequest { get; set; }

    /// <summary>Also report deprecated attributes and values (IPP2012), which are legal.</summary>
    public bool IncludeDeprecated { get; set; }
}
