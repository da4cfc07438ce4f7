using TypedIpp.Jobs;

namespace TypedIpp;

/// <summary>How to submit a job. The generated <c>IppPrintOptions</c> is the class to use.</summary>
/// <typeparam name="TOperation">The model's class for the operation group.</typeparam>
public abstract class IppPrintOptions<TOperation>
    where TOperation : IppView, new()
{
    /// <summary>The job's name, or null for that of its first document.</summary>
    public string? JobName { get; set; }

    /// <summary>
    /// Further operation attributes, such as a password. Each request gets those that it takes, and the job's later
    /// requests keep the user and the target.
    /// </summary>
    public TOperation Operation
    {
        get => field ??= new TOperation();
        set;
    }

    /// <summary>
    /// How long each request is tried again while the printer is busy. It is two minutes unless it is set. Zero never
    /// waits, and <see cref="Timeout.InfiniteTimeSpan"/> never gives up.
    /// </summary>
    public TimeSpan BusyLimit { get; set; } = Conversation.DefaultPatience;

    /// <summary>Is told how many bytes of all the documents have been read. It falls if one is sent again.</summary>
    public IProgress<long>? Progress { get; set; }
}
