using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Runs operations on what is known instead of on real values: it returns what is known of each result, and applies
/// the side effects to the heap. An object that goes into anything that it does not understand counts as shared.
/// </summary>
internal sealed class Interpreter
{
    // Far beyond what people write; keeps a generated chain of thousands of operators off the stack.
    private const int DeepestExpression = 200;

    private readonly Heap _heap;
    private readonly ModelIndex _index;
    private readonly FlowGraph _graph;
    private readonly ObjectWriter _objects;
    private readonly CallEffects _effects;
    private readonly TargetReader _reader;
    private readonly TargetWriter _writer;
    private readonly Lists _lists;
    private readonly Calls _calls;
    private int _depth;

    public Interpreter(Heap heap, FocusedJudge judge, ModelIndex index, FlowGraph graph)
    {
        _heap = heap;
        _index = index;
        _graph = graph;

        Func<IOperation?, Value> evaluate = Evaluate;
        _objects = new ObjectWriter(heap);
        _effects = new CallEffects(heap, index, judge);
        _reader = new TargetReader(heap, _objects, index, evaluate);
        _writer = new TargetWriter(heap, _objects, _reader, _effects, index);
        _lists = new Lists(heap, _objects, _reader, evaluate);
        _calls = new Calls(heap, _objects, _reader, _writer, _effects, _lists, index, evaluate);
    }

    public Value Evaluate(IOperation? operation)
    {
        if (operation is null)
            return Value.Unknown;
        if (Constants.Of(operation, _index) is { } constant)
            return constant;
        if (_depth > DeepestExpression)
            return GiveUp(operation);

        _depth++;
        var value = Dispatch(operation);
        _depth--;
        return value;
    }

    private static bool MayRunUserCode(IOperation operation) =>
        operation
            is IAwaitOperation
                or IReturnOperation
                or IDynamicInvocationOperation
                or IDynamicMemberReferenceOperation
                or IInvalidOperation
                or IBinaryOperation;

    private Value Dispatch(IOperation operation) =>
        operation switch
        {
            IExpressionStatementOperation statement => Evaluate(statement.Operation),
            IParenthesizedOperation parenthesized => Evaluate(parenthesized.Operand),
            IFlowCaptureOperation capture => Capture(capture),
            ILocalReferenceOperation or IParameterReferenceOperation => Read(operation),
            IFlowCaptureReferenceOperation => Read(operation),
            IFieldReferenceOperation or IPropertyReferenceOperation => Read(operation),
            IArrayElementReferenceOperation => Read(operation),
            ISimpleAssignmentOperation assignment => Assign(assignment),
            IAssignmentOperation assignment => AssignUnknown(assignment, assignment.Target, assignment.Value),
            IIncrementOrDecrementOperation increment => AssignUnknown(increment, increment.Target, source: null),
            IConversionOperation conversion => Convert(conversion),
            IObjectCreationOperation creation => _calls.Construct(creation),
            IInvocationOperation call => _calls.Invoke(call),
            IArrayCreationOperation array => _lists.CreateArray(array),
            ICollectionExpressionOperation collection => _lists.CreateCollection(collection),
            IIsNullOperation test => TestForNull(test),
            IIsPatternOperation test => Match(test),
            IUnaryOperation unary => ApplyUnary(unary),
            IBinaryOperation binary => ApplyBinary(binary),
            IFlowAnonymousFunctionOperation => Value.UnknownNotNull,
            _ => EvaluateUnsupported(operation),
        };

    private bool IsUsersOwn(IMethodSymbol method) => !_index.IsOurs(method) && !method.IsFramework();

    private Value Read(IOperation operation)
    {
        var target = _reader.Locate(operation);
        return _reader.Read(target);
    }

    private Value Capture(IFlowCaptureOperation capture)
    {
        Value value;
        if (_graph.IsAssignmentTarget(capture.Id))
            value = new CapturedTarget(_reader.Locate(capture.Value));
        else
            value = Evaluate(capture.Value);

        _heap.Assign(capture.Id, value);
        return value;
    }

    private Value Assign(ISimpleAssignmentOperation assignment)
    {
        var target = _reader.Locate(assignment.Target);
        var value = Evaluate(assignment.Value);
        if (assignment.IsRef)
            _heap.Share(value);

        _writer.Write(target, value, assignment.Syntax);
        return value;
    }

    /// <summary>A compound assignment, an increment or a deconstruction, whose result is not worked out.</summary>
    private Value AssignUnknown(IOperation assignment, IOperation target, IOperation? source)
    {
        var value = Evaluate(source);
        _heap.Share(value);
        _writer.WriteUnknown(target, assignment.Syntax);
        return UnknownValue.OfType(assignment.Type);
    }

    private Value Convert(IConversionOperation conversion)
    {
        var operand = Evaluate(conversion.Operand);
        if (conversion.OperatorMethod is { } method && IsUsersOwn(method))
        {
            _effects.CallUserCode([operand]);
            return UnknownValue.DeclaredBy(method);
        }

        return Constants.Convert(conversion, operand, _index);
    }

    private Value TestForNull(IIsNullOperation test)
    {
        var operand = Evaluate(test.Operand);
        return Conditions.IsNull(operand, test);
    }

    private Value ApplyUnary(IUnaryOperation unary)
    {
        if (unary.OperatorKind != UnaryOperatorKind.Not || unary.OperatorMethod is not null)
            return EvaluateUnsupported(unary);

        var operand = Evaluate(unary.Operand);
        return Conditions.Not(operand);
    }

    private Value ApplyBinary(IBinaryOperation binary)
    {
        if (binary.OperatorMethod is { } method && IsUsersOwn(method))
            return EvaluateUnsupported(binary);

        var left = Evaluate(binary.LeftOperand);
        var right = Evaluate(binary.RightOperand);
        return Conditions.ApplyOperator(binary, left, right);
    }

    private Value Match(IIsPatternOperation test)
    {
        var input = Evaluate(test.Value);
        foreach (var pattern in test.Pattern.DescendantsAndSelf())
        {
            if (Patterns.DeclaredVariable(pattern) is not { } variable)
                continue;

            if (pattern == test.Pattern)
            {
                _heap.Assign(variable, input);
            }
            else
            {
                // A variable in a nested pattern may name any part of the input.
                _heap.Share(input);
                _heap.Assign(variable, UnknownValue.DeclaredBy(variable));
            }
        }

        var matches = Patterns.Matches(test.Pattern, input, _heap.State);
        return Conditions.ToValue(matches, test.Pattern);
    }

    private Value EvaluateUnsupported(IOperation operation)
    {
        var operands = operation.ChildOperations.Select(Evaluate).ToArray();
        if (MayRunUserCode(operation))
            _effects.CallUserCode(operands);
        else
            _heap.ShareAll(operands);

        if (operation is IInterpolatedStringOperation)
            return Value.UnknownNotNull;
        return UnknownValue.OfType(operation.Type);
    }

    /// <summary>Assumes the worst of an expression that is too deep: it may change all that it mentions.</summary>
    private Value GiveUp(IOperation operation)
    {
        foreach (var descendant in operation.Descendants())
        {
            if (descendant.ReferencedVariable() is not { } variable)
                continue;

            var value = _heap.Read(variable);
            _objects.ForgetContent(value);
            _heap.Share(value);
            _heap.Assign(variable, Value.Unknown);
        }

        _effects.CallUserCode([]);
        return Value.Unknown;
    }
}
