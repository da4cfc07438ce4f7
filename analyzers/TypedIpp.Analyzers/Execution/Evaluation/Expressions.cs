using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates expressions, or passes them to the part that knows their kind.</summary>
internal sealed class Expressions(Interpreter run)
{
    private const int MostAlternatives = 48;

    private Machine Machine => run.Machine;

    public Value Evaluate(IOperation? operation)
    {
        if (operation is null || Machine.Path.IsNever)
            return Value.None;

        Machine.Clock++;
        if (Constants.Of(operation, run.Index) is { } constant)
            return constant;

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var value = Compute(operation).Under(Machine.Path);
        if (value is Choice { Cases.Length: > MostAlternatives })
        {
            run.UnseenCode.Share(value);
            return run.Unknowns.Forgotten(operation.Type);
        }

        // A variable that is assigned only on paths that were not run, for example.
        if (value == Value.None && operation.Type is { SpecialType: not SpecialType.System_Void })
            return run.Unknowns.Forgotten(operation.Type);
        return value;
    }

    /// <summary>The values of an operation's parts, in order.</summary>
    public Value[] EvaluateParts(IOperation operation) =>
        [.. operation.ChildOperations.Select(part => Evaluate((part as IArgumentOperation)?.Value ?? part))];

    private Value Compute(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation
            or IParameterReferenceOperation
            or IMemberReferenceOperation
            or IArrayElementReferenceOperation => Read(operation),
            IConversionOperation conversion => run.Operators.Convert(conversion),
            IInvocationOperation call => run.Calls.Invoke(call),
            IAssignmentOperation assignment => run.Targets.Evaluate(assignment),
            IEventAssignmentOperation subscription => run.Targets.Evaluate(subscription),
            IIncrementOrDecrementOperation increment => run.Targets.Evaluate(increment),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } =>
                run.Frame.ImplicitReceiver,
            IInstanceReferenceOperation => run.Frame.This ?? Value.None,
            IObjectCreationOperation creation => run.Creations.Create(creation),
            IMemberInitializerOperation nested => InitializeMember(nested),
            ITypeParameterObjectCreationOperation creation => run.Creations.Create(creation),
            IWithOperation with => run.Creations.Copy(with),
            ITupleOperation tuple => run.Creations.Create(tuple),
            IAnonymousObjectCreationOperation anonymous => run.Creations.Create(anonymous),
            IArrayCreationOperation array => run.ListCreations.Create(array),
            ICollectionExpressionOperation collection => run.ListCreations.Create(collection),
            IBinaryOperation binary => run.Operators.Evaluate(binary),
            IUnaryOperation unary => run.Operators.Evaluate(unary),
            IConditionalOperation conditional => Choose(conditional),
            ICoalesceOperation coalesce => Coalesce(coalesce),
            IConditionalAccessOperation access => AccessUnlessNull(access),
            IConditionalAccessInstanceOperation => run.Frame.ConditionalReceiver,
            IIsPatternOperation test => Choice.Of(run.Patterns.Match(Evaluate(test.Value), test.Pattern)),
            IIsTypeOperation test => TestType(test),
            ISwitchExpressionOperation choice => run.Patterns.Choose(choice),
            IAwaitOperation awaited => Await(awaited),
            IParenthesizedOperation inner => Evaluate(inner.Operand),
            ITranslatedQueryOperation query => Evaluate(query.Operation),
            IDelegateCreationOperation creation => Evaluate(creation.Target),
            IAnonymousFunctionOperation lambda => run.Closures.Make(lambda.Symbol, lambda.Body),
            IInterpolatedStringOperation text => run.Operators.Interpolate(text),
            IInterpolatedStringHandlerCreationOperation handler => run.Unknowns.NotNull(handler.Type),
            IThrowOperation thrown => Throw(thrown),
            IDefaultValueOperation => DefaultOf(operation),
            IDeclarationExpressionOperation or IDiscardOperation => Value.None,
            _ => run.UnseenCode.Evaluate(operation),
        };

    private Value Read(IOperation operation)
    {
        if (operation is IMethodReferenceOperation group)
            return run.Closures.Make(group);
        return run.Targets.Locate(operation).Read();
    }

    private Value InitializeMember(IMemberInitializerOperation nested) =>
        run.Creations.Initialize(Evaluate(nested.InitializedMember), nested.Initializer);

    private Value TestType(IIsTypeOperation test)
    {
        var value = Evaluate(test.ValueOperand);
        return Choice.Of(run.Patterns.WhenTypeIs(value, test.ValueOperand.Type, test.TypeOperand));
    }

    private Value DefaultOf(IOperation operation)
    {
        var type = operation.Type;
        if (Constants.DefaultOf(type, operation.Syntax, run.Index) is { } constant)
            return constant;
        return type is { IsTupleType: true } ? new UserObject(type) : run.Unknowns.Forgotten(type);
    }

    private Value Choose(IConditionalOperation conditional)
    {
        var condition = run.Test(conditional.Condition);
        return Machine.Branch(condition, () => Evaluate(conditional.WhenTrue), () => Evaluate(conditional.WhenFalse));
    }

    private Value Coalesce(ICoalesceOperation coalesce)
    {
        var value = Evaluate(coalesce.Value);
        var isNull = run.Unknowns.TestForNull(value);
        return Machine.Branch(isNull, () => Evaluate(coalesce.WhenNull), () => value.Under(Machine.Path));
    }

    private Value AccessUnlessNull(IConditionalAccessOperation access)
    {
        var receiver = Evaluate(access.Operation);
        var frame = run.Frame;
        var outer = frame.ConditionalReceiver;
        frame.ConditionalReceiver = receiver;
        var isNull = run.Unknowns.TestForNull(receiver);
        var result = Machine.Branch(isNull, () => Value.Null, () => Evaluate(access.WhenNotNull));
        frame.ConditionalReceiver = outer;
        return result;
    }

    /// <summary>An async method runs to its end when it is called, and its task stands for its result.</summary>
    private Value Await(IAwaitOperation awaited)
    {
        var task = Evaluate(awaited.Operation);
        return awaited.Operation.Type.IsTaskLike() ? task : run.Unknowns.ResultOf(awaited.Type, task);
    }

    private Value Throw(IThrowOperation thrown)
    {
        Evaluate(thrown.Exception);
        var creation = thrown.Exception?.Unconverted() as IObjectCreationOperation;
        return run.Exceptions.Throw(creation?.Type);
    }
}
