using System.CodeDom.Compiler;
using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>Tells TypedIpp's own types and members from the user's.</summary>
internal static class Symbols
{
    private const string Product = "TypedIpp";
    private const string RuntimeAssembly = "TypedIpp.Runtime";

    public static bool Is(this ISymbol? one, ISymbol? other) =>
        SymbolEqualityComparer.Default.Equals(one?.OriginalDefinition, other?.OriginalDefinition);

    /// <summary>Whether a type or a member is the runtime's, or was written by our generator.</summary>
    public static bool IsOurs(this ISymbol symbol)
    {
        var type = symbol as INamedTypeSymbol ?? symbol.ContainingType;
        if (type is null)
            return false;
        return type.ContainingAssembly?.Name == RuntimeAssembly || type.GetAttributes().Any(MarksOurCode);
    }

    public static bool IsOverridable(this ISymbol symbol)
    {
        if (symbol.IsSealed || symbol.ContainingType is { IsSealed: true })
            return false;
        return symbol.IsVirtual || symbol.IsAbstract || symbol.IsOverride;
    }

    public static bool IsView(this ITypeSymbol? type) =>
        WithBases(type).Any(candidate => candidate.Name == RuntimeNames.View && candidate.IsOurs());

    public static bool IsStore(this ITypeSymbol? type) => type?.Name == RuntimeNames.Store && type.IsOurs();

    public static bool IsKeyword(this ITypeSymbol? type) =>
        type is not null && type.Interfaces.Any(contract => contract.Name == RuntimeNames.KeywordInterface);

    public static bool DerivesFrom(this ITypeSymbol? type, ITypeSymbol? ancestor) =>
        WithBases(type).Any(candidate => candidate.Is(ancestor));

    public static ITypeSymbol? Underlying(this ITypeSymbol? type)
    {
        if (type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable)
            return nullable.TypeArguments[0];
        return type;
    }

    private static bool MarksOurCode(AttributeData attribute) =>
        attribute.AttributeClass?.Name == nameof(GeneratedCodeAttribute)
        && attribute.ConstructorArguments is [{ Value: Product }, ..];

    private static IEnumerable<ITypeSymbol> WithBases(ITypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
            yield return type;
    }
}
