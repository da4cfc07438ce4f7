using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Flow;

/// <summary>Works out the values that have no state: literals, keywords, ranges and their like.</summary>
internal sealed class Constants(ModelIndex index)
{
    private const int LongestRepeatedString = 100_000;

    public static KnownValue Text(Kind kind, string text) =>
        new(kind) { Text = text, Octets = Encoding.UTF8.GetByteCount(text) };

    /// <summary>Whether a method is part of .NET itself.</summary>
    public static bool IsFramework(ISymbol member)
    {
        var space = member.ContainingNamespace;
        while (space?.ContainingNamespace is { IsGlobalNamespace: false } outer)
            space = outer;
        return space?.Name == "System" && member.Locations.All(location => !location.IsInSource);
    }

    /// <summary>Whether an operator or conversion runs none of the user's code.</summary>
    public bool IsPlain(IMethodSymbol? method) => method is null || index.IsOurs(method) || IsFramework(method);

    /// <summary>The value of a compile-time constant, or null.</summary>
    public static Value? Literal(IOperation operation) =>
        operation.ConstantValue is not { HasValue: true } constant
            ? null
            : constant.Value switch
            {
                null => Value.Null,
                string text => new Known(Text(Kind.None, text), operation.Syntax),
                bool truth => new Known(KnownValue.Number(Kind.Boolean, truth ? 1 : 0), operation.Syntax),
                int number => new Known(KnownValue.Number(Kind.Integer, number), operation.Syntax),
                _ => Value.Something,
            };

    /// <summary>The value of an operation that needs no evaluating, or null.</summary>
    public Value? Of(IOperation operation) =>
        Literal(operation)
        ?? operation switch
        {
            IDefaultValueOperation => State.IsNeverNull(operation.Type, NullableAnnotation.None)
            && !index.IsKeyword(operation.Type)
                ? Value.Something
                : Value.Null,
            IUtf8StringOperation utf8 => new Known(Text(Kind.OctetString, utf8.Value), operation.Syntax),
            IPropertyReferenceOperation { Instance: null, Property: var member }
                when index.IsKeyword(member.ContainingType) && index.KeywordOf(member) is { } keyword => new Known(
                Text(Kind.Keyword, keyword),
                operation.Syntax
            ),
            IFieldReferenceOperation
            {
                Field: { Name: nameof(string.Empty), ContainingType.SpecialType: SpecialType.System_String }
            } => new Known(Text(Kind.None, ""), operation.Syntax),
            _ => null,
        };

    public Value Convert(IConversionOperation conversion, Value operand)
    {
        if (conversion.IsTryCast && !conversion.Conversion.IsImplicit && operand != Value.Null)
            return Value.Join(operand, Value.Null);
        if (operand is not Known known)
            return operand;

        var type = conversion.Type
            is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : conversion.Type;
        return known.Content switch
        {
            { Lower: { } tag }
                when index.IsRuntimeType(type, "IppValue")
                    && index.IsRuntimeType(conversion.Operand.Type, "IppOutOfBand") => known.With(
                new KnownValue((Kind)tag)
            ),
            { Kind: Kind.Integer } when index.IsRuntimeType(type, "IppRange") => known.With(
                known.Content with
                {
                    Kind = Kind.RangeOfInteger,
                }
            ),
            { Kind: Kind.Integer }
                when type
                    is {
                        TypeKind: not TypeKind.Enum,
                        SpecialType: not (SpecialType.System_Int32 or SpecialType.None)
                    } => Value.Something,
            _ => known,
        };
    }

