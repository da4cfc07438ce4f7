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
    // Each is made when it is first needed. A check against a printer looks at few of its attributes.
    private readonly KnownAttribute[] _known = new KnownAttribute[store.Count];
    private bool _hasAll;

    public override IReadOnlyList<KnownAttribute> All
    {
        get
        {
            for (var i = 0; !_hasAll && i < _known.Length; i++)
                KnownAt(i);

            _hasAll = true;
            return _known;
        }
    }

    public override bool IsComplete => true;

    public override bool IsInWireOrder => true;

    public override object? Origin => owner;

    public IppAttributeCollection Store => store;

    public override KnownAttribute? Find(string name)
    {
        var index = store.IndexOf(name);
        return index == AttributeTable.NotFound ? null : KnownAt(index);
    }

    public override bool IsSecret(string name) => SecretNames.Contains(name);

    public override bool Equals(object? obj) => obj is StoredAttributes other && other.Store == store;

    public override int GetHashCode() => store.GetHashCode();

    private static KnownValue ToKnownValue(IppValue value, IppAttribute origin)
    {
        if (value.AsCollection() is { } members)
            return new KnownValue(Kind.Collection) { Members = new StoredAttributes(members, origin) };

        return StoredValues.Describe(value);
    }

    private KnownAttribute ToKnownAttribute(IppAttribute attribute, int index)
    {
        var origin = owner ?? attribute;
        var values = Array.ConvertAll(attribute.ValueArray, value => ToKnownValue(value, origin));
        return new KnownAttribute(attribute.Name, values, index, origin);
    }

    private KnownAttribute KnownAt(int index) => _known[index] ??= ToKnownAttribute(store[index], index);
}
