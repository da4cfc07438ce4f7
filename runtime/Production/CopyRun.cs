namespace TypedIpp.Production;

/// <summary>Neighbouring copies that are all alike.</summary>
/// <param name="First">The first of them, from 1.</param>
/// <param name="Count">How many there are.</param>
internal readonly record struct CopyRun(int First, int Count)
{
    /// <summary>Folded, the run itself; otherwise a run of one for each of its copies.</summary>
    public IEnumerable<CopyRun> Parts(bool isFolded)
    {
        if (isFolded)
            return [this];

        return Enumerable.Range(First, Count).Select(copy => new CopyRun(copy, Count: 1));
    }
}
