namespace TypedIpp;

/// <summary>Where a printer keeps its jobs, what it says of itself, and its limits.</summary>
public sealed class IppPrinterOptions : IppEndpointOptions
{
    /// <summary>The folder for the jobs. It is created if need be. Set either this or <see cref="Store"/>.</summary>
    public string? SpoolFolder { get; set; }

    /// <summary>Another place for the jobs. The printer does not dispose it.</summary>
    public IIppJobStore? Store { get; set; }

    /// <summary>
    /// A <c>PrinterAttributes</c> with what differs from the default description, or a saved profile.
    /// </summary>
    public IppView? Description { get; set; }

    /// <summary>
    /// The host's authorization policy for those who may see and change any job. By default nobody may.
    /// </summary>
    public string? OperatorPolicy { get; set; }

    /// <summary>
    /// How the host authenticates clients, as a value of "uri-authentication-supported", such as 'basic' or 'oauth'.
    /// The default is 'requesting-user-name'.
    /// </summary>
    public string UriAuthentication { get; set; } = "requesting-user-name";

    /// <summary>
    /// Gets the actions and the message of Identify-Printer. The printer logs the request in any case.
    /// </summary>
    public Action<IReadOnlyList<string>, string?>? Identify { get; set; }

    /// <summary>How many jobs the handler may have at once. The default is 1.</summary>
    public int MaxConcurrentJobs { get; set; } = 1;

    /// <summary>The most jobs that have not ended. The default is 10,000.</summary>
    public int MaxQueuedJobs { get; set; } = 10_000;

    /// <summary>The most documents in a job. The default is 100.</summary>
    public int MaxDocumentsPerJob { get; set; } = 100;

    /// <summary>The most ended jobs that the printer remembers. The default is 10,000.</summary>
    public int MaxFinishedJobs { get; set; } = 10_000;

    /// <summary>The most subscriptions, of all users together. The default is 1,000.</summary>
    public int MaxSubscriptions { get; set; } = 1_000;

    /// <summary>How long the printer remembers a job that has ended. The default is a day.</summary>
    public TimeSpan FinishedJobLifetime { get; set; } = TimeSpan.FromDays(1);

    /// <summary>How long a job waits for its next document before it is aborted. The default is two minutes.</summary>
    public TimeSpan DocumentTimeout { get; set; } = TimeSpan.FromMinutes(2);

    /// <summary>A copy that later changes do not reach.</summary>
    /// <exception cref="ArgumentException">An option is missing or out of range.</exception>
    internal IppPrinterOptions CheckedCopy()
    {
        if (SpoolFolder is null == Store is null)
            throw new ArgumentException($"Set either {nameof(SpoolFolder)} or {nameof(Store)}.");

        ArgumentException.ThrowIfNullOrWhiteSpace(UriAuthentication);
        if (!UriAuthentication.All(letter => char.IsAsciiLetterLower(letter) || letter == '-'))
            throw new ArgumentException($"{nameof(UriAuthentication)} is a keyword in lower case, such as 'basic'.");

        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxConcurrentJobs);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxQueuedJobs);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxDocumentsPerJob);
        ArgumentOutOfRangeException.ThrowIfNegative(MaxFinishedJobs);
        ArgumentOutOfRangeException.ThrowIfNegative(MaxSubscriptions);
        ArgumentOutOfRangeException.ThrowIfLessThan(FinishedJobLifetime, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(DocumentTimeout, TimeSpan.Zero);
        return (IppPrinterOptions)MemberwiseClone();
    }
}
