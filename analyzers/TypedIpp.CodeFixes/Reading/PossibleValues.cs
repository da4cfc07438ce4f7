using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>Finds the values that an expression can have on any path.</summary>
internal sealed class PossibleValues
{
    private const string KeywordFactory = "FromKeyword";
    private const int DeepestValue = 16;

    private readonly Codebase _code;
    private readonly HashSet<ISymbol> _followed = new(SymbolEqualityComparer.Default);
    private readonly List<IOperation> _found = [];

    private PossibleValues(Codebase code) => _code = code;

    /// <summary>
    /// Looks through choices, variables, constants, presets and helpers. An expression that cannot be followed all the
    /// way is among the results itself.
    /// </summary>
    public static List<IOperation> Of(IOperation value, Codebase code)
    {
        var search = new PossibleValues(code);
        search.Add(value);
        return search._found;
    }

    /// <summary>The one constant that an expression always has, or null.</summary>
    public static object? ConstantOf(IOperation value, Codebase code)
    {
        if (value.ConstantValue.HasValue)
            return value.ConstantValue.Value;
        return Of(value, code) is [var only] ? only.ConstantValue.Value : null;
    }

    /// <summary>Whether an expression has the same value whenever it runs.</summary>
    public static bool IsFixed(IOperation value, Codebase code) => IsFixed(value, code, depth: 0);

    public static bool IsNeverNull(IOperation value, Codebase code) =>
        IsPlainlyNotNull(value.WithoutConversions(), code)
        || Of(value, code).TrueForAll(possible => IsPlainlyNotNull(possible, code));

    /// <summary>Whether an operation makes a keyword of its one argument, as <c>new Sides(text)</c> does.</summary>
    public static bool MakesKeyword(IOperation? operation) =>
        operation switch
        {
            IObjectCreationOperation { Arguments.Length: 1 } creation => creation.Type.IsKeyword(),
            IInvocationOperation { TargetMethod: { Name: KeywordFactory } method } => method.IsOurs(),
            _ => false,
        };

    private static bool IsFixed(IOperation value, Codebase code, int depth)
    {
        if (depth > DeepestValue || Of(value, code) is not [var only])
            return false;
        if (only.ConstantValue.HasValue)
            return true;

        var isInput = only is not IObjectCreationOperation && only.ReferencedSymbol()?.IsOurs() == false;
        return !isInput && only.ChildOperations.All(part => IsFixed(part, code, depth + 1));
    }

    private static bool IsPlainlyNotNull(IOperation value, Codebase code)
    {
        if (value.ConstantValue.HasValue)
            return value.ConstantValue.Value is not null;
        if (value is IObjectCreationOperation or IArrayCreationOperation or ICollectionExpressionOperation)
            return true;

        // The default of a keyword stands for no keyword.
        if (value.DescendantsAndSelf().OfType<IDefaultValueOperation>().Any())
            return false;
        if (value.Type is { IsValueType: true } type && type.Underlying().Is(type))
            return true;

        var info = code.ModelOf(value.Syntax.SyntaxTree).GetTypeInfo(value.Syntax, code.Cancellation);
        return info.Nullability.FlowState == NullableFlowState.NotNull;
    }

    private static IEnumerable<IOperation>? ArmsOf(IOperation value) =>
        value switch
        {
            IConditionalOperation { WhenFalse: { } otherwise } choice => [choice.WhenTrue, otherwise],
            ICoalesceOperation choice => [choice.Value, choice.WhenNull],
            ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Value),
            IThrowOperation => [],
            _ when MakesKeyword(value) => [value.Arguments().First().Value],
            _ => null,
        };

    private void Add(IOperation expression)
    {
        var value = expression.WithoutConversions();
        if (ArmsOf(value) is { } arms)
        {
            foreach (var arm in arms)
                Add(arm);
            return;
        }

        var symbol = value is IObjectCreationOperation ? null : value.ReferencedSymbol();
        if (symbol is null || _code.DeclarationOf(symbol) is null)
        {
            _found.Add(value);
            return;
        }

        var isNew = _followed.Add(symbol);
        if (!isNew)
            return;

        var definitions = Definitions.Of(symbol, _code);
        if (!definitions.AreComplete)
            _found.Add(value);
        foreach (var definition in definitions.Values)
            Add(definition);
    }
}
