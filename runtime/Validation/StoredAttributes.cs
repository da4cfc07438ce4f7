using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Validation;

/// <summary>Shows a real attribute store to the evaluator.</summary>
/// <param name="store">A group's attributes, or a collection's members.</param>
/// <param name="owner">
/// For a collection, the attribute of the group that holds it, however deeply. It is the origin of every member.
/// </param>
internal sealed class StoredAttributes(IppAttributeCollection store, IppAttribute? owner = null) : KnownAttributes
{
    private KnownAttribute[]? _all;
    private Dictionary<string, KnownAttribute>? _byName;

    public override IReadOnlyList<KnownAttribute> All => _all ??= store.Select(ToKnownAttribute).ToArray();

    public override bool IsComplete => true;

    public override bool IsInWireOrder => true;

    public override object? Origin => owner;

    public IppAttributeCollection Store => store;

    public override KnownAttribute? Find(string name)
    {
        _byName ??= IndexByName();
        _byName.TryGetValue(name, out var attribute);
        return attribute;
    }

    public override bool IsSecret(string name) => SecretNames.Contains(name);

    public override bool Equals(object? obj) => obj is StoredAttributes other && other.Store == store;

    public override int GetHashCode() => store.GetHashCode();

    private static KnownValue[] ToKnownValues(IppValue[] stored, IppAttribute origin) =>
        Array.ConvertAll(stored, value => ToKnownValue(value, origin));

    private static KnownValue ToKnownValue(IppValue value, IppAttribute origin)
    {
        if (value.AsCollection() is { } members)
            return new KnownValue(Kind.Collection) { Members = new StoredAttributes(members, origin) };

        return StoredValues.Describe(value);
    }

    private KnownAttribute ToKnownAttribute(IppAttribute attribute, int index)
    {
        var origin = owner ?? attribute;
        var stored = attribute.ValueArray;
        var values = new DeferredValues(stored.Length, () => ToKnownValues(stored, origin));
        return new KnownAttribute(attribute.Name, values, index, origin);
    }

    private Dictionary<string, KnownAttribute> IndexByName()
    {
        // Going backwards leaves a repeated name with its first attribute.
        var attributes = All;
        var byName = new Dictionary<string, KnownAttribute>(attributes.Count, StringComparer.Ordinal);
        for (var i = attributes.Count - 1; i >= 0; i--)
            byName[attributes[i].Name] = attributes[i];

        return byName;
    }
}
