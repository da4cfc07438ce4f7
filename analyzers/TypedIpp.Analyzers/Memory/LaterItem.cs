namespace TypedIpp.Analyzers.Memory;

/// <summary>In a loop, one item that stands for itself and for any number after it.</summary>
internal sealed class LaterItem(Value example) : Value
{
    public Value Example { get; } = example;
}
