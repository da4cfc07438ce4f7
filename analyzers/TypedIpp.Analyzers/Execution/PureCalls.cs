using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Evaluates the constructors and methods that only make a value, such as <c>new IppRange(1, 5)</c>,
/// <c>IppValue.FromName("draft")</c> and <c>new Uri("ipp://printer")</c>.
/// </summary>
internal static class PureCalls
{
    private const int LongestRepeatedString = 100_000;
    private const string Constructor = WellKnownMemberNames.InstanceConstructorName;

    /// <summary>Returns null for any other call.</summary>
    public static Value? Evaluate(
        IOperation call,
        IMethodSymbol method,
        Value? receiver,
        Value[] arguments,
        ModelIndex index
    )
    {
        var type = method.ContainingType;
        if (index.IsKeyword(type) && OfKeywordStruct(method, receiver, arguments) is { } keyword)
            return keyword;
        if (type.IsNullableStruct() && method.Name == nameof(Nullable<int>.GetValueOrDefault))
            return ValueOrDefault(method, receiver, index);

        KnownValue? content = null;
        if (index.IsRuntime(type))
            content = OfRuntime(method, arguments);
        else if (type.IsFramework())
            content = OfFramework(call, method, receiver, arguments);

        if (content is null)
            return null;

        // A finding about a string points at the string, rather than at the call around it.
        if (arguments is [ConstantValue first, ..] && first.Content.Text is not null)
            return new ConstantValue(content, first.Syntax);
        return new ConstantValue(content, call.Syntax);
    }

    private static KnownValue? ConstantAt(Value[] arguments, int position)
    {
        if (position < arguments.Length && arguments[position] is ConstantValue constant)
            return constant.Content;
        return null;
    }

    private static Value? OfKeywordStruct(IMethodSymbol method, Value? receiver, Value[] arguments)
    {
        if (method.MethodKind == MethodKind.Constructor)
            return KeywordStructFrom(arguments, Kind.Keyword);
        if (method.Name == "FromName")
            return KeywordStructFrom(arguments, Kind.Name);
        if (method.Name == nameof(ToString) && receiver is ConstantValue keyword)
            return keyword.WithContent(keyword.Content with { Kind = Kind.None });
        return null;
    }

    private static Value KeywordStructFrom(Value[] arguments, Kind kind)
    {
        if (arguments.Length == 0)
            return Value.Null;
        if (arguments[0] is ConstantValue { Content.Text: { } text } constant)
            return constant.WithContent(Constants.Text(kind, text));
        return arguments[0];
    }

    private static Value ValueOrDefault(IMethodSymbol method, Value? receiver, ModelIndex index)
    {
        if (receiver is { IsNotNull: true })
            return receiver;

        // A keyword struct's default stands for no keyword.
        return UnknownValue.Of(isNotNull: !index.IsKeyword(method.ReturnType));
    }

    private static KnownValue? OfRuntime(IMethodSymbol method, Value[] arguments)
    {
        var first = ConstantAt(arguments, 0) ?? KnownValue.Unknown;
        var second = ConstantAt(arguments, 1) ?? KnownValue.Unknown;
        var third = ConstantAt(arguments, 2) ?? KnownValue.Unknown;
        switch (method.ContainingType.Name)
        {
            case RuntimeNames.Range when method.Name == Constructor:
                return new KnownValue(Kind.RangeOfInteger) { Lower = first.Lower, Upper = second.Lower };
            case RuntimeNames.Resolution when method.Name == Constructor:
                return new KnownValue(Kind.Resolution)
                {
                    Lower = first.Lower,
                    Upper = second.Lower,
                    Units = third.Lower,
                };
            case RuntimeNames.Value:
                return OfIppValueFactory(method.Name, first, second);
            default:
                return null;
        }
    }

    private static KnownValue? OfIppValueFactory(string method, KnownValue first, KnownValue second) =>
        method switch
        {
            "FromEnum" => first with { Kind = Kind.Enum },
            "FromKeyword" => first with { Kind = Kind.Keyword },
            "FromName" => first with { Kind = Kind.Name, Language = second.Text },
            "FromText" => first with { Kind = Kind.Text, Language = second.Text },
            "FromString" when first.Lower is { } tag => second with { Kind = (Kind)tag },
            _ => null,
        };

    private static KnownValue? OfFramework(IOperation call, IMethodSymbol method, Value? receiver, Value[] arguments)
    {
        var first = ConstantAt(arguments, 0);
        var second = ConstantAt(arguments, 1);
        switch (method.ContainingType.Name)
        {
            case nameof(Uri) when method.Name == Constructor:
                return NewUri(first?.Text, second);
            case nameof(String) when method.Name == Constructor && arguments.Length == 2:
                return RepeatedCharacter(call, count: second?.Lower);
            case nameof(Encoding) when method.Name == nameof(Encoding.GetBytes) && arguments.Length == 1:
                return Utf8Bytes(call, first?.Text);
            case "ReadOnlySpan" when method.Name == "ToArray" && arguments.Length == 0:
                return (receiver as ConstantValue)?.Content;
            default:
                return null;
        }
    }

    private static KnownValue? NewUri(string? text, KnownValue? secondArgument)
    {
        if (text is null || !text.All(IsVisibleAscii) || !IsSentAsWritten(text, secondArgument))
            return null;
        return Constants.Text(Kind.Uri, text);
    }

    private static bool IsVisibleAscii(char character) => character is > ' ' and <= '~';

    /// <summary>A file path, or a URI that is resolved against another, goes out in a different form.</summary>
    private static bool IsSentAsWritten(string uri, KnownValue? secondArgument)
    {
        if (secondArgument?.Lower == (int)UriKind.Relative)
            return true;

        // One letter before the colon is a drive.
        var hasScheme = uri.IndexOf(':') > 1;
        return hasScheme && secondArgument?.Text is null;
    }

    /// <summary>Evaluates <c>new string('x', 300)</c>.</summary>
    private static KnownValue? RepeatedCharacter(IOperation call, int? count)
    {
        if (count is null or < 0 or > LongestRepeatedString)
            return null;
        if (call is not IObjectCreationOperation creation)
            return null;

        var firstArgument = creation.Arguments[0].Value;
        if (firstArgument.ConstantValue.Value is not char character)
            return null;
        return Constants.Text(Kind.None, new string(character, count.Value));
    }

    /// <summary>Evaluates <c>Encoding.UTF8.GetBytes("text")</c>.</summary>
    private static KnownValue? Utf8Bytes(IOperation call, string? text)
    {
        if (call is not IInvocationOperation { Instance: IPropertyReferenceOperation encoding })
            return null;
        if (text is null || encoding.Property.Name != nameof(Encoding.UTF8))
            return null;
        return Constants.Text(Kind.OctetString, text);
    }
}
