using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Works out whether a value matches a C# pattern, such as <c>{ Copies: > 1 }</c>.</summary>
internal static class Patterns
{
    /// <summary>Returns null where the answer is not known.</summary>
    public static bool? Matches(IPatternOperation pattern, Value input, State state)
    {
        switch (pattern)
        {
            case IDiscardPatternOperation:
            case IDeclarationPatternOperation { MatchesNull: true }:
                return true;
            case IConstantPatternOperation constant:
                return Conditions.AreEqual(input, LiteralOrUnknown(constant.Value));
            case IRelationalPatternOperation relation:
                return Conditions.Compare(relation.OperatorKind, input, LiteralOrUnknown(relation.Value));
            case INegatedPatternOperation negated:
                return !Matches(negated.Pattern, input, state);
            case IBinaryPatternOperation binary:
                return MatchesBinary(binary, input, state);
        }

        // None of the other patterns matches null.
        if (input == Value.Null)
            return false;

        return pattern switch
        {
            IRecursivePatternOperation recursive => MatchesRecursive(recursive, input, state),
            IDeclarationPatternOperation or ITypePatternOperation => MatchesType(pattern, input),
            _ => null,
        };
    }

    /// <summary>The variable that a pattern itself declares, or null.</summary>
    public static ISymbol? DeclaredVariable(IOperation pattern) =>
        pattern switch
        {
            IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
            IRecursivePatternOperation recursive => recursive.DeclaredSymbol,
            IListPatternOperation list => list.DeclaredSymbol,
            _ => null,
        };

    private static Value LiteralOrUnknown(IOperation operation) => Constants.OfLiteral(operation) ?? Value.Unknown;

    private static bool? MatchesBinary(IBinaryPatternOperation pattern, Value input, State state)
    {
        var left = Matches(pattern.LeftPattern, input, state);
        var right = Matches(pattern.RightPattern, input, state);

        // On bool?, these operators give an answer whenever one side is enough to decide.
        if (pattern.OperatorKind == BinaryOperatorKind.And)
            return left & right;
        return left | right;
    }

    private static bool? MatchesRecursive(IRecursivePatternOperation pattern, Value input, State state)
    {
        bool? matchesAll = null;
        if (pattern.DeconstructionSubpatterns.IsEmpty)
            matchesAll = MatchesType(pattern, input);

        foreach (var subpattern in pattern.PropertySubpatterns)
        {
            var value = PeekAtProperty(subpattern, input, state);
            matchesAll &= Matches(subpattern.Pattern, value, state);
        }

        return matchesAll;
    }

    private static bool? MatchesType(IPatternOperation pattern, Value input)
    {
        var type = pattern.InputType;
        var mayBeOfOtherType = type.SpecialType == SpecialType.System_Object || type.IsAbstract;
        if (!input.IsNotNull || mayBeOfOtherType)
            return null;
        return true;
    }

    /// <summary>Reads the property that a subpattern tests, without changing the state.</summary>
    private static Value PeekAtProperty(IPropertySubpatternOperation subpattern, Value owner, State state)
    {
        if (subpattern.Member is not IPropertyReferenceOperation reference)
            return Value.Unknown;
        if (state.FindObject(owner) is not { } tracked)
            return Value.Unknown;
        if (tracked.Shape?.FieldOf(reference.Property.Name) is not { } field)
            return Value.Unknown;

        // A request makes a group when it is asked for one, so an absent group does not read as null.
        var isGroup = field.Members?.Kind == ShapeKind.Group;
        if (isGroup && tracked.ValueOf(field.Name) is not ObjectReference)
            return Value.Unknown;
        return tracked.ReadProperty(field);
    }
}
