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
    /// <summary>The part of an attribute's syntax that one of its properties may write.</summary>
    public static Syntax SyntaxOf(Field field, string property)
    {
        var isUriText = field.Syntax.Allows(Kind.Uri) && property.Contains(Conventions.UriTextSuffix);
        if (isUriText)
            return new Syntax(field.Syntax.IsSet, [Alternative.Unbounded(Kind.Uri)]);
        return field.Syntax;
    }

    /// <summary>What is stored when a value is assigned to an attribute's property, which has a given type.</summary>
    public static Value StoredValue(Value value, Syntax syntax, ITypeSymbol? type, ModelIndex index)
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
                    Value = StoredValue(item.Value, syntax, itemType, index),
                }
            );
            return new Sequence([.. stored]);
        }

        if (value is not Constant constant)
            return value;

        var content = constant.Content;
        var kind = StoredKind(content, syntax, type.WithoutNullable(), index);

        // If an end of a range is unknown, the ends may be equal, and such a range would go out as an integer.
        var isIntegerOrRange = kind is Kind.Integer or Kind.RangeOfInteger;
        if (isIntegerOrRange && !content.HasNumbers && syntax.Allows(Kind.Integer))
            return constant.With(KnownValue.Unknown);

        var isImplicitName = kind == Kind.Name && content.Kind != kind && index.IsKeyword(type.WithoutNullable());
        return isImplicitName ? constant.With(content with { Kind = kind, IsImplicitName = true }) : constant.As(kind);
    }

    private static Kind StoredKind(KnownValue value, Syntax syntax, ITypeSymbol? type, ModelIndex index)
    {
        if (type?.TypeKind == TypeKind.Enum)
            return Kind.Enum;
        if (type.IsString())
            return syntax.KindOfText() ?? Kind.None;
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
}
