using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Collections;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Evaluates calls of methods and constructors. It follows exactly the methods that change an untyped store or add to
/// a list, and leaves the others to <see cref="CallEffects"/>.
/// </summary>
internal sealed class Calls(
    Heap heap,
    ObjectWriter objects,
    TargetReader reader,
    TargetWriter writer,
    CallEffects effects,
    Lists lists,
    ModelIndex index,
    Func<IOperation?, Value> evaluate
)
{
    public Value Construct(IObjectCreationOperation creation)
    {
        var arguments = EvaluateArguments(creation.Arguments);
        if (index.ShapeOf(creation.Type) is { } shape)
            return ConstructViewOrRequest(creation, shape, arguments);

        // A constant argument is the list's capacity.
        if (creation.Type.IsList() && arguments is [] or [ConstantValue])
            return lists.Track(creation, new FixedList([]));

        var isAttribute = index.IsRuntimeType(creation.Type, RuntimeNames.Attribute);
        if (isAttribute && arguments is [var first, var values] && TextOf(first) is { } name)
            return new UntypedAttribute(name, reader.Snapshot(values));

        if (creation.Constructor is not { } constructor)
            return Value.Unknown;
        if (PureCalls.Evaluate(creation, constructor, receiver: null, arguments, index) is { } result)
            return result;

        ApplyEffects(constructor, arguments, creation.Arguments);
        return Value.UnknownNotNull;
    }

    public Value Invoke(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        Value? receiver = null;
        if (call.Instance is not null)
            receiver = evaluate(call.Instance);

        var arguments = EvaluateArguments(call.Arguments);
        if (PureCalls.Evaluate(call, method, receiver, arguments, index) is { } result)
            return result;
        if (IsArrayEmpty(method))
            return Lists.EmptyArray(call);

        if (receiver is null)
            ApplyEffects(method, arguments, call.Arguments);
        else if (!index.IsStore(call.Instance?.Type))
            InvokeOnOther(call, receiver, arguments);
        else if (method.Name == "Contains")
            return StoreContains(call, receiver, arguments);
        else
            InvokeOnStore(call, receiver, arguments);

        return UnknownValue.DeclaredBy(method);
    }

    private static string? TextOf(Value? value) => (value as ConstantValue)?.Content.Text;

    private static bool IsArrayEmpty(IMethodSymbol method) =>
        method is { Name: nameof(Array.Empty), ContainingType.SpecialType: SpecialType.System_Array };

    private ObjectReference ConstructViewOrRequest(IOperation creation, NamedShape shape, Value[] arguments)
    {
        if (arguments.Length == 0)
            return heap.Track(creation, TrackedObject.Empty(shape));

        heap.ShareAll(arguments);
        var view = TrackedObject.FromElsewhere(shape) with { WrapsExistingStore = true };
        return heap.Track(creation, view);
    }

    /// <summary>Evaluates arguments in source order, and returns them in the order of the parameters.</summary>
    private Value[] EvaluateArguments(ImmutableArray<IArgumentOperation> arguments)
    {
        if (arguments.IsEmpty)
            return [];

        var values = new Value[arguments.Length];
        var ordinals = new int[arguments.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = evaluate(arguments[i].Value);
            ordinals[i] = arguments[i].Parameter?.Ordinal ?? i;
        }

        Array.Sort(ordinals, values);
        return values;
    }

    private void ApplyEffects(IMethodSymbol method, Value[] values, ImmutableArray<IArgumentOperation> arguments)
    {
        effects.Call(method, values, arguments);
        foreach (var argument in arguments)
        {
            if (argument.IsRefOrOut())
                writer.WriteUnknown(argument.Value, argument.Syntax);
        }
    }

    private Value StoreContains(IInvocationOperation call, Value store, Value[] arguments)
    {
        if (arguments is not [var only] || TextOf(only) is not { } name)
            return Value.UnknownNotNull;
        if (reader.ReadUntyped(store, name) is not { } attribute)
            return Value.UnknownNotNull;
        return Conditions.IsNotNull(attribute, call);
    }

    private void InvokeOnStore(IInvocationOperation call, Value store, Value[] arguments)
    {
        var name = TextOf(arguments.FirstOrDefault());
        switch (call.TargetMethod.Name)
        {
            case "Set" or "Add" when arguments is [_, var values]:
                writer.WriteUntyped(store, name, values, call.Syntax);
                break;
            case "Add" when arguments is [UntypedAttribute attribute]:
                writer.WriteUntyped(store, attribute.Name, attribute.Values, call.Syntax);
                break;
            case "Add" when arguments.Length == 1:
                objects.ForgetContent(store);
                break;
            case "Remove":
                writer.WriteUntyped(store, name, Value.Null, call.Syntax);
                break;
            case "Clear":
                objects.Clear(store);
                break;
            default:
                ApplyEffects(call.TargetMethod, [store, .. arguments], call.Arguments);
                break;
        }
    }

    private void InvokeOnOther(IInvocationOperation call, Value receiver, Value[] arguments)
    {
        var addsOneItem = call.TargetMethod.Name == nameof(List<int>.Add) && arguments.Length == 1;
        if (addsOneItem && receiver is ObjectReference list && heap.Find(list) is { IsList: true })
            lists.Add(list, arguments[0]);
        else
            ApplyEffects(call.TargetMethod, [receiver, .. arguments], call.Arguments);
    }
}
