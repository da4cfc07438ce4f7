namespace TypedIpp.Analyzers.Memory;

/// <summary>An <c>IppAttribute</c> whose name is known.</summary>
internal sealed class UntypedAttribute(string name, Value values) : Value
{
    public string Name { get; } = name;

    public Value Values { get; } = values;
}
