using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Evaluates the operations of a block. An object that goes into anything not understood counts as shared.</summary>
internal sealed class Interpreter
{
    // Far beyond what people write; keeps a generated chain of thousands of operators off the stack.
    private const int DeepestExpression = 200;

    private readonly Heap _heap;
    private readonly FlowGraph _graph;
    private readonly Constants _constants;
    private readonly Targets _targets;
    private readonly Calls _calls;
    private int _depth;

    public Interpreter(Heap heap, ModelIndex index, FlowGraph graph)
    {
        (_heap, _graph) = (heap, graph);
        _constants = new Constants(index);
        _targets = new Targets(heap, index, Evaluate);
        _calls = new Calls(heap, index, _targets, _constants, Evaluate);
    }

    public Value Evaluate(IOperation? operation)
    {
        if (operation is null)
            return Value.Anything;
        if (_constants.Of(operation) is { } constant)
            return constant;
        if (_depth > DeepestExpression)
            return GiveUp(operation);

        _depth++;
        var value = Dispatch(operation);
        _depth--;
        return value;
    }

    private Value Dispatch(IOperation operation) =>
        operation switch
        {
            IExpressionStatementOperation statement => Evaluate(statement.Operation),
            IParenthesizedOperation parenthesized => Evaluate(parenthesized.Operand),
            IFlowCaptureOperation capture => Capture(capture),
            ILocalReferenceOperation
            or IParameterReferenceOperation
            or IFlowCaptureReferenceOperation
            or IFieldReferenceOperation
            or IPropertyReferenceOperation
            or IArrayElementReferenceOperation => _targets.Read(_targets.Locate(operation)),
            ISimpleAssignmentOperation assignment => Assign(assignment),
            IAssignmentOperation assignment => Overwrite(assignment.Target, assignment.Value, assignment),
            IIncrementOrDecrementOperation step => Overwrite(step.Target, null, step),
            IConversionOperation conversion => Convert(conversion),
            IObjectCreationOperation creation => _calls.Create(creation),
            IInvocationOperation call => _calls.Invoke(call),
            IArrayCreationOperation array => _calls.CreateArray(array),
            ICollectionExpressionOperation collection => _calls.CreateCollection(collection),
            IIsNullOperation test => Conditions.IsNull(Evaluate(test.Operand), test),
            IIsPatternOperation test => Match(test),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not => Conditions.Not(
                Evaluate(not.Operand)
            ),
            IBinaryOperation binary when _constants.IsPlain(binary.OperatorMethod) => Conditions.Apply(
                binary,
                Evaluate(binary.LeftOperand),
                Evaluate(binary.RightOperand)
            ),
            IFlowAnonymousFunctionOperation => Value.Something,
            _ => Unfollowed(operation),
        };

    private Value Capture(IFlowCaptureOperation capture)
    {
        var value =
            _graph.Targets?.Contains(capture.Id) == true
                ? new Located(_targets.Locate(capture.Value))
                : Evaluate(capture.Value);
        _heap.Assign(capture.Id, value);
        return value;
    }

    private Value Assign(ISimpleAssignmentOperation assignment)
    {
        var target = _targets.Locate(assignment.Target);
        var value = Evaluate(assignment.Value);
        if (assignment.IsRef)
            _heap.Share(value);
        _targets.Write(target, value, assignment.Syntax);
        return value;
    }

    private Value Overwrite(IOperation target, IOperation? source, IOperation whole)
    {
        _heap.Share(Evaluate(source));
        _targets.Spoil(target, whole.Syntax);
        return Value.OfNullness(State.IsNeverNull(whole.Type, NullableAnnotation.None));
    }

    private Value Convert(IConversionOperation conversion)
    {
        var operand = Evaluate(conversion.Operand);
        if (_constants.IsPlain(conversion.OperatorMethod))
            return _constants.Convert(conversion, operand);

        _heap.Call([operand]);
        return State.Initially(conversion.OperatorMethod!);
    }

    private Value Match(IIsPatternOperation test)
    {
        var input = Evaluate(test.Value);
        foreach (var pattern in test.Pattern.DescendantsAndSelf())
        {
            var declared = (pattern as IDeclarationPatternOperation)?.DeclaredSymbol
                ?? (pattern as IRecursivePatternOperation)?.DeclaredSymbol
                ?? (pattern as IListPatternOperation)?.DeclaredSymbol;
            if (declared is null)
                continue;

            if (pattern != test.Pattern)
                _heap.Share(input);
            _heap.Assign(declared, pattern == test.Pattern ? input : State.Initially(declared));
        }

        return Conditions.Matches(test.Pattern, input, _heap.State);
    }

    private Value Unfollowed(IOperation operation)
    {
        var operands = operation.ChildOperations.Select(Evaluate).ToArray();
        if (
            operation
            is IAwaitOperation
                or IReturnOperation
                or IDynamicInvocationOperation
                or IDynamicMemberReferenceOperation
                or IInvalidOperation
                or IBinaryOperation
        )
        {
            _heap.Call(operands);
        }
        else
        {
            Array.ForEach(operands, _heap.Share);
        }

        return Value.OfNullness(
            operation is IInterpolatedStringOperation || State.IsNeverNull(operation.Type, NullableAnnotation.None)
        );
    }

    private Value GiveUp(IOperation operation)
    {
        foreach (var variable in operation.Descendants().Select(FlowGraph.VariableOf).OfType<object>())
        {
            _heap.Scramble(_heap.Read(variable));
            _heap.Share(_heap.Read(variable));
            _heap.Assign(variable, Value.Anything);
        }

        _heap.Call([]);
        return Value.Anything;
    }
}
