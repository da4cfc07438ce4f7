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
    // The store as it was when it was first looked at, since a ticket that is being fitted changes meanwhile.
    private AttributeTable _table;

    // Each is made when it is first needed. A check against a printer looks at few of its attributes.
    private KnownAttribute[]? _known;
    private bool _knowsAll;

    public override IReadOnlyList<KnownAttribute> All
    {
        get
        {
            var known = _known ?? TakeFirstLook();
            if (_knowsAll)
                return known;

            for (var i = 0; i < known.Length; i++)
                known[i] ??= ToKnownAttribute(i);

            _knowsAll = true;
            return known;
        }
    }

    public override bool IsComplete => true;

    public override bool IsInWireOrder => true;

    public override object? Origin => owner;

    public IppAttributeCollection Store => store;

    public override KnownAttribute? Find(string name)
    {
        var known = _known ?? TakeFirstLook();
        var index = _table.IndexOf(name);
        if (index == AttributeTable.NotFound)
            return null;

        return known[index] ??= ToKnownAttribute(index);
    }

    public override bool IsSecret(string name) => SecretNames.Contains(name);

    public override bool Equals(object? obj) => obj is StoredAttributes other && other.Store == store;

    public override int GetHashCode() => store.GetHashCode();

    private static IReadOnlyList<KnownValue> ToKnownValues(IppValue[] stored, IppAttribute origin)
    {
        if (stored.Length >= LongSet.Shortest)
            return new LongSet(stored, value => ToKnownValue(value, origin));

        return Array.ConvertAll(stored, value => ToKnownValue(value, origin));
    }

    private static KnownValue ToKnownValue(IppValue value, IppAttribute origin)
    {
        if (value.AsCollection() is { } members)
            return new KnownValue(Kind.Collection) { Members = new StoredAttributes(members, origin) };

        return StoredValues.Describe(value);
    }

    private KnownAttribute ToKnownAttribute(int index)
    {
        var attribute = _table.AttributeAt(index);
        var origin = owner ?? attribute;
        var stored = attribute.ValueArray;
        var values = new DeferredValues(stored.Length, () => ToKnownValues(stored, origin));
        return new KnownAttribute(attribute.Name, values, index, origin);
    }

    private KnownAttribute[] TakeFirstLook()
    {
        _table = store.Lend();
        _known = new KnownAttribute[_table.Count];
        return _known;
    }
}
