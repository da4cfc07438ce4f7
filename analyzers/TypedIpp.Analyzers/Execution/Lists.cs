using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Evaluates the code that makes arrays and lists, or adds to them. A byte array is not tracked as a list: it is one
/// octet string, of which only the length matters.
/// </summary>
internal sealed class Lists(Heap heap, ObjectWriter objects, TargetReader reader, Func<IOperation?, Value> evaluate)
{
    private const int LongestTrackedList = 256;

    /// <summary>The result of <c>Array.Empty</c>.</summary>
    public static Value EmptyArray(IOperation call)
    {
        if (call.Type.IsByteArray())
            return OctetString(length: 0, call);
        return new FixedList([]);
    }

    public Value CreateArray(IArrayCreationOperation array)
    {
        var sizes = array.DimensionSizes.Select(evaluate).ToArray();
        var elements = array.Initializer?.ElementValues.Select(evaluate).ToImmutableArray();

        int? length = null;
        if (sizes is [ConstantValue size])
            length = size.Content.Lower;

        if (array.Type.IsByteArray())
            return OctetString(length, array);
        if (elements is { } items)
            return Track(array, new FixedList(items));
        return Track(array, UnknownElements(length));
    }

    /// <summary>Evaluates a collection expression, such as <c>[first, .. rest]</c>.</summary>
    public Value CreateCollection(ICollectionExpressionOperation collection)
    {
        var content = EvaluateElements(collection);
        var type = collection.Type;
        if (type.IsByteArray())
        {
            var length = (content as FixedList)?.Items.Length;
            return OctetString(length, collection);
        }

        if (type is IArrayTypeSymbol || type.IsList())
            return Track(collection, content);
        if (IsReadOnlyInterface(type))
            return content;

        heap.Share(content);
        return Value.UnknownNotNull;
    }

    /// <summary>Starts to track a new mutable list.</summary>
    public ObjectReference Track(IOperation id, Value content)
    {
        var list = heap.Track(id, TrackedObject.EmptyList());
        objects.SetListContent(list, content, added: content);
        return list;
    }

    /// <summary>Adds an item to a tracked list.</summary>
    public void Add(ObjectReference list, Value item)
    {
        var content = heap.State.GetObject(list.Id).ListContent;
        if (content is FixedList known && known.Items.Length < LongestTrackedList)
            content = new FixedList(known.Items.Add(item));
        else
            content = new UnknownValue(isNotNull: true, content.Objects.Including(item.Objects));

        objects.SetListContent(list, content, added: item);
    }

    private static Value OctetString(int? length, IOperation operation)
    {
        if (length is null)
            return Value.UnknownNotNull;

        var content = new KnownValue(Kind.OctetString) { Octets = length };
        return new ConstantValue(content, operation.Syntax);
    }

    private static Value UnknownElements(int? length)
    {
        if (length is null or < 0 or > LongestTrackedList)
            return Value.UnknownNotNull;
        return new FixedList([.. Enumerable.Repeat(Value.Unknown, length.Value)]);
    }

    private static bool IsReadOnlyInterface(ITypeSymbol? type)
    {
        var special = type?.OriginalDefinition.SpecialType;
        return special == SpecialType.System_Collections_Generic_IReadOnlyList_T
            || special == SpecialType.System_Collections_Generic_IEnumerable_T;
    }

    private Value EvaluateElements(ICollectionExpressionOperation collection)
    {
        var items = ImmutableArray.CreateBuilder<Value>();
        var isLengthKnown = true;
        foreach (var element in collection.Elements)
        {
            if (element is not ISpreadOperation spread)
            {
                items.Add(evaluate(element));
                continue;
            }

            var operand = evaluate(spread.Operand);
            var spreadContent = reader.Snapshot(operand);
            if (spreadContent is FixedList list)
            {
                items.AddRange(list.Items);
            }
            else
            {
                items.Add(spreadContent);
                isLengthKnown = false;
            }
        }

        if (isLengthKnown)
            return new FixedList(items.ToImmutable());
        return new UnknownValue(isNotNull: true, [.. items.SelectMany(item => item.Objects)]);
    }
}
