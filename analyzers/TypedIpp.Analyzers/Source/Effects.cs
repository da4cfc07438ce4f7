namespace TypedIpp.Analyzers.Source;

/// <summary>
/// What some code may do: write attributes of tickets that it does not make itself, or refuse its arguments.
/// </summary>
internal sealed class Effects
{
    public HashSet<string> Attributes { get; } = [];

    /// <summary>Whether it uses an untyped store, or hands a ticket to code of which nothing is known.</summary>
    public bool MayWriteAny { get; set; }

    /// <summary>Whether it throws, or calls a guard.</summary>
    public bool MayRefuse { get; set; }

    public bool WritesNothing => !MayWriteAny && Attributes.Count == 0;

    public void Add(Effects other)
    {
        Attributes.UnionWith(other.Attributes);
        MayWriteAny |= other.MayWriteAny;
        MayRefuse |= other.MayRefuse;
    }
}
