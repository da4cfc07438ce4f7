using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>An attribute together with the container that holds it.</summary>
internal sealed record LocatedAttribute(Container Container, KnownAttribute Attribute)
{
    /// <summary>The value in question, such as the one that met a term.</summary>
    public KnownValue? Value { get; init; }

    /// <summary>The attribute's descriptor, or null if it is not registered in this container.</summary>
    public Field? Field { get; } = Container.Shape?.Find(Attribute.Name);

    /// <summary>The way from the root to the attribute, such as <c>overrides[0].media</c>.</summary>
    public string Path => Container.PathTo(Attribute.Name);

    /// <summary>The name as a message shows it, in quotation marks.</summary>
    public string Name => Phrases.Attribute(Attribute.Name);

    /// <summary>The name as a remedy shows it, which for the author of the code is the property's.</summary>
    public Advice Member => new(Field?.Property ?? Name, Name);

    public bool IsSecret => Container.IsSecret(Attribute.Name);

    /// <summary>The name as a message shows it, with <see cref="Value"/> if there is one.</summary>
    public string Description
    {
        get
        {
            if (Value is null)
                return Name;

            return DescribeWith(Value);
        }
    }

    /// <summary>Gives <c>"sides" = "one-sided"</c>.</summary>
    public string DescribeWith(KnownValue value) => $"{Name} = {Show(value)}";

    /// <summary>One of the attribute's values as a message shows it, which for a secret is not at all.</summary>
    public string Show(KnownValue value) => IsSecret ? Masking.Mask : value.Show(Field);

    /// <summary>The containers of the attribute's collection values.</summary>
    public Container[] Children() => Container.Children(Attribute);
}
