using TypedIpp.Core.Protocol;

namespace TypedIpp.Tables.Resolving;

/// <summary>The values of one generated keyword struct or enum, which several attributes may share.</summary>
internal sealed class ValueFamily(ValueList owner, Kind kind) : TypeDraft
{
    /// <summary>The list of the attribute that the type is named after.</summary>
    public ValueList Owner => owner;

    public Kind Kind => kind;

    /// <summary>Whether the enums are bits, to be combined.</summary>
    public bool IsFlags { get; set; }

    public OrderedMap<ValueDefinition> Values { get; } = new();

    /// <summary>The C# name of each value that "Kept names" list, by its IPP name.</summary>
    public Dictionary<string, string> KeptIdentifiers { get; } = new(StringComparer.Ordinal);

    /// <summary>Adds the values whose names the family does not have yet.</summary>
    public void Add(IEnumerable<ValueDefinition> values)
    {
        foreach (var value in values)
            Values.AddIfNew(value.Name, value);
    }
}
