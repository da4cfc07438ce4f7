using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Comparisons;

/// <summary>Looks outward from a constant string, for an operator, call or pattern that compares it.</summary>
internal sealed class ComparisonFinder(ModelIndex index)
{
    public Comparison? Find(IOperation constant)
    {
        var operand = constant;
        while (Carrier(operand) is { } carrier)
            operand = carrier;

        return operand.Parent switch
        {
            IBinaryOperation binary => InOperator(binary, operand),
            IArgumentOperation { Parent: IInvocationOperation call } => InCall(call, operand),
            IInvocationOperation call => InCall(call, operand),
            IConstantPatternOperation pattern => With(InputOf(pattern)),
            ISingleValueCaseClauseOperation clause => With(InputOf(clause)),
            _ => null,
        };
    }

    /// <summary>
    /// The enclosing expression, if it passes the string on as it is. A call of <c>FromName</c> is none of these, which
    /// is how it silences the warning.
    /// </summary>
    private IOperation? Carrier(IOperation operand) =>
        operand.Parent switch
        {
            IConversionOperation conversion when index.KeepsText(conversion) => conversion,
            IArgumentOperation { Parent: IObjectCreationOperation made } when index.IsKeyword(made.Type) => made,
            IConditionalOperation choice => choice,
            IArrayInitializerOperation initializer => initializer.Parent,
            ICollectionExpressionOperation collection => collection,
            _ => null,
        };

    private static Comparison? With(IOperation? other) => other is null ? null : new Comparison(other);

    private static Comparison? InOperator(IBinaryOperation binary, IOperation operand)
    {
        if (binary.OperatorKind is not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals))
            return null;
        return With(operand == binary.LeftOperand ? binary.RightOperand : binary.LeftOperand);
    }

    private Comparison? InCall(IInvocationOperation call, IOperation operand)
    {
        if (!TestsEquality(call))
            return null;

        // The first two are compared, whether the method is static or not. The rest say how.
        var arguments = call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal);
        var inputs = arguments.Select(argument => argument.Value).ToList();
        if (call.Instance is { } instance && !IsComparer(instance.Type))
            inputs.Insert(0, instance);
        if (inputs is not [var first, var second, ..])
            return null;
        if (operand != first && operand != second)
            return null;

        var other = operand == first ? second : first;
        var mayIgnoreCase = IsComparer(call.Instance?.Type) || inputs.Skip(2).Any(MayIgnoreCase);
        return new Comparison(other, mayIgnoreCase);
    }

    private bool TestsEquality(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        switch (method.Name)
        {
            case nameof(Equals):
                return index.IsKeyword(method.ContainingType) || method.IsFramework();
            case nameof(IList<>.Contains):
            case nameof(IList<>.IndexOf):
                // A string's own methods of these names look for a part of it.
                return !method.ContainingType.IsString() && method.IsFramework();
            default:
                return false;
        }
    }

    private static bool IsComparer(ITypeSymbol? type) =>
        type?.Name is nameof(StringComparer) or nameof(EqualityComparer<>) or nameof(IEqualityComparer<>);

    private static bool MayIgnoreCase(IOperation option)
    {
        if (option.Type?.Name != nameof(StringComparison))
            return IsComparer(option.Type) && !IsImplicitDefault(option);
        return option.ConstantValue.Value is not (int)StringComparison.Ordinal;
    }

    private static bool IsImplicitDefault(IOperation option) =>
        option.Parent is IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue };

    /// <summary>The value that a pattern or a case label is matched against.</summary>
    private static IOperation? InputOf(IOperation test) =>
        test.Parent switch
        {
            IIsPatternOperation match => match.Value,
            ISwitchOperation statement => statement.Value,
            ISwitchExpressionOperation expression => expression.Value,
            IRecursivePatternOperation positional => ElementFor(positional, test),
            IBinaryPatternOperation or INegatedPatternOperation => InputOf(test.Parent),
            IPatternCaseClauseOperation or ISwitchCaseOperation => InputOf(test.Parent),
            ISwitchExpressionArmOperation arm => InputOf(arm),
            _ => null,
        };

    /// <summary>The element of a tuple that one part of a positional pattern is matched against.</summary>
    private static IOperation? ElementFor(IRecursivePatternOperation positional, IOperation part)
    {
        if (InputOf(positional) is not ITupleOperation tuple || part is not IPatternOperation pattern)
            return null;

        var position = positional.DeconstructionSubpatterns.IndexOf(pattern);
        return tuple.Elements.ElementAtOrDefault(position);
    }
}
