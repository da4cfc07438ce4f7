using TypedIpp.Core.Schema;

namespace TypedIpp.Core.Evaluation;

/// <summary>An attribute that a term's path leads to.</summary>
internal sealed record LocatedAttribute(Container Container, KnownAttribute Attribute)
{
    /// <summary>The value that met the term's test.</summary>
    public KnownValue? Value { get; init; }

    public Field? Field { get; } = Container.Shape?.Find(Attribute.Name);

    public string Path => Container.PathTo(Attribute.Name);

    public string Name => Matcher.Describe(Attribute.Name);

    public string Description => Value is null ? Name : $"{Name} = {Value.Show(Field)}";
}
