using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Comparisons;

/// <summary>Recognizes the structs that wrap a keyword.</summary>
internal static class KeywordSymbols
{
    public static bool IsKeyword(this ITypeSymbol? type)
    {
        if (type is not { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None })
            return false;
        return type.Interfaces.Any(implemented => implemented.Name == RuntimeNames.KeywordInterface);
    }

    /// <summary>The keyword struct in <c>Sides</c>, <c>Sides?</c>, or a collection of them.</summary>
    public static ITypeSymbol? KeywordIn(ITypeSymbol? type)
    {
        var content = type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol { Arity: 1 } generic when generic.IsFramework() => generic.TypeArguments[0],
            _ => type,
        };

        var plain = content.WithoutNullable();
        return plain.IsKeyword() ? plain : null;
    }

    /// <summary>Whether a conversion runs none of the user's code, which could change the text.</summary>
    public static bool KeepsText(this IConversionOperation conversion) =>
        conversion.OperatorMethod is not { } method || method.ContainingType.IsKeyword() || method.IsFramework();
}
