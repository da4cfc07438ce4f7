namespace TypedIpp.Production;

/// <summary>The state of one walk through a job's sheets.</summary>
internal sealed class OutputStack(bool isFolded)
{
    /// <summary>Whether each run of like copies is walked only once.</summary>
    public bool IsFolded => isFolded;

    /// <summary>How many sets have been begun, with all those that a folded one stands for.</summary>
    public long Sets { get; set; }
}
