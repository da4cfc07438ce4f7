using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Assigns to variables, attributes and list elements.</summary>
internal sealed class TargetWriter(
    Heap heap,
    ObjectWriter objects,
    TargetReader reader,
    CallEffects effects,
    ModelIndex index
)
{
    public void Write(Target target, Value value, SyntaxNode syntax)
    {
        if (target.Variable is { } variable)
            heap.Assign(variable, value);
        else if (target.Owner is { } owner)
            WritePartOf(owner, target, value, syntax);
        else if (target.Operation is not IDiscardOperation)
            heap.Share(value);
    }

    /// <summary>Writes through the untyped store. A name that is not known may be that of any attribute.</summary>
    public void WriteUntyped(Value store, string? name, Value values, SyntaxNode syntax)
    {
        if (name is null)
        {
            objects.ForgetContent(store);
            return;
        }

        var write = new AttributeWrite(reader.Snapshot(values), syntax, IsUntyped: true);
        objects.WriteAttribute(store, name, write);
    }

    /// <summary>
    /// Gives an unknown value to each target of a compound assignment, a deconstruction or an <c>out</c> argument.
    /// </summary>
    public void WriteUnknown(IOperation operation, SyntaxNode syntax)
    {
        if (operation is ITupleOperation or IDeclarationExpressionOperation)
        {
            foreach (var part in operation.ChildOperations)
                WriteUnknown(part, syntax);
            return;
        }

        var target = reader.Locate(operation);
        if (target.Variable is { } variable)
            heap.Share(heap.Read(variable));
        Write(target, UnknownValue.OfType(operation.Type), syntax);
    }

    /// <summary>Whether the compiler cannot tell which member is meant, so that any code may run.</summary>
    private static bool IsUnbound(IOperation operation) =>
        operation is IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation or IInvalidOperation;

    private static Value WithElement(Value content, object? key, Value element)
    {
        if (key is int position && content is FixedList list && list.HasIndex(position))
            return new FixedList(list.Items.SetItem(position, element));
        return Value.Join(content, new UnknownValue(isNotNull: true, element.Objects));
    }

    private void WritePartOf(Value owner, Target target, Value value, SyntaxNode syntax)
    {
        var operation = target.Operation;
        if (target.Key is Field field)
        {
            var stored = Setters.StoredValue(reader.Snapshot(value), field, operation.Type, index);
            ReportFaultyArm(owner, field.Name, stored, syntax);
            objects.WriteAttribute(owner, field.Name, new AttributeWrite(stored, syntax));
        }
        else if (operation is IPropertyReferenceOperation property && index.IsStore(property.Instance?.Type))
        {
            var values = (value as UntypedAttribute)?.Values ?? value;
            WriteUntyped(owner, target.Key as string, values, syntax);
        }
        else if (owner is ObjectReference reference && heap.Find(reference) is { IsList: true } list)
        {
            var content = WithElement(list.ListContent, target.Key, value);
            objects.SetListContent(reference, content, added: value);
        }
        else if (IsUnbound(operation))
        {
            effects.CallUserCode([owner, value]);
        }
        else if (operation is not IDiscardOperation)
        {
            WriteUntracked(owner, operation, value);
        }
    }

    /// <summary>Writes an element of one of several lists, or a part of an object of the user's.</summary>
    private void WriteUntracked(Value owner, IOperation operation, Value value)
    {
        var isPlainProperty = operation is IPropertyReferenceOperation { Arguments.IsEmpty: true };
        if (owner is UnknownValue && !isPlainProperty)
            heap.Share(owner);
        heap.Share(value);
    }

    /// <summary>Checks the keyword that one arm of <c>job.Sides = flag ? "one" : "other"</c> writes.</summary>
    private void ReportFaultyArm(Value owner, string name, Value value, SyntaxNode syntax)
    {
        if (value is not ConstantValue arm)
            return;

        var site = new Site(syntax, arm.Syntax);
        if (!site.AssignsChoice || heap.Find(owner)?.Shape is not { } named)
            return;
        if (Judgement.OfArm(named.Shape, name, arm, site) is { } finding)
            heap.Report([finding]);
    }
}
