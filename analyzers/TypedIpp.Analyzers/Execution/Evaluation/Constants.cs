using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Works out the values that depend on no state: literals and keywords.</summary>
internal static class Constants
{
    /// <summary>The value of an operation that needs no evaluating, or null.</summary>
    public static Value? Of(IOperation operation, ModelIndex index)
    {
        if (operation.ConstantValue is { HasValue: true } constant)
            return OfLiteral(constant.Value, operation.Syntax);

        return operation switch
        {
            IUtf8StringOperation utf8 => Constant.OfText(utf8.Value, operation.Syntax, Kind.OctetString),
            IPropertyReferenceOperation { Instance: null } property => OfKeywordMember(property, index),
            IFieldReferenceOperation field when IsStringEmpty(field.Field) => Constant.OfText("", operation.Syntax),
            _ => null,
        };
    }

    /// <summary>The default value of a type, or null for a struct that the analyzer does not know.</summary>
    public static Value? DefaultOf(ITypeSymbol? type, SyntaxNode? origin, ModelIndex index)
    {
        if (type is null || type.TypeKind == TypeKind.TypeParameter)
            return null;

        // A keyword struct's default stands for no keyword.
        if (!type.IsValueType || type.IsNullableStruct() || index.IsKeyword(type))
            return Value.Null;
        if (type.IsBoolean())
            return Constant.False;
        return type.IsInteger() ? Constant.OfNumber(0, origin) : null;
    }

    private static Value OfLiteral(object? literal, SyntaxNode origin) =>
        literal switch
        {
            null => Value.Null,
            true => Constant.True,
            false => Constant.False,
            string text => Constant.OfText(text, origin),
            int number => Constant.OfNumber(number, origin),
            char or byte or short or ushort => OfInteger(literal, origin),
            long and >= int.MinValue and <= int.MaxValue => OfInteger(literal, origin),
            _ => new Constant(KnownValue.Unknown, origin) { OtherLiteral = literal },
        };

    private static Constant OfInteger(object literal, SyntaxNode origin) =>
        Constant.OfNumber(Convert.ToInt32(literal, CultureInfo.InvariantCulture), origin);

    /// <summary>The keyword behind a static property such as <c>Sides.OneSided</c>, or null.</summary>
    private static Constant? OfKeywordMember(IPropertyReferenceOperation reference, ModelIndex index)
    {
        var property = reference.Property;
        if (!index.IsKeyword(property.ContainingType) || index.KeywordOf(property) is not { } keyword)
            return null;
        return Constant.OfText(keyword, reference.Syntax, Kind.Keyword);
    }

    private static bool IsStringEmpty(IFieldSymbol field) =>
        field.Name == nameof(string.Empty) && field.ContainingType.IsString();
}
