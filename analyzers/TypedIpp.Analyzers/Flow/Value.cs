using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Flow;

/// <summary>What is known of an expression's value. A tracked object is identified by the operation that made it, or first met it.</summary>
internal abstract class Value
{
    public static Value Null { get; } = new NullValue();

    public static Value Anything { get; } = new Unknown(false, []);

    public static Value Something { get; } = new Unknown(true, []);

    public virtual bool IsNotNull => true;

    /// <summary>The tracked objects that the value may refer to.</summary>
    public virtual IOperation[] Objects => [];

    /// <summary>What holds on both of two paths. Returns <paramref name="left"/> itself if that still does.</summary>
    public static Value Join(Value left, Value right)
    {
        switch (left, right)
        {
            case var _ when left == right:
            case (Known one, Known other) when one.Content == other.Content:
            case (Reference first, Reference second) when first.Id == second.Id:
            case (Located, Located):
                return left;
            case (Items one, Items other) when one.All.Length == other.All.Length:
                var joined = one.All.Zip(other.All, Join).ToImmutableArray();
                return joined.SequenceEqual(one.All) ? left : new Items(joined);
        }

        var objects = left.Objects.Including(right.Objects);
        var isNotNull = left.IsNotNull && right.IsNotNull;
        return left is Unknown && left.IsNotNull == isNotNull && left.Objects == objects
            ? left
            : new Unknown(isNotNull, objects);
    }

    public static Value OfNullness(bool isNotNull) => isNotNull ? Something : Anything;

    private sealed class NullValue : Value
    {
        public override bool IsNotNull => false;
    }
}

/// <summary>A value of which little is known.</summary>
internal sealed class Unknown(bool isNotNull, IOperation[] candidates) : Value
{
    public override bool IsNotNull => isNotNull;

    public override IOperation[] Objects => candidates;
}

/// <summary>A constant, or a range or string of which a part is known. A string has no syntax until it is written.</summary>
internal sealed class Known(KnownValue datum, SyntaxNode syntax) : Value
{
    public KnownValue Content => datum;

    public SyntaxNode Syntax => syntax;

    public Known With(KnownValue changed) => new(changed, syntax);
}

/// <summary>One tracked view, request or mutable list; or the untyped store of that view.</summary>
internal sealed class Reference(IOperation id) : Value
{
    public IOperation Id { get; } = id;

    public override IOperation[] Objects { get; } = [id];
}

/// <summary>A list that can no longer change.</summary>
internal sealed class Items(ImmutableArray<Value> all) : Value
{
    public ImmutableArray<Value> All => all;

    public override IOperation[] Objects => field ??= [.. all.SelectMany(item => item.Objects).Distinct()];
}

/// <summary>An <c>IppAttribute</c>.</summary>
internal sealed class NamedValues(string name, Value values) : Value
{
    public string Name => name;

    public Value Values => values;
}

/// <summary>The target of an assignment, which the compiler has set aside while it evaluates a branching right side.</summary>
internal sealed class Located(Target target) : Value
{
    public Target Target => target;

    public override IOperation[] Objects => target.Owner?.Objects ?? [];
}

/// <summary>Something that can be read and assigned.</summary>
/// <param name="Operation">The expression.</param>
/// <param name="Owner">The object or list that it is part of.</param>
/// <param name="Key">A variable, an attribute's <c>Field</c>, the name in an untyped store, or an index. Null if not known.</param>
internal sealed record Target(IOperation Operation, Value? Owner, object? Key);
