using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>A description that is being put together. What was chosen outright is safe from what is derived.</summary>
internal sealed class Draft(Shape shape, IppAttributeCollection attributes)
{
    private readonly HashSet<string> _chosen = new(StringComparer.Ordinal);
    private readonly HashSet<string> _removed = new(StringComparer.Ordinal);

    public Shape Shape => shape;

    public IppAttributeCollection Attributes => attributes;

    /// <summary>The attributes as they are now, for rules to judge.</summary>
    public Container Snapshot() => new(new StoredAttributes(attributes.Copy()), shape, Side.Description);

    public bool IsChosen(string name) => _chosen.Contains(name);

    public bool WasRemoved(string name) => _removed.Contains(name);

    /// <summary>An attribute's values, without those that are out-of-band.</summary>
    public IppValue[] Values(string name) =>
        Array.FindAll(attributes[name]?.ValueArray ?? [], value => value.OutOfBand is null);

    public IppValue[] ChosenValues(string name) => IsChosen(name) ? Values(name) : [];

    public string[] Strings(string name) => [.. Values(name).Select(value => value.AsString()).OfType<string>()];

    /// <summary>Sets an attribute for good. Without values, it is removed for good.</summary>
    public void Choose(string name, IppValue[] values)
    {
        Put(name, values);
        _chosen.Add(name);
    }

    /// <summary>Sets an attribute unless it was chosen, and says whether it did. No values remove it.</summary>
    public bool Derive(string name, IEnumerable<IppValue> values)
    {
        if (IsChosen(name))
            return false;

        Put(name, [.. values]);
        return true;
    }

    /// <summary>Adds a value to an attribute that is there, unless that was chosen.</summary>
    public void Extend(string name, IppValue value)
    {
        if (attributes.Contains(name))
            Derive(name, Values(name).Append(value).Distinct());
    }

    private void Put(string name, IppValue[] values)
    {
        if (values.Length > 0)
            attributes.Set(name, values);
        else if (attributes.Remove(name))
            _removed.Add(name);
    }
}
