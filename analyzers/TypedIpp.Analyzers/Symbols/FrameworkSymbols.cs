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

    /// <summary>
    /// Whether a type is <c>Task</c> or <c>ValueTask</c>, with or without a result, or an awaiter of one.
    /// </summary>
    public static bool IsTaskLike(this ITypeSymbol? type)
    {
        if (type is null)
            return false;

        var isAwaiter =
            type.Name.EndsWith("TaskAwaitable", StringComparison.Ordinal)
            || type.Name.EndsWith("TaskAwaiter", StringComparison.Ordinal);
        var isTask = type.Name is nameof(Task) or nameof(ValueTask);
        return (isAwaiter || isTask) && type.IsFramework();
    }

    /// <summary>Gives <c>int</c> for <c>Task&lt;int&gt;</c>, and any other type as it is.</summary>
    public static ITypeSymbol? WithoutTask(this ITypeSymbol? type)
    {
        if (type is INamedTypeSymbol { TypeArguments: [var result] } && type.IsTaskLike())
            return result;
        return type;
    }

    public static bool IsDictionary(this ITypeSymbol? type) =>
        type is { MetadataName: "Dictionary`2" } && type.IsFramework();

    /// <summary>Whether a type is an enum or one of the built-in integers.</summary>
    public static bool IsInteger(this ITypeSymbol? type)
    {
        var isBuiltIn = type?.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_UInt64;
        return isBuiltIn || type?.TypeKind == TypeKind.Enum;
    }

    public static bool IsBoolean(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;
}
