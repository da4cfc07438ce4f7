using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Memory;

/// <summary>A list that can no longer change, and whose length is known: <c>[1, 2, count]</c>.</summary>
internal sealed class FixedList(ImmutableArray<Value> items) : Value
{
    public ImmutableArray<Value> Items => items;

    public override IOperation[] Objects => field ??= [.. items.SelectMany(item => item.Objects).Distinct()];

    public bool HasIndex(int index) => index >= 0 && index < items.Length;
}
