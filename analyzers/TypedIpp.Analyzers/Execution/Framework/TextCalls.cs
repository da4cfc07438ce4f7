using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates .NET's methods on strings, URIs and bytes.</summary>
internal static class TextCalls
{
    private const int LongestRepeatedString = 100_000;
    private const string Constructor = WellKnownMemberNames.InstanceConstructorName;

    // Stands for every string of white space.
    private const string Blank = " ";

    public static Condition WhenEmpty(Interpreter run, Value text) =>
        run.Unknowns.TestForNull(text) | run.Relations.WhenEqual(text, Constant.OfText("", origin: null));

    public static Condition WhenBlank(Interpreter run, Value text) =>
        WhenEmpty(run, text) | Choice.Where(text, one => WhenOneIsBlank(run, one));

    /// <summary>Returns null for a method that is not understood, or for arguments that are not known.</summary>
    public static Value? Invoke(Interpreter run, Call call)
    {
        if (call.Method.Name == nameof(string.IsNullOrEmpty))
            return Choice.Of(WhenEmpty(run, call.Arguments[0]));
        if (call.Method.Name == nameof(string.IsNullOrWhiteSpace))
            return Choice.Of(WhenBlank(run, call.Arguments[0]));
        if (call.Method.Name == nameof(string.Equals) && call.AllValues is [var one, var other, _])
            return EqualsInAnyCase(run, one, other);

        var first = call.Arguments.FirstOrDefault() as Constant;
        var second = call.Arguments.ElementAtOrDefault(1) as Constant;
        switch (call.Method.ContainingType.Name)
        {
            case nameof(Uri) when call.Method.Name == Constructor:
                return NewUri(first, second);
            case nameof(String) when call.Method.Name == Constructor && call.Arguments.Length == 2:
                return Repeat(first?.Number, second?.Number, call);
            case nameof(String) when call.Receiver is Constant { Text: { } text } receiver:
                return OfKnownText(text, receiver.Origin, call);
            case nameof(Encoding) when call.Method.Name == nameof(Encoding.GetBytes) && call.Arguments.Length == 1:
                return IsOneByteForAscii(call) && first?.Text is not null ? first.As(Kind.OctetString) : null;
            case "ReadOnlySpan" when call.Method.Name == "ToArray":
                return call.Receiver as Constant;
            default:
                return null;
        }
    }

    private static Condition WhenOneIsBlank(Interpreter run, Value text)
    {
        if (text is Constant { Text: { } known })
            return Condition.Of(string.IsNullOrWhiteSpace(known));
        return run.Relations.WhenEqual(text, Constant.OfText(Blank, origin: null));
    }

    /// <summary>An unknown string that equals a word in some letter case is taken to be that word.</summary>
    private static Value? EqualsInAnyCase(Interpreter run, Value one, Value other)
    {
        var hasUnknownSide = one is Unknown || other is Unknown;
        return hasUnknownSide ? Choice.Of(run.Relations.WhenEqual(one, other)) : null;
    }

    private static Value? OfKnownText(string text, SyntaxNode? origin, Call call)
    {
        if (call.Arguments is [Constant { Text: { } part }])
        {
            return call.Method.Name switch
            {
                nameof(string.StartsWith) => Choice.Of(Condition.Of(text.StartsWith(part, StringComparison.Ordinal))),
                nameof(string.EndsWith) => Choice.Of(Condition.Of(text.EndsWith(part, StringComparison.Ordinal))),
                nameof(string.Contains) => Choice.Of(Condition.Of(text.Contains(part))),
                _ => null,
            };
        }

        var changed = (call.Method.Name, call.Arguments) switch
        {
            (nameof(string.ToString), []) => text,
            (nameof(string.Trim), []) => text.Trim(),
            (nameof(string.ToLower) or nameof(string.ToLowerInvariant), []) => text.ToLowerInvariant(),
            (nameof(string.ToUpper) or nameof(string.ToUpperInvariant), []) => text.ToUpperInvariant(),
            _ => null,
        };
        if (changed is null)
            return null;
        return Constant.OfText(changed, changed == text ? origin : call.Operation.Syntax);
    }

    private static Constant? NewUri(Constant? first, Constant? second)
    {
        if (first?.Text is not { } text || !text.All(character => character is > ' ' and <= '~'))
            return null;

        // A file path, or a URI that is resolved against another, goes out in a different form. One letter before the
        // colon is a drive.
        var hasScheme = text.IndexOf(':') > 1;
        var isRelative = second?.Number == (int)UriKind.Relative;
        var isAbsolute = hasScheme && second?.Text is null;
        var isSentAsWritten = isRelative || isAbsolute;
        return isSentAsWritten ? first.As(Kind.Uri) : null;
    }

    /// <summary>Evaluates <c>new string('x', 300)</c>.</summary>
    private static Constant? Repeat(int? character, int? count, Call call)
    {
        if (character is null || count is (null or < 0 or > LongestRepeatedString))
            return null;
        return Constant.OfText(new string((char)character.Value, count.Value), call.Operation.Syntax);
    }

    private static bool IsOneByteForAscii(Call call) =>
        call.Operation
            is IInvocationOperation { Instance: IPropertyReferenceOperation { Property.Name: nameof(Encoding.UTF8) } };
}
