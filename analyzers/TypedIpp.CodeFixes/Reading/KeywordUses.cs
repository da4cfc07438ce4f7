using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>
/// Follows a string or a keyword to all its uses, to see whether it can be respelt. It cannot if the program also
/// compares it with its input, say, or makes a file's name of it.
/// </summary>
internal sealed class KeywordUses
{
    private readonly Codebase _code;
    private readonly SyntaxNode _reported;
    private readonly HashSet<ISymbol> _followed = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ITypeSymbol> _types = new(SymbolEqualityComparer.Default);
    private readonly List<SyntaxNode> _comparisons = [];
    private bool _hasOtherUse;

    /// <summary>The code that has the squiggle is known to use a keyword.</summary>
    public KeywordUses(IOperation value, SyntaxNode reported, Codebase code)
    {
        _code = code;
        _reported = reported;
        Follow(value);
    }

    /// <summary>Whether it is used as a keyword of one type, and otherwise at most logged.</summary>
    public bool IsOnlyKeyword => !_hasOtherUse && _types.Count <= 1;

    /// <summary>That type. It is null for the untyped store.</summary>
    public ITypeSymbol? Type => _types.FirstOrDefault();

    /// <summary>Where it is compared with a keyword.</summary>
    public IReadOnlyList<SyntaxNode> Comparisons => _comparisons;

    private static bool IsLogged(IOperation text)
    {
        var consumer = text.Parents().FirstOrDefault(parent => !BuildsMessage(parent));
        if (consumer is IObjectCreationOperation creation)
            return creation.Consumer() is IThrowOperation;
        if (consumer is not IInvocationOperation { TargetMethod: { ReturnsVoid: true } method })
            return false;

        var isConsole = method.ContainingType.Name is nameof(Console) or "Debug" or "Trace";
        return isConsole || method.Name.StartsWith("Log", StringComparison.Ordinal);
    }

    private static bool BuildsMessage(IOperation operation) =>
        operation
            is IConversionOperation
                or IInterpolationOperation
                or IInterpolatedStringOperation
                or IBinaryOperation { OperatorKind: BinaryOperatorKind.Add }
                or IArrayInitializerOperation
                or IArrayCreationOperation
                or ICollectionExpressionOperation
                or IArgumentOperation;

    /// <summary>Whether a parent hands its child's value on, alone or in a list.</summary>
    private static bool PassesOn(IOperation parent, IOperation child) =>
        parent switch
        {
            IConversionOperation conversion => conversion.OperatorMethod?.IsOurs() != false,
            IConditionalOperation choice => choice.Condition != child,
            ISwitchExpressionArmOperation arm => arm.Value == child,
            ISwitchExpressionOperation choice => choice.Value != child,
            IArgumentOperation => PossibleValues.MakesKeyword(parent.Parent),
            IObjectCreationOperation => PossibleValues.MakesKeyword(parent),
            ICoalesceOperation or ICollectionExpressionOperation or ISpreadOperation => true,
            IArrayInitializerOperation or IArrayCreationOperation or IArrayElementReferenceOperation => true,
            _ => false,
        };

    /// <summary>The whole of what a parent compares its child with. Null if it is no comparison.</summary>
    private static IOperation? ComparisonBy(IOperation parent) =>
        parent switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } => parent,
            IConstantPatternOperation or ICaseClauseOperation => parent
                .Parents()
                .Select(Operations.TestedBy)
                .FirstOrDefault(tested => tested is not null),
            IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Equals" or "Contains" } call } =>
                call,
            _ => null,
        };

    private static ITypeSymbol? KeywordTypeOf(IOperation value) =>
        value.Type.Underlying() is { } type && type.IsKeyword() ? type : null;

    private void Follow(IOperation start)
    {
        var value = start;
        var type = KeywordTypeOf(value);
        while (value.Parent is { } parent && PassesOn(parent, value))
        {
            value = parent;
            type ??= KeywordTypeOf(value);
        }

        if (type is not null)
            _types.Add(type);
        if (value.Parent is not { } consumer)
            return;

        if (ComparisonBy(consumer) is { } comparison)
        {
            NoteComparison(value, comparison, isKeyword: type is not null);
            return;
        }

        var isKeyword = type is not null || value.IsRegisteredValue() || PossibleValues.MakesKeyword(consumer);
        if (HolderOf(value, consumer) is { } holder && _code.DeclarationOf(holder) is not null)
            FollowUses(holder);
        else if (!isKeyword && !IsLogged(value))
            _hasOtherUse = true;
    }

    private void NoteComparison(IOperation value, IOperation comparison, bool isKeyword)
    {
        _comparisons.Add(value.Syntax);
        if (isKeyword)
            return;

        var type = comparison.DescendantsAndSelf().Select(KeywordTypeOf).FirstOrDefault(found => found is not null);
        if (type is not null)
            _types.Add(type);
        else if (!value.Syntax.Contains(_reported))
            _hasOtherUse = true;
    }

    private void FollowUses(ISymbol holder)
    {
        var isNew = _followed.Add(holder);
        if (!isNew)
            return;

        foreach (var use in _code.UsesOf(holder))
        {
            if (!use.IsWritten() && use.Parent is not INameOfOperation)
                Follow(use);
        }
    }

    /// <summary>The variable, member or method's result that takes a value.</summary>
    private ISymbol? HolderOf(IOperation value, IOperation consumer)
    {
        var holder = consumer switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
            IFieldInitializerOperation initializer => initializer.InitializedFields.FirstOrDefault(),
            IPropertyInitializerOperation initializer => initializer.InitializedProperties.FirstOrDefault(),
            IParameterInitializerOperation initializer => initializer.Parameter,
            IAssignmentOperation assignment and not ICompoundAssignmentOperation =>
                assignment.Target.ReferencedSymbol(),
            IForEachLoopOperation loop => loop.Locals.FirstOrDefault(),
            IArgumentOperation argument => ParameterOf(argument),
            IReturnOperation => ResultAround(value.Syntax),
            _ => null,
        };
        return holder?.OriginalDefinition;
    }

    private ISymbol? ParameterOf(IArgumentOperation argument)
    {
        if (argument.Parameter is not { } parameter || parameter.ContainingSymbol.IsOverridable())
            return null;

        // A record's parameter lives on as a property.
        var properties = parameter.ContainingType?.GetMembers(parameter.Name).OfType<IPropertySymbol>() ?? [];
        var declaration = _code.DeclarationOf(parameter.OriginalDefinition);
        ISymbol? property = properties.FirstOrDefault(candidate => _code.DeclarationOf(candidate) == declaration);
        return property ?? parameter;
    }

    private ISymbol? ResultAround(SyntaxNode node)
    {
        var function = _code.ModelOf(node.SyntaxTree).GetEnclosingSymbol(node.SpanStart, _code.Cancellation);
        if (function is not IMethodSymbol method || method.MethodKind == MethodKind.AnonymousFunction)
            return null;
        return method.AssociatedSymbol ?? method;
    }
}
