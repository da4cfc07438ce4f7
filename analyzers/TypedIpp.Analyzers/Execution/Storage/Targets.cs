using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Works out what an expression such as <c>job.MediaCol.MediaType</c> stands for, and evaluates assignments to it.
/// </summary>
internal sealed class Targets(Interpreter run)
{
    public Target Locate(IOperation operation)
    {
        switch (operation)
        {
            case ILocalReferenceOperation { IsDeclaration: true } declared:
                return Declaration(declared.Local);
            case IVariableDeclaratorOperation declarator:
                return Declaration(declarator.Symbol);
            case IDeclarationExpressionOperation declaration:
                return Locate(declaration.Expression);
            case ILocalReferenceOperation or IParameterReferenceOperation:
                var variable = Assignments.VariableOf(operation)!;
                return new(() => run.Variables.Read(variable), (value, _) => run.Variables.Write(variable, value));
            case IMemberReferenceOperation member:
                return LocateMember(member);
            case IArrayElementReferenceOperation element:
                return LocateElement(element);
            case ITupleOperation tuple:
                return LocateAll(tuple);
            case IDiscardOperation:
                return new(() => Value.None, (_, _) => { });
            default:
                return LocateUnknown(operation);
        }
    }

    public void Assign(IOperation target, Value value, SyntaxNode statement) => Locate(target).Write(value, statement);

    public Value Evaluate(IAssignmentOperation assignment)
    {
        var target = Locate(assignment.Target);
        if (assignment is ICoalesceAssignmentOperation)
        {
            var old = target.Read();
            var isNull = run.Unknowns.TestForNull(old);
            return run.Machine.Branch(
                isNull,
                () => Store(target, run.Evaluate(assignment.Value), assignment),
                () => old
            );
        }

        if (assignment is ICompoundAssignmentOperation compound)
        {
            var old = target.Read();
            var operand = run.Evaluate(compound.Value);
            var result = run.Operators.Apply(compound.OperatorKind, old, operand, compound);
            return Store(target, result, assignment);
        }

        if (assignment is ISimpleAssignmentOperation { IsRef: true })
            run.Variables.NoteAlias(assignment.Value);
        return Store(target, run.Evaluate(assignment.Value), assignment);
    }

    public Value Evaluate(IIncrementOrDecrementOperation increment)
    {
        var target = Locate(increment.Target);
        var old = target.Read();
        var kind = increment.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        var changed = run.Operators.Apply(kind, old, Constant.OfNumber(1, origin: null), increment);
        Store(target, changed, increment);
        return increment.IsPostfix ? old : changed;
    }

    /// <summary>
    /// An event with one handler holds it as a field would. After any other change, its handlers are unknown.
    /// </summary>
    public Value Evaluate(IEventAssignmentOperation subscription)
    {
        var target = Locate(subscription.EventReference);
        var old = target.Read();
        var handlers = run.Evaluate(subscription.HandlerValue);
        var isAutomatic =
            subscription.EventReference is IEventReferenceOperation { Event.AddMethod.IsImplicitlyDeclared: true };
        var addsFirstHandler = subscription.Adds && old == Value.Null;
        if (!isAutomatic || !addsFirstHandler)
        {
            run.UnseenCode.Receive([old, handlers]);
            handlers = run.Unknowns.Forgotten(subscription.HandlerValue.Type);
        }

        Store(target, handlers, subscription);
        return Value.None;
    }

    private Value Store(Target target, Value value, IOperation assignment)
    {
        if (!run.Machine.Path.IsNever)
            target.Write(value, assignment.Syntax);
        return value;
    }

    private Target Declaration(ILocalSymbol local) =>
        new(() => Value.None, (value, _) => run.Variables.Bind(local, value));

    private Target LocateMember(IMemberReferenceOperation reference)
    {
        var owner = reference.Instance is null ? run.Members.Statics : run.Evaluate(reference.Instance);
        Value[] arguments = [];
        if (reference is IPropertyReferenceOperation indexer)
            arguments = run.Calls.EvaluateArguments(indexer.Arguments);

        void Write(Value value, SyntaxNode statement)
        {
            var ownCopy = Unshare(owner, reference.Instance, statement);
            run.Members.Write(ownCopy, reference, arguments, value, statement);
        }

        return new(() => run.Members.Read(owner, reference.Member, arguments, reference), Write);
    }

    /// <summary>Variables share a struct until one of them changes it.</summary>
    private Value Unshare(Value owner, IOperation? instance, SyntaxNode statement)
    {
        if (instance is not (ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation))
            return owner;
        if (instance.Type is not { IsValueType: true })
            return owner;

        var copy = run.Creations.Clone(owner);
        Assign(instance, copy, statement);
        return copy;
    }

    private Target LocateElement(IArrayElementReferenceOperation element)
    {
        var parts = run.Expressions.EvaluateParts(element);
        var array = parts[0];
        var position = parts.Length == 2 ? parts[1] : Value.None;
        return new(
            () => run.ListItems.ItemAt(array, position, element.Type),
            (value, _) => run.ListItems.SetItem(array, position, value)
        );
    }

    /// <summary>The left side of a deconstruction.</summary>
    private Target LocateAll(ITupleOperation tuple)
    {
        var targets = tuple.Elements.Select(Locate).ToArray();
        return new(() => Value.None, (whole, _) => Deconstruct(whole, tuple, targets));
    }

    private void Deconstruct(Value whole, ITupleOperation tuple, Target[] targets)
    {
        // All parts are read before any is written, as a swap needs.
        var parts = new Value[targets.Length];
        for (var i = 0; i < parts.Length; i++)
            parts[i] = run.Members.ReadPart(whole, type: null, i, tuple.Elements[i].Type);
        for (var i = 0; i < parts.Length; i++)
            targets[i].Write(parts[i], tuple.Elements[i].Syntax);
    }

    private Target LocateUnknown(IOperation operation)
    {
        var parts = run.Expressions.EvaluateParts(operation);
        return new(
            () => run.Unknowns.Forgotten(operation.Type),
            (value, _) => run.UnseenCode.Receive([.. parts, value])
        );
    }
}
