using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Gives a constant the IPP syntax that a generated property's setter would. A C# string, for example, becomes text in
/// one attribute and a name in another.
/// </summary>
internal static class Setters
{
    /// <summary>What is stored when a value is assigned to an attribute's property, which has a given type.</summary>
    public static Value StoredValue(Value value, Field field, ITypeSymbol? type, ModelIndex index)
    {
        // Bytes that were put together as a list are one octet string.
        var isList = value is Sequence or ListObject;
        if (isList && type.IsByteArray())
            return new Constant(new KnownValue(Kind.OctetString), origin: null);
        if (value is Sequence list)
        {
            var itemType = type.ItemType();
            var stored = list.Items.Select(item =>
                item with
                {
                    Value = StoredValue(item.Value, field, itemType, index),
                }
            );
            return new Sequence([.. stored]);
        }

        if (value is not Constant constant)
            return value;

        var content = constant.Content;
        var kind = StoredKind(content, field.Syntax, type.WithoutNullable(), index);

        // If an end of a range is unknown, the ends may be equal, and such a range would go out as an integer.
        var isIntegerOrRange = kind is Kind.Integer or Kind.RangeOfInteger;
        if (isIntegerOrRange && !content.HasNumbers && field.Syntax.Allows(Kind.Integer))
            return constant.With(KnownValue.Unknown);

        var isImplicitName = kind == Kind.Name && content.Kind != kind && index.IsKeyword(type.WithoutNullable());
        return isImplicitName ? constant.With(content with { Kind = kind, IsImplicitName = true }) : constant.As(kind);
    }

    private static Kind StoredKind(KnownValue value, Syntax syntax, ITypeSymbol? type, ModelIndex index)
    {
        if (type?.TypeKind == TypeKind.Enum)
            return Kind.Enum;
        if (type.IsString())
            return KindOfStringProperty(syntax);
        if (value.Kind == Kind.None && index.IsKeyword(type))
            return KeywordOrName(value, syntax);
        if (value.Kind is Kind.Integer or Kind.RangeOfInteger)
            return IntegerOrRange(value, syntax);
        return value.Kind;
    }

    private static Kind KeywordOrName(KnownValue value, Syntax syntax)
    {
        if (syntax.Allows(Kind.Name) && !Grammar.IsKeyword(value.Text!))
            return Kind.Name;
        return Kind.Keyword;
    }

    private static Kind IntegerOrRange(KnownValue value, Syntax syntax)
    {
        if (!syntax.Allows(Kind.RangeOfInteger))
            return value.Kind;
        if (syntax.Allows(Kind.Integer) && value.Lower == value.Upper)
            return Kind.Integer;
        return Kind.RangeOfInteger;
    }

    /// <summary>The first of an attribute's syntaxes that the generator maps to <c>string</c>.</summary>
    private static Kind KindOfStringProperty(Syntax syntax)
    {
        foreach (var alternative in syntax.Alternatives)
        {
            var kind = alternative.Kind;
            var isString = kind.MaxOctets() > 0;
            var hasOwnType = kind is Kind.Uri or Kind.OctetString or Kind.Keyword;
            var isPartOfKeywordType = kind == Kind.Name && syntax.Allows(Kind.Keyword);
            if (isString && !hasOwnType && !isPartOfKeywordType)
                return kind;
        }

        return Kind.None;
    }
}
