namespace TypedIpp.Analyzers.Source;

/// <summary>Which attributes some code may write, on tickets that it does not make itself.</summary>
internal sealed class TicketChanges
{
    public HashSet<string> Attributes { get; } = [];

    /// <summary>Whether it uses an untyped store, or hands a ticket to code of which nothing is known.</summary>
    public bool MayBeAny { get; set; }

    public bool IsEmpty => !MayBeAny && Attributes.Count == 0;

    public void Add(TicketChanges other)
    {
        Attributes.UnionWith(other.Attributes);
        MayBeAny |= other.MayBeAny;
    }
}