    /// <summary>The result of a constructor or method that only makes a value, or null if this is none.</summary>
    public Value? Apply(IMethodSymbol method, Value? receiver, Value[] arguments, IOperation call)
    {
        var type = method.ContainingType;
        var (first, second) = (DatumAt(arguments, 0), DatumAt(arguments, 1));
        var isNew = method.MethodKind == MethodKind.Constructor;
        if (index.IsKeyword(type) && (isNew || method.Name == "FromName"))
        {
            return first?.Text is { } text
                ? new Known(Text(isNew ? Kind.Keyword : Kind.Name, text), ((Known)arguments[0]).Syntax)
                : arguments.FirstOrDefault() ?? Value.Null;
        }

        if (
            type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T
            && method.Name == nameof(Nullable<int>.GetValueOrDefault)
        )
        {
            return receiver is { IsNotNull: true } ? receiver : Value.OfNullness(!index.IsKeyword(method.ReturnType));
        }

        if (method.Name == nameof(ToString) && index.IsKeyword(type) && receiver is Known keyword)
            return keyword.With(keyword.Content with { Kind = Kind.None });

        var datum =
            index.IsRuntime(type) ? FromRuntime(type.Name, method.Name, arguments)
            : !IsFramework(type) ? null
            : (type.Name, method.Name, arguments.Length) switch
            {
                (nameof(Uri), ".ctor", _)
                    when first?.Text is { } uri
                        && uri.All(character => character is > ' ' and <= '~')
                        && IsSentAsWritten(uri, second) => Text(Kind.Uri, uri),
                (nameof(String), ".ctor", 2)
                    when second?.Lower is >= 0 and <= LongestRepeatedString && CharacterOf(call) is { } character =>
                    Text(Kind.None, new string(character, second.Lower.Value)),
                (nameof(Encoding), nameof(Encoding.GetBytes), 1) when first?.Text is { } text && IsUtf8(call) => Text(
                    Kind.OctetString,
                    text
                ),
                ("ReadOnlySpan", "ToArray", 0) => (receiver as Known)?.Content,
                _ => null,
            };
        return datum is null
            ? null
            : new Known(
                datum,
                arguments is [Known { Content.Text: not null } literal, ..] ? literal.Syntax : call.Syntax
            );
    }

    private static KnownValue? DatumAt(Value[] arguments, int position) =>
        position < arguments.Length ? (arguments[position] as Known)?.Content : null;

    private static KnownValue? FromRuntime(string type, string method, Value[] arguments)
    {
        var (first, second) = (DatumAt(arguments, 0), DatumAt(arguments, 1));
        return (type, method) switch
        {
            ("IppRange", ".ctor") => new KnownValue(Kind.RangeOfInteger)
            {
                Lower = first?.Lower,
                Upper = second?.Lower,
            },
            ("IppResolution", ".ctor") => new KnownValue(Kind.Resolution)
            {
                Lower = first?.Lower,
                Upper = second?.Lower,
                Units = DatumAt(arguments, 2)?.Lower,
            },
            ("IppValue", "FromEnum") => (first ?? KnownValue.Unknown) with { Kind = Kind.Enum },
            ("IppValue", "FromKeyword") => (first ?? KnownValue.Unknown) with { Kind = Kind.Keyword },
            ("IppValue", "FromName") => (first ?? KnownValue.Unknown) with
            {
                Kind = Kind.Name,
                Language = second?.Text,
            },
            ("IppValue", "FromText") => (first ?? KnownValue.Unknown) with
            {
                Kind = Kind.Text,
                Language = second?.Text,
            },
            ("IppValue", "FromString") when first?.Lower is { } tag => (second ?? KnownValue.Unknown) with
            {
                Kind = (Kind)tag,
            },
            _ => null,
        };
    }

    // A file path, or a URI relative to another, goes out in a different form.
    private static bool IsSentAsWritten(string uri, KnownValue? kind) =>
        kind?.Lower == (int)UriKind.Relative || (kind?.Text is null && uri.IndexOf(':') > 1);

    private static char? CharacterOf(IOperation call) =>
        (call as IObjectCreationOperation)?.Arguments[0].Value.ConstantValue.Value as char?;

    private static bool IsUtf8(IOperation call) =>
        call is IInvocationOperation { Instance: IPropertyReferenceOperation { Property.Name: nameof(Encoding.UTF8) } };
}
