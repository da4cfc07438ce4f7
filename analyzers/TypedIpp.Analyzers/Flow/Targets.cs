using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Reads and writes variables, attributes and list elements.</summary>
internal sealed class Targets(Heap heap, ModelIndex index, Func<IOperation?, Value> evaluate)
{
    public Target Locate(IOperation operation)
    {
        if (FlowGraph.VariableOf(operation) is { } variable)
            return heap.Read(variable) is Located located ? located.Target : new Target(operation, null, variable);

        switch (operation)
        {
            case IMemberReferenceOperation
            {
                Instance: null or IInstanceReferenceOperation,
                Member: IFieldSymbol or IPropertySymbol { IsIndexer: false }
            } member when index.IsObjectType(member.Type) && !index.IsOurs(member.Member):
                return new Target(operation, null, member.Member);
            case IPropertyReferenceOperation { Instance: { } instance } property when index.IsObjectType(instance.Type):
                var owner = ObjectOf(instance);
                var shape = heap.Find(owner)?.Shape ?? index.ShapeOf(instance.Type);
                return new Target(operation, owner, shape?.FieldOf(property.Property.Name));
            case IPropertyReferenceOperation { Arguments: [var argument] } indexer:
                return Indexed(operation, evaluate(indexer.Instance), evaluate(argument.Value));
            case IArrayElementReferenceOperation { Indices: [var position] } element:
                return Indexed(operation, evaluate(element.ArrayReference), evaluate(position));
            default:
                var parts = operation
                    .ChildOperations.Select(child => evaluate((child as IArgumentOperation)?.Value ?? child))
                    .ToArray();
                return new Target(operation, parts.FirstOrDefault(), null);
        }
    }

    public Value Read(Target target)
    {
        var (operation, owner, key) = target;
        var member = (operation as IMemberReferenceOperation)?.Member;
        if (owner is null)
            return key is not null ? heap.Read(key) : Unknown(operation);

        heap.Use(owner);
        if (key is Field field)
            return ReadAttribute(target, field);
        if (key is int position && ContentOf(owner) is Items items && position >= 0 && position < items.All.Length)
            return items.All[position];

        switch (member?.Name)
        {
            case "Attributes" when index.IsRuntime(member):
            case "Value"
                when member.ContainingType.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T
                    && owner.IsNotNull:
                return owner;
            case "HasValue" when member.ContainingType.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T:
                return Conditions.Not(Conditions.IsNull(owner, operation));
        }

        // What comes out of a list or store in any other way is no longer told apart from other objects.
        if (operation.Type is { IsValueType: false, SpecialType: not SpecialType.System_String })
        {
            Array.ForEach(
                owner
                    .Objects.SelectMany(id => heap.Find(id)?.Held ?? [])
                    .Concat(owner is Reference ? [] : owner.Objects)
                    .ToArray(),
                id => heap.Share(new Reference(id))
            );
        }

        return key is string name ? ReadUntyped(owner, name) ?? Unknown(operation) : Unknown(operation);
    }

    public void Write(Target target, Value value, SyntaxNode syntax)
    {
        switch (target)
        {
            case { Owner: null, Key: { } variable }:
                heap.Assign(variable, value);
                break;
            case { Owner: { } owner, Key: Field field }:
                WriteAttribute(owner, field.Name, AsWritten(Freeze(value), field, target.Operation.Type), syntax);
                break;
            case { Owner: { } store, Operation: IPropertyReferenceOperation property }
                when IsStore(property.Instance?.Type):
                WriteUntyped(
                    store,
                    target.Key as string,
                    value is NamedValues attribute ? attribute.Values : value,
                    syntax
                );
                break;
            case { Owner: Reference list } when heap.Find(list) is { Shape: null } tracked:
                var content =
                    target.Key is int position
                    && tracked.Content is Items items
                    && position >= 0
                    && position < items.All.Length
                        ? new Items(items.All.SetItem(position, value))
                        : Value.Join(tracked.Content, new Unknown(true, value.Objects));
                heap.Fill(list, content, value);
                break;
            case {
                Owner: { } owner,
                Operation: IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation or IInvalidOperation
            }:
                heap.Call([owner, value]);
                break;
            case { Operation: not IDiscardOperation }:
                // An element of one of several lists, or a part of an object of the user's.
                heap.Share(
                    target.Owner is Unknown && target.Operation is not IPropertyReferenceOperation { Arguments: [] }
                        ? target.Owner
                        : Value.Null
                );
                heap.Share(value);
                break;
        }
    }

    /// <summary>Whether an untyped store has an attribute, as a value that is or is not null. Returns null for anything but a tracked store.</summary>
    public Value? ReadUntyped(Value store, string name) =>
        heap.Find(store) is not { Shape: not null } tracked ? null
        : tracked[name] == Value.Null ? Value.Null
        : Value.OfNullness(tracked[name].IsNotNull);

    /// <summary>Writes through the untyped store. A name that is not known may be any.</summary>
    public void WriteUntyped(Value store, string? name, Value values, SyntaxNode syntax)
    {
        if (name is null)
            heap.Scramble(store);
        else
            heap.Write(store, name, new Slot(Freeze(values), syntax, IsUntyped: true));
    }

    /// <summary>Gives an unknown value to each target of a compound assignment, a deconstruction or an <c>out</c>.</summary>
    public void Spoil(IOperation operation, SyntaxNode syntax)
    {
        if (operation is ITupleOperation or IDeclarationExpressionOperation)
        {
            foreach (var part in operation.ChildOperations)
                Spoil(part, syntax);
            return;
        }

        var target = Locate(operation);
        if (target is { Owner: null, Key: { } variable })
            heap.Share(heap.Read(variable));
        Write(target, Value.OfNullness(State.IsNeverNull(operation.Type, NullableAnnotation.None)), syntax);
    }

