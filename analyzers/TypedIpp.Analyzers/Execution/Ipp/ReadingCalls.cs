using TypedIpp.Analyzers.Memory;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates TypedIpp's methods that read a text or a printer's status, and change no ticket.</summary>
internal static class ReadingCalls
{
    /// <summary>Returns null for any other method.</summary>
    public static Value? Invoke(Interpreter run, Call call) =>
        call.Method.Name switch
        {
            "Parse" when call is { Method.ContainingType.IsValueType: true, Arguments.Length: 1 } => Parse(run, call),
            "TryParse" when call.Arguments.Length == 2 => TryParse(run, call),
            "GetSupplies" or "GetInputTrays" or "GetOutputTrays" or "HasStateReason" => run.Unknowns.ResultOf(
                call.Method.ReturnType,
                call.AllValues
            ),
            _ => null,
        };

    private static Value Parse(Interpreter run, Call call)
    {
        run.Exceptions.MayThrow();

        // A keyword's Parse gives what the conversion from a string gives, but never an absent value.
        var type = call.Method.ReturnType;
        var isKeyword = run.Index.IsKeyword(type);
        return Choice.Map(call.Arguments[0], ParseOne);

        Value ParseOne(Value text)
        {
            if (isKeyword && text is Constant constant && !string.IsNullOrWhiteSpace(constant.Text))
                return constant.As(Kind.None);

            return run.Unknowns.NotNull(type, text);
        }
    }

    private static Value TryParse(Interpreter run, Call call)
    {
        var text = call.Arguments[0];
        var type = call.Method.Parameters[1].Type;
        var whenParsed = run.Unknowns.ComputedTest(call.Method, text);
        Value output = run.Unknowns.NotNull(type, text);

        // A failure leaves a default keyword, which removes the attribute that it is assigned to.
        if (run.Index.IsKeyword(type))
            output = Choice.Of(whenParsed, output, Value.Null);

        call.Arguments[1] = run.Machine.Overwrite(call.Arguments[1], output);
        return Choice.Of(whenParsed);
    }
}
