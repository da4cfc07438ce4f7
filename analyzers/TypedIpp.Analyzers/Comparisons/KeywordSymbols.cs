using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Comparisons;

/// <summary>Recognizes the types and conversions that carry a keyword.</summary>
internal static class KeywordSymbols
{
    /// <summary>The keyword struct in <c>Sides</c>, <c>Sides?</c>, or a collection of them.</summary>
    public static ITypeSymbol? KeywordIn(this ModelIndex index, ITypeSymbol? type)
    {
        var content = type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol { Arity: 1 } generic when generic.IsFramework() => generic.TypeArguments[0],
            _ => type,
        };

        var plain = content.WithoutNullable();
        return index.IsKeyword(plain) ? plain : null;
    }

    /// <summary>Whether a conversion runs none of the user's code, which could change the text.</summary>
    public static bool KeepsText(this ModelIndex index, IConversionOperation conversion)
    {
        if (conversion.OperatorMethod is not { } method)
            return true;
        return index.IsKeyword(method.ContainingType) || method.IsFramework();
    }
}