    public bool IsStore(ITypeSymbol? type) => index.IsRuntimeType(type, "IppAttributeCollection");

    /// <summary>A mutable list as it is now. Setters copy lists, so later changes to it do not count.</summary>
    public Value Freeze(Value value) =>
        heap.Find(value) is { Shape: null } list
            ? list.Content is Items
                ? list.Content
                : new Unknown(true, list.Held)
            : value;

    private static Value Unknown(IOperation operation) =>
        operation is IMemberReferenceOperation member
            ? State.Initially(member.Member)
            : Value.OfNullness(State.IsNeverNull(operation.Type, NullableAnnotation.None));

    private static Target Indexed(IOperation operation, Value owner, Value key) =>
        new(operation, owner, key is Known known ? known.Content.Text ?? (object?)known.Content.Lower : null);

    /// <summary>Gives a constant the syntax that a property's setter would.</summary>
    private Value AsWritten(Value value, Field field, ITypeSymbol? type)
    {
        if (value is Items items)
        {
            return new Items([
                .. AllAsWritten(items.All, field, (type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault()),
            ]);
        }

        if (value is not Known known)
            return value;

        type = type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;
        var (datum, syntax) = (known.Content, field.Syntax);
        var kind = datum.Kind switch
        {
            _ when type?.TypeKind == TypeKind.Enum => Kind.Enum,
            _ when type?.SpecialType == SpecialType.System_String => StringKindOf(syntax),
            Kind.None when index.IsKeyword(type) => syntax.Allows(Kind.Name) && !Grammar.IsKeyword(datum.Text!)
                ? Kind.Name
                : Kind.Keyword,
            Kind.Integer or Kind.RangeOfInteger when syntax.Allows(Kind.RangeOfInteger) => syntax.Allows(Kind.Integer)
            && datum.Lower == datum.Upper
                ? Kind.Integer
                : Kind.RangeOfInteger,
            var same => same,
        };

        // With an end unknown, such a range may go out as an integer.
        var isUndecided =
            kind is Kind.Integer or Kind.RangeOfInteger
            && syntax.Allows(Kind.Integer)
            && (datum.Lower is null || datum.Upper is null);
        return isUndecided ? Value.Something
            : kind == datum.Kind ? known
            : known.With(datum with { Kind = kind });
    }

    private IEnumerable<Value> AllAsWritten(IEnumerable<Value> values, Field field, ITypeSymbol? type) =>
        values.Select(value => AsWritten(value, field, type));

    private static Kind StringKindOf(Syntax syntax) =>
        syntax
            .Alternatives.Select(one => one.Kind)
            .FirstOrDefault(kind =>
                kind.MaxOctets() > 0
                && kind is not (Kind.Uri or Kind.OctetString or Kind.Keyword)
                && !(kind == Kind.Name && syntax.Allows(Kind.Keyword))
            );

    private Value? ContentOf(Value owner) => heap.Find(owner) is { Shape: null } list ? list.Content : owner;

    private void WriteAttribute(Value owner, string name, Value value, SyntaxNode syntax)
    {
        if (
            value is Known arm
            && new Site(syntax, arm.Syntax) is { IsChoice: true } site
            && heap.Find(owner)?.Shape is { } shape
            && Judgement.OfArm(shape.Shape, name, arm, site) is { } finding
        )
        {
            heap.Report(finding);
        }

        heap.Write(owner, name, new Slot(value, syntax));
    }

    private Value ReadAttribute(Target target, Field field)
    {
        if (heap.Find(target.Owner) is not { } tracked)
        {
            var held = target.Owner!.Objects.SelectMany(id => heap.Find(id)?[field.Name].Objects ?? []);

            // Any of these requests may be about to get a group that it does not have yet.
            if (field.Members?.Kind == ShapeKind.Group)
                heap.Write(target.Owner, field.Name, new Slot(Value.Something, target.Operation.Syntax));
            return new Unknown(false, [.. held]);
        }

        return field is { Members.Kind: ShapeKind.Group, Syntax.IsSet: false } && tracked[field.Name] is not Reference
            ? Attach(target, field, tracked[field.Name])
            : tracked.ReadTyped(field);
    }

    /// <summary>The object whose member is being reached. One that is not known yet is tracked from here on.</summary>
    private Value ObjectOf(IOperation instance)
    {
        var target =
            FlowGraph.VariableOf(instance) is not null || instance is IMemberReferenceOperation
                ? Locate(instance)
                : null;
        var value = target is null ? evaluate(instance) : Read(target);
        if (value is Reference || index.ShapeOf(instance.Type) is not { } shape)
            return value;

        // It is one of several objects. They are all put in doubt, and it counts as one more, from elsewhere.
        heap.Use(value);
        heap.Share(value);
        if (target is { Owner: Reference, Key: Field field })
            return Attach(target, field, Value.Anything);

        var met = heap.Meet(instance, shape);
        if (target is { Owner: null, Key: { } variable })
            heap.Assign(variable, met);
        return met;
    }

    /// <summary>Gives an attribute the object that reaching into it shows it to hold: a request's new group, or one from elsewhere.</summary>
    private Value Attach(Target target, Field field, Value old)
    {
        if (heap.Find(target.Owner)?.Shape?.MembersOf(field) is not { } shape)
            return Value.Something;

        heap.Share(old);
        var child =
            old == Value.Null
                ? heap.Create(target.Operation, new Tracked(shape, IsOpen: false))
                : heap.Meet(target.Operation, shape);
        heap.Write(target.Owner!, field.Name, new Slot(child, target.Operation.Syntax));
        return child;
    }
}
