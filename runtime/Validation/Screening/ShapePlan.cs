using System.Runtime.CompilerServices;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation.Screening;

/// <summary>What the screen needs of a shape. Each part is worked out once, when it is first used.</summary>
internal sealed class ShapePlan
{
    private static readonly ConditionalWeakTable<Shape, ShapePlan> Plans = new();

    // Chains of plans, by the fingerprint of their name. A plan that is lost in a race is made again.
    private readonly AttributePlan?[] _attributes = new AttributePlan?[byte.MaxValue + 1];
    private HashSet<string>? _memberNames;

    private ShapePlan(Shape shape)
    {
        Shape = shape;
        Index = shape.RuleIndex;
        Rules = [.. shape.Rules];
        Parts = shape.Kind == ShapeKind.Message ? [.. shape.Fields] : [];
    }

    public Shape Shape { get; }

    public RuleIndex Index { get; }

    public Rule[] Rules { get; }

    /// <summary>A message's groups and data, in their order.</summary>
    public Field[] Parts { get; }

    public static ShapePlan Of(Shape shape) => Plans.GetValue(shape, static key => new ShapePlan(key));

    /// <summary>Returns null for an attribute that is not registered here.</summary>
    public AttributePlan? Find(string name, byte fingerprint)
    {
        var first = _attributes[fingerprint];
        for (var plan = first; plan is not null; plan = plan.Next)
        {
            if (plan.Name == name)
                return plan;
        }

        if (Shape.Find(name) is not { } field)
            return null;

        var added = new AttributePlan(name, field, Index, first);
        Volatile.Write(ref _attributes[fingerprint], added);
        return added;
    }

    /// <summary>Whether one of the shape's collections has a member of this name.</summary>
    public bool HasMember(string name)
    {
        _memberNames ??= CollectMemberNames();
        return _memberNames.Contains(name);
    }

    private HashSet<string> CollectMemberNames()
    {
        var members = Shape.Fields.SelectMany(field => field.Members?.Fields ?? []);
        return new HashSet<string>(members.Select(member => member.Name), StringComparer.Ordinal);
    }
}
