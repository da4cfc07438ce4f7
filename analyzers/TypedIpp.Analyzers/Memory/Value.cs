using TypedIpp.Analyzers.Logic;

namespace TypedIpp.Analyzers.Memory;

/// <summary>What the analyzer knows of an expression's value.</summary>
internal abstract class Value
{
    public static readonly Value Null = new Marker();

    /// <summary>Stands where there is no value: for an unassigned variable, or for code that does not return.</summary>
    public static readonly Value None = new Marker();

    /// <summary>The alternatives of a <see cref="Choice"/>. Any other value is its own only alternative.</summary>
    public virtual Case<Value>[] Cases => [new(Condition.Always, this)];

    /// <summary>When the value is null, as far as that has come up.</summary>
    public virtual Condition WhenNull => Condition.Of(this == Null);

    /// <summary>The value without the alternatives that a condition rules out.</summary>
    public virtual Value Under(Condition condition) => this;

    private sealed class Marker : Value;
}
