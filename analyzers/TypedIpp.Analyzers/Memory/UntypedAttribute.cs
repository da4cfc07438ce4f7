namespace TypedIpp.Analyzers.Memory;

/// <summary>An <c>IppAttribute</c> whose name is known: <c>new IppAttribute("copies", 2)</c>.</summary>
internal sealed class UntypedAttribute(string name, Value values) : Value
{
    public string Name => name;

    public Value Values => values;
}
