using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates the methods and constructors of TypedIpp's own types.</summary>
internal static class IppCalls
{
    private const string Constructor = WellKnownMemberNames.InstanceConstructorName;
    private const string Send = "SendAsync";
    private const string Validate = "Validate";
    private const string ToMessage = "ToMessage";

    public static Value Invoke(Interpreter run, Call call)
    {
        var method = call.Method;
        var type = method.ContainingType;
        var keyword = run.Index.IsKeyword(type) ? OfKeywordStruct(run, call) : null;
        if (keyword is not null)
            return keyword;
        if (ReadingCalls.Invoke(run, call) is { } read)
            return read;
        if (PrintingCalls.Invoke(run, call) is { } printed)
            return printed;
        if (run.Index.IsStore(type) && call.Receiver is { } store)
            return Stores.Invoke(run, store, call);
        if (run.Index.IsRuntime(type) && MakesValue(method))
            return MakeValue(run, call, known: []);
        if (run.Index.SendsOperation(method))
            return Deliver(run, call);
        if (TicketCalls.Invoke(run, call) is { } derived)
            return derived;
        if (method.Name is Send or Validate or ToMessage or "For")
            return Deliver(run, call);

        if (method.Name is not (nameof(ToString) or "Encode" or "EncodeAsync" or "ToJson"))
        {
            run.Deliveries.NoteReachedInto(call.Receiver);
            run.UnseenCode.Share(call.AllValues);
        }

        if (method.Name == Constructor)
            return run.Unknowns.NotNull(type, call.Arguments);

        // A reply nearly always has the group that the program asks it for.
        return run.Unknowns.Of(method.ReturnType, Unknowns.ComputedFrom(call.AllValues), QuestionKind.RarelyYes);
    }

    private static Value? OfKeywordStruct(Interpreter run, Call call)
    {
        if (call.Method.Name == Constructor)
            return KeywordFrom(call.Arguments, Kind.Keyword);
        if (call.Method.Name == "FromName")
            return KeywordFrom(call.Arguments, Kind.Name);
        if (call is { Method.Name: nameof(Equals), Receiver: { } receiver, Arguments: [var other] })
            return Choice.Of(run.Relations.WhenEqual(receiver, other));
        if (call is { Method.Name: nameof(ToString), Receiver: { } keyword })
            return Choice.Of(keyword.WhenNull, Constant.OfText("", origin: null), KeywordFrom([keyword], Kind.None));
        return null;
    }

    private static Value KeywordFrom(Value[] arguments, Kind kind)
    {
        if (arguments.Length == 0)
            return Value.Null;
        return Choice.Map(arguments[0], text => (text as Constant)?.As(kind) ?? text);
    }

    private static bool MakesValue(IMethodSymbol method) =>
        method.ContainingType.Name switch
        {
            RuntimeNames.Range or RuntimeNames.Resolution or RuntimeNames.Attribute => method.Name == Constructor,
            RuntimeNames.Value => IsValueFactory(method.Name),
            _ => false,
        };

    private static bool IsValueFactory(string method) =>
        method is "FromEnum" or "FromKeyword" or "FromName" or "FromText" or "FromString";

    /// <summary>Makes a value for each combination of the arguments' alternatives.</summary>
    private static Value MakeValue(Interpreter run, Call call, Value[] known)
    {
        if (known.Length < call.Arguments.Length)
            return Choice.Map(call.Arguments[known.Length], next => MakeValue(run, call, [.. known, next]));

        var type = call.Method.ContainingType;
        if (type.Name == RuntimeNames.Attribute)
        {
            if (known is [Constant { Text: { } name }, var values])
                return new UntypedAttribute(name, run.Lists.Snapshot(values));

            run.UnseenCode.Share(known);
            return run.Unknowns.NotNull(type, known);
        }

        // A finding about a string points at the string, rather than at the call around it.
        var origin = known is [Constant { Text: not null } text, ..] ? text.Origin : call.Operation.Syntax;
        return new Constant(ContentOf(call.Method, known), origin);
    }

    private static KnownValue ContentOf(IMethodSymbol method, Value[] arguments)
    {
        KnownValue ContentAt(int position) =>
            (arguments.ElementAtOrDefault(position) as Constant)?.Content ?? KnownValue.Unknown;

        var first = ContentAt(0);
        var second = ContentAt(1);
        if (method.ContainingType.Name == RuntimeNames.Range)
            return new KnownValue(Kind.RangeOfInteger) { Lower = first.Lower, Upper = second.Lower };
        if (method.ContainingType.Name == RuntimeNames.Resolution)
        {
            var units = ContentAt(2).Lower;
            return new KnownValue(Kind.Resolution)
            {
                Lower = first.Lower,
                Upper = second.Lower,
                Units = units,
            };
        }

        return method.Name switch
        {
            "FromEnum" => first with { Kind = Kind.Enum },
            "FromKeyword" => first with { Kind = Kind.Keyword },
            "FromName" => first with { Kind = Kind.Name, IsImplicitName = false, Language = second.Text },
            "FromText" => first with { Kind = Kind.Text, Language = second.Text },
            _ when first.Lower is { } tag => second with { Kind = (Kind)tag },
            _ => KnownValue.Unknown,
        };
    }

    /// <summary>Judges the tickets that a method validates, encodes or sends as they are now.</summary>
    private static Unknown Deliver(Interpreter run, Call call)
    {
        var method = call.Method;
        var isSent = method.Name == Send || run.Index.SendsOperation(method);
        var reason = isSent ? JudgingReason.Sent : JudgingReason.Checked;

        // The options may say that the attributes are partial.
        if (method.Parameters.Any(parameter => run.Index.IsRuntimeType(parameter.Type, RuntimeNames.ValidationOptions)))
            reason = JudgingReason.CheckedInPart;

        var result = run.Unknowns.NotNull(method.ReturnType.WithoutTask());
        var values = call.AllValues;
        for (var i = 0; i < values.Length; i++)
        {
            foreach (var alternative in values[i].Cases)
            {
                if (method.Name == Validate)
                    run.Deliveries.NoteValidated(alternative.Value, result.Subject!);
                if (alternative.Value is not Ticket ticket)
                    continue;

                // A printer that a ticket is checked against need not be whole either.
                var isPrinter = i > 0 && ticket.Shape.Shape.Side == Side.Description;
                var ownReason = isPrinter ? JudgingReason.CheckedInPart : reason;
                var delivery = run.Deliveries.Deliver(ticket, alternative.When, ownReason);
                if (method.Name == Validate && delivery is not null)
                    delivery.Violations = result.Subject;
                if (method.Name == ToMessage && delivery is not null)
                    run.Deliveries.NoteCopiedInto(result, delivery);
            }
        }

        return result;
    }
}
