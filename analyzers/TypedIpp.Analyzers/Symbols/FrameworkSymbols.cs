using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Symbols;

/// <summary>Recognizes the types and members of .NET itself.</summary>
internal static class FrameworkSymbols
{
    /// <summary>Whether a symbol is in <c>System</c> or below, and is not declared in the user's source.</summary>
    public static bool IsFramework(this ISymbol symbol)
    {
        var outermost = symbol.ContainingNamespace;
        while (outermost?.ContainingNamespace is { IsGlobalNamespace: false } outer)
            outermost = outer;

        if (outermost?.Name != "System")
            return false;
        return symbol.Locations.All(location => !location.IsInSource);
    }

    public static bool IsByteArray(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Byte };

    /// <summary>Whether a type is <see cref="List{T}"/>.</summary>
    public static bool IsList(this ITypeSymbol? type) => type is { MetadataName: "List`1" } && type.IsFramework();

    public static bool IsString(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String;

    /// <summary>Whether a type is <see cref="Nullable{T}"/>.</summary>
    public static bool IsNullableStruct(this ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    /// <summary>Gives <c>int</c> for <c>int?</c>, and any other type as it is.</summary>
    public static ITypeSymbol? WithoutNullable(this ITypeSymbol? type)
    {
        if (type is INamedTypeSymbol named && named.IsNullableStruct())
            return named.TypeArguments[0];
        return type;
    }

    /// <summary>Whether a type is a plain struct, or a class that its annotation declares not to be null.</summary>
    public static bool IsNeverNull(this ITypeSymbol? type, NullableAnnotation annotation = NullableAnnotation.None)
    {
        if (type is null)
            return false;
        if (type.IsValueType)
            return !type.IsNullableStruct();
        if (type.TypeKind is TypeKind.Error or TypeKind.Dynamic)
            return false;
        return type.IsReferenceType && annotation == NullableAnnotation.NotAnnotated;
    }
}
