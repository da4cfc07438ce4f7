using Microsoft.CodeAnalysis;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Symbols;

/// <summary>Answers questions about how types relate.</summary>
internal static class Types
{
    /// <summary>Whether every value of a type also has another type.</summary>
    public static bool IsOrDerivesFrom(this ITypeSymbol? type, ITypeSymbol other)
    {
        if (other.SpecialType == SpecialType.System_Object)
            return true;
        if (type is null)
            return false;
        if (other.TypeKind == TypeKind.Interface && type.AllInterfaces.Contains(other, SymbolEqualityComparer.Default))
            return true;
        return SymbolEqualityComparer.Default.Equals(type, other) || type.BaseType.IsOrDerivesFrom(other);
    }

    /// <summary>Whether one object can have two types, of which neither derives from the other.</summary>
    public static bool MayShareInstancesWith(this ITypeSymbol type, ITypeSymbol other)
    {
        var isOneOpen = type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter;
        var isOtherOpen = other.TypeKind is TypeKind.Interface or TypeKind.TypeParameter;
        return (isOneOpen && !other.IsSealed) || (isOtherOpen && !type.IsSealed);
    }

    /// <summary>The type of a collection's items, or null.</summary>
    public static ITypeSymbol? ItemType(this ITypeSymbol? collection)
    {
        if (collection is IArrayTypeSymbol array)
            return array.ElementType;
        if (collection is not INamedTypeSymbol named)
            return null;

        var enumerable = named.AllInterfaces.Prepend(named).FirstOrDefault(IsEnumerable);
        return (enumerable ?? named).TypeArguments.FirstOrDefault();
    }

    /// <summary>Whether it is the type that generated properties have for a set.</summary>
    public static bool IsReadOnlyList(this ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IReadOnlyList_T;

    /// <summary>
    /// The values of an enum that is not a set of flags. Null for other types, and for IPP's open enums.
    /// </summary>
    public static long[]? DeclaredEnumValues(this ITypeSymbol? type)
    {
        if (type is not { TypeKind: TypeKind.Enum } || type.FindAttribute(nameof(FlagsAttribute)) is not null)
            return null;

        var isBesideModel = !type.ContainingNamespace.GetTypeMembers(Conventions.ModelClass).IsEmpty;
        if (isBesideModel)
            return null;

        var fields = type.GetMembers().OfType<IFieldSymbol>();
        var constants = fields.Select(field => field.ConstantValue).OfType<object>().ToArray();
        if (constants.Length == 0 || !constants.All(constant => constant is int))
            return null;
        return [.. constants.Select(constant => (long)(int)constant)];
    }

    public static AttributeData? FindAttribute(this ISymbol symbol, string className) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == className);

    /// <summary>The declared type of a variable, field or property, or a method's result.</summary>
    public static ITypeSymbol? DeclaredType(this ISymbol symbol) =>
        symbol switch
        {
            ILocalSymbol local => local.Type,
            IParameterSymbol parameter => parameter.Type,
            IFieldSymbol field => field.Type,
            IPropertySymbol property => property.Type,
            IEventSymbol handlers => handlers.Type,
            IMethodSymbol method => method.ReturnType,
            _ => null,
        };

    private static bool IsEnumerable(INamedTypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;
}
