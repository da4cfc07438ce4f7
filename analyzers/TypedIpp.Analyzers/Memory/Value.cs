using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Collections;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// What the analysis knows of an expression's value: that it is null, or a constant, or one certain object, or only
/// that it is not null. Each kind of knowledge is a subclass.
/// </summary>
internal abstract class Value
{
    /// <summary>Certainly null.</summary>
    public static Value Null { get; } = new NullValue();

    /// <summary>Any value, or null.</summary>
    public static Value Unknown { get; } = new UnknownValue(isNotNull: false, []);

    /// <summary>Any value but null.</summary>
    public static Value UnknownNotNull { get; } = new UnknownValue(isNotNull: true, []);

    /// <summary>Whether the value is certainly not null.</summary>
    public virtual bool IsNotNull => true;

    /// <summary>The ids of the tracked objects that the value may refer to.</summary>
    public virtual IOperation[] Objects => [];

    /// <summary>
    /// What is true of a value whichever of two paths was taken: 1 and 1 give 1, but 1 and 2 give only "not null".
    /// Returns <paramref name="left"/> itself if that is still true.
    /// </summary>
    public static Value Join(Value left, Value right)
    {
        if (AreSame(left, right))
            return left;

        if (left is FixedList leftList && right is FixedList rightList)
        {
            if (leftList.Items.Length == rightList.Items.Length)
                return JoinItems(leftList, rightList);
        }

        var objects = left.Objects.Including(right.Objects);
        var isNotNull = left.IsNotNull && right.IsNotNull;
        if (left is UnknownValue && left.IsNotNull == isNotNull && left.Objects == objects)
            return left;
        return new UnknownValue(isNotNull, objects);
    }

    private static bool AreSame(Value left, Value right)
    {
        if (left == right)
            return true;

        return (left, right) switch
        {
            (ConstantValue one, ConstantValue other) => one.Content == other.Content,
            (ObjectReference one, ObjectReference other) => one.Id == other.Id,
            (CapturedTarget, CapturedTarget) => true,
            _ => false,
        };
    }

    private static FixedList JoinItems(FixedList left, FixedList right)
    {
        var joined = left.Items.Zip(right.Items, Join).ToImmutableArray();
        if (joined.SequenceEqual(left.Items))
            return left;
        return new FixedList(joined);
    }

    private sealed class NullValue : Value
    {
        public override bool IsNotNull => false;
    }
}
