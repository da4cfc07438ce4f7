using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>The effects of constructors and methods: ours are known, .NET's only keep what they are given, and the user's may do anything.</summary>
internal sealed class Calls(
    Heap heap,
    ModelIndex index,
    Targets targets,
    Constants constants,
    Func<IOperation?, Value> evaluate
)
{
    private const int LongestTrackedList = 256;

    public Value Create(IObjectCreationOperation creation)
    {
        var arguments = Arguments(creation.Arguments);
        if (index.ShapeOf(creation.Type) is { } shape)
        {
            Array.ForEach(arguments, heap.Share);
            return heap.Create(
                creation,
                arguments.Length == 0
                    ? new Tracked(shape, IsOpen: false)
                    : new Tracked(shape, IsOpen: true) { IsForeign = true, IsSecondView = true }
            );
        }

        if (IsList(creation.Type) && arguments is [] or [Known])
            return NewList(creation, new Items([]));
        if (
            index.IsRuntimeType(creation.Type, "IppAttribute")
            && arguments is [Known { Content.Text: { } name }, var values]
        )
        {
            return new NamedValues(name, targets.Freeze(values));
        }

        if (creation.Constructor is not { } constructor)
            return Value.Anything;
        return constants.Apply(constructor, null, arguments, creation)
            ?? Enter(constructor, arguments, creation.Arguments, Value.Something);
    }

    public Value Invoke(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var receiver = call.Instance is null ? null : evaluate(call.Instance);
        var arguments = Arguments(call.Arguments);
        if (constants.Apply(method, receiver, arguments, call) is { } constant)
            return constant;
        if (method is { Name: nameof(Array.Empty), ContainingType.SpecialType: SpecialType.System_Array })
            return IsBytes(call.Type) ? Octets(0, call) : new Items([]);
        if (method.Name == "Contains" && receiver is not null && targets.IsStore(call.Instance!.Type))
        {
            return
                arguments is [Known { Content.Text: { } name }] && targets.ReadUntyped(receiver, name) is { } attribute
                ? Conditions.Not(Conditions.IsNull(attribute, call))
                : Value.Something;
        }

        var isHandled =
            receiver is not null
            && (
                targets.IsStore(call.Instance!.Type)
                    ? InvokeOnStore(call, receiver, arguments)
                    : InvokeOnList(method, receiver, arguments)
            );
        return isHandled
            ? State.Initially(method)
            : Enter(
                method,
                receiver is null ? arguments : [receiver, .. arguments],
                call.Arguments,
                State.Initially(method)
            );
    }

    public Value CreateArray(IArrayCreationOperation array)
    {
        var size = array.DimensionSizes.Select(evaluate).ToArray() is [Known { Content.Lower: { } length }]
            ? length
            : (int?)null;
        var elements = array.Initializer?.ElementValues.Select(evaluate).ToImmutableArray();
        if (IsBytes(array.Type))
            return size is null ? Value.Something : Octets(size.Value, array);
        return NewList(
            array,
            elements is { } given ? new Items(given)
                : size is >= 0 and <= LongestTrackedList ? new Items([.. Enumerable.Repeat(Value.Anything, size.Value)])
                : Value.Something
        );
    }

    public Value CreateCollection(ICollectionExpressionOperation collection)
    {
        var elements = ImmutableArray.CreateBuilder<Value>();
        var isCounted = true;
        foreach (var element in collection.Elements)
        {
            var value = element is ISpreadOperation spread
                ? targets.Freeze(evaluate(spread.Operand))
                : new Items([evaluate(element)]);
            elements.AddRange(value is Items items ? items.All : [value]);
            isCounted &= value is Items;
        }

        Value content = isCounted
            ? new Items(elements.ToImmutable())
            : new Unknown(true, [.. elements.SelectMany(element => element.Objects)]);
        if (IsBytes(collection.Type))
            return isCounted ? Octets(elements.Count, collection) : Value.Something;
        if (collection.Type is IArrayTypeSymbol || IsList(collection.Type))
            return NewList(collection, content);
        if (
            collection.Type?.OriginalDefinition.SpecialType
            is SpecialType.System_Collections_Generic_IReadOnlyList_T
                or SpecialType.System_Collections_Generic_IEnumerable_T
        )
        {
            return content;
        }

        heap.Share(content);
        return Value.Something;
    }

    private static bool IsBytes(ITypeSymbol? type) =>
        type is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Byte };

    private static bool IsList(ITypeSymbol? type) => type is { MetadataName: "List`1" } && Constants.IsFramework(type);

    private static Known Octets(int count, IOperation operation) =>
        new(new KnownValue(Kind.OctetString) { Octets = count }, operation.Syntax);

    private Reference NewList(IOperation id, Value content)
    {
        var list = heap.Create(id, new Tracked(null, IsOpen: false));
        heap.Fill(list, content, content);
        return list;
    }

    /// <summary>Evaluates arguments in source order, and returns them in the order of the parameters.</summary>
    private Value[] Arguments(ImmutableArray<IArgumentOperation> arguments)
    {
        if (arguments.IsEmpty)
            return [];

        var (values, ordinals) = (new Value[arguments.Length], new int[arguments.Length]);
        for (var i = 0; i < values.Length; i++)
            (values[i], ordinals[i]) = (evaluate(arguments[i].Value), arguments[i].Parameter?.Ordinal ?? i);
        Array.Sort(ordinals, values);
        return values;
    }

    private Value Enter(
        IMethodSymbol method,
        Value[] values,
        ImmutableArray<IArgumentOperation> arguments,
        Value result
    )
    {
        if (index.IsOurs(method))
        {
            EnterOurs(method, values);
        }
        else if (
            Constants.IsFramework(method)
            && method.MethodKind != MethodKind.DelegateInvoke
            && !arguments.Any(argument => argument.Value.Type?.TypeKind == TypeKind.Delegate)
        )
        {
            Array.ForEach(method.Name is nameof(ToString) or nameof(GC.KeepAlive) ? [] : values, heap.Share);
        }
        else
        {
            heap.Call(values);
        }

        foreach (var argument in arguments.Where(argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out))
            targets.Spoil(argument.Value, argument.Syntax);
        return result;
    }

    private void EnterOurs(IMethodSymbol method, Value[] values)
    {
        if (method.Name is not ("Validate" or "ToMessage" or "SendAsync" or "For"))
        {
            Array.ForEach(method.Name == nameof(ToString) ? [] : values, heap.Share);
            return;
        }

        // Options may say that the attributes are partial. A printer that a ticket is checked against need not be whole either.
        var mayBePartial = method.Parameters.Any(parameter =>
            index.IsRuntimeType(parameter.Type, "IppValidationOptions")
        );
        var objects = values.Where(value => heap.Find(value) is not { Shape: null }).ToArray();
        for (var i = 0; i < objects.Length; i++)
        {
            var isPartial = mayBePartial || (i > 0 && heap.Find(objects[i])?.Shape?.Shape.Side == Side.Description);
            heap.Finish(
                objects[i],
                isPartial ? Occasion.CheckedInPart
                    : method.Name == "SendAsync" ? Occasion.Sent
                    : Occasion.Checked
            );
        }
    }

    private bool InvokeOnStore(IInvocationOperation call, Value store, Value[] arguments)
    {
        var name = (arguments.FirstOrDefault() as Known)?.Content.Text;
        switch (call.TargetMethod.Name, arguments)
        {
            case ("Set" or "Add", [_, var values]):
                targets.WriteUntyped(store, name, values, call.Syntax);
                return true;
            case ("Add", [var attribute]):
                targets.WriteUntyped(
                    store,
                    (attribute as NamedValues)?.Name,
                    (attribute as NamedValues)?.Values ?? attribute,
                    call.Syntax
                );
                return true;
            case ("Remove", _):
                targets.WriteUntyped(store, name, Value.Null, call.Syntax);
                return true;
            case ("Clear", _):
                heap.Clear(store);
                return true;
            default:
                return false;
        }
    }

    private bool InvokeOnList(IMethodSymbol method, Value receiver, Value[] arguments)
    {
        if (
            receiver is not Reference list
            || heap.Find(list) is not { Shape: null } tracked
            || method.Name != nameof(List<int>.Add)
            || arguments is not [var item]
        )
        {
            return false;
        }

        Value content = tracked.Content is Items { All.Length: < LongestTrackedList } items
            ? new Items(items.All.Add(item))
            : new Unknown(true, tracked.Content.Objects.Including(item.Objects));
        heap.Fill(list, content, item);
        return true;
    }
}
