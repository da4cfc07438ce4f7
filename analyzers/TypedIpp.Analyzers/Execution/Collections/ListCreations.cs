using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates the expressions that make arrays, lists and dictionaries.</summary>
internal sealed class ListCreations(Interpreter run)
{
    public Value Construct(IObjectCreationOperation creation)
    {
        var content = Sequence.Empty;
        foreach (var argument in creation.Arguments)
        {
            // The other parameters are a capacity and a comparer.
            var value = run.Evaluate(argument.Value);
            if (argument.Parameter?.Name is "collection" or "dictionary")
                content = run.Lists.ItemsOf(value);
        }

        return run.Lists.Track(creation.Type, content);
    }

    public Value Create(IArrayCreationOperation array)
    {
        var sizes = array.DimensionSizes.Select(run.Evaluate).ToArray();
        var length = sizes is [Constant size] ? size.Number : null;
        var items = array.Initializer?.ElementValues.Select(run.Evaluate).ToArray();
        if (array.Type.IsByteArray())
            return Lists.Octets(length, array);
        if (items is null && length is (>= 0 and <= Lists.LongestList))
            items = [.. Enumerable.Range(0, length.Value).Select(_ => run.Unknowns.Forgotten(array.Type.ItemType()))];
        return run.Lists.Track(array.Type, items is null ? Sequence.Unknown : Sequence.Of(items));
    }

    /// <summary>Evaluates a collection expression, such as <c>[first, .. rest]</c>.</summary>
    public Value Create(ICollectionExpressionOperation collection)
    {
        var items = new List<Case<Value>>();
        foreach (var element in collection.Elements)
        {
            if (element is ISpreadOperation spread)
                items.AddRange(run.Lists.ItemsOf(run.Evaluate(spread.Operand)).Items);
            else
                items.AddRange(run.Evaluate(element).Cases);
        }

        var content = new Sequence([.. items]);
        var type = collection.Type;
        if (type.IsByteArray())
        {
            var hasSpread = collection.Elements.Any(element => element is ISpreadOperation);
            return Lists.Octets(hasSpread ? null : collection.Elements.Length, collection);
        }

        if (KeepsItems(type))
            return run.Lists.Track(type, content);

        run.UnseenCode.Share(content);
        return run.Unknowns.NotNull(type, content);
    }

    /// <summary>A set drops repeated items, and a user's own collection may do anything.</summary>
    private static bool KeepsItems(ITypeSymbol? type)
    {
        if (type is null || type.Name.Contains("Set"))
            return false;

        if (type.Name is "Span" or "ReadOnlySpan")
            return true;

        var isImmutable = type.Name.StartsWith("Immutable", StringComparison.Ordinal);
        return type is IArrayTypeSymbol || type.IsList() || isImmutable || type.TypeKind == TypeKind.Interface;
    }
}
