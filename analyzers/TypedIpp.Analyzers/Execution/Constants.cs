using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Works out the values that depend on no state: literals, keywords, and conversions of them.</summary>
internal static class Constants
{
    public static KnownValue Text(Kind kind, string text) =>
        new(kind) { Text = text, Octets = Encoding.UTF8.GetByteCount(text) };

    public static ConstantValue Boolean(bool truth, IOperation operation)
    {
        var content = KnownValue.Number(Kind.Boolean, truth ? 1 : 0);
        return new ConstantValue(content, operation.Syntax);
    }

    public static ConstantValue Integer(int number, IOperation operation)
    {
        var content = KnownValue.Number(Kind.Integer, number);
        return new ConstantValue(content, operation.Syntax);
    }

    /// <summary>The value of a compile-time constant, or null.</summary>
    public static Value? OfLiteral(IOperation operation)
    {
        var constant = operation.ConstantValue;
        if (!constant.HasValue)
            return null;

        return constant.Value switch
        {
            null => Value.Null,
            string text => String(Kind.None, text, operation),
            bool truth => Boolean(truth, operation),
            int number => Integer(number, operation),
            _ => Value.UnknownNotNull,
        };
    }

    /// <summary>The value of an operation that needs no evaluating, or null.</summary>
    public static Value? Of(IOperation operation, ModelIndex index)
    {
        if (OfLiteral(operation) is { } literal)
            return literal;

        return operation switch
        {
            IDefaultValueOperation => DefaultOf(operation.Type, index),
            IUtf8StringOperation utf8 => String(Kind.OctetString, utf8.Value, operation),
            IPropertyReferenceOperation { Instance: null } property => OfKeywordMember(property, index),
            IFieldReferenceOperation field when IsStringEmpty(field.Field) => String(Kind.None, "", operation),
            _ => null,
        };
    }

    /// <summary>The result of a conversion that runs none of the user's code.</summary>
    public static Value Convert(IConversionOperation conversion, Value operand, ModelIndex index)
    {
        var mayGiveNull = conversion.IsTryCast && !conversion.Conversion.IsImplicit;
        if (mayGiveNull && operand != Value.Null)
            return Value.Join(operand, Value.Null);
        if (operand is not ConstantValue constant)
            return operand;

        var type = conversion.Type.WithoutNullable();
        var content = constant.Content;

        // The members of IppOutOfBand are numbered by their tags, as the kinds are.
        if (content.Lower is { } tag && IsOutOfBandToValue(conversion.Operand.Type, type, index))
            return constant.WithContent(new KnownValue((Kind)tag));

        if (content.Kind != Kind.Integer)
            return constant;
        if (index.IsRuntimeType(type, RuntimeNames.Range))
            return constant.WithContent(content with { Kind = Kind.RangeOfInteger });
        if (IsBuiltInOtherThanInt(type))
            return Value.UnknownNotNull;
        return constant;
    }

    private static ConstantValue String(Kind kind, string text, IOperation operation) =>
        new(Text(kind, text), operation.Syntax);

    private static Value DefaultOf(ITypeSymbol? type, ModelIndex index)
    {
        // A keyword struct's default stands for no keyword.
        if (!type.IsNeverNull() || index.IsKeyword(type))
            return Value.Null;
        return Value.UnknownNotNull;
    }

    /// <summary>The keyword behind a static property such as <c>Sides.OneSided</c>, or null.</summary>
    private static ConstantValue? OfKeywordMember(IPropertyReferenceOperation reference, ModelIndex index)
    {
        if (!index.IsKeyword(reference.Property.ContainingType))
            return null;
        if (index.KeywordOf(reference.Property) is not { } keyword)
            return null;
        return String(Kind.Keyword, keyword, reference);
    }

    private static bool IsStringEmpty(IFieldSymbol field) =>
        field.Name == nameof(string.Empty) && field.ContainingType.IsString();

    private static bool IsOutOfBandToValue(ITypeSymbol? from, ITypeSymbol? to, ModelIndex index) =>
        index.IsRuntimeType(to, RuntimeNames.Value) && index.IsRuntimeType(from, RuntimeNames.OutOfBand);

    /// <summary>Whether a type is <c>long</c>, <c>byte</c>, <c>object</c> or the like.</summary>
    private static bool IsBuiltInOtherThanInt(ITypeSymbol? type)
    {
        if (type is null || type.TypeKind == TypeKind.Enum)
            return false;
        return type.SpecialType is not (SpecialType.System_Int32 or SpecialType.None);
    }
}
