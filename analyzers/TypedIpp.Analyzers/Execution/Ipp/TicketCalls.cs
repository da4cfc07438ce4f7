using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates the methods that copy, compare, merge and fit tickets. They only read arguments.</summary>
internal static class TicketCalls
{
    private const int DeepestCopy = 8;

    /// <summary>Returns null for any other method.</summary>
    public static Value? Invoke(Interpreter run, Call call)
    {
        var method = call.Method;
        if (!IsTicketMethod(run.Index, method))
            return null;

        // A shallow copy shares collections with its original, which is what unseen code may do.
        if (method.Name == "Clone" && !IsCertainlyDeep(call))
            return null;

        var values = call.AllValues;
        foreach (var value in values)
            run.Deliveries.NoteUsed(value);

        switch (method.Name)
        {
            case "Clone":
                MarkAsSource(values[0]);
                return run.Machine.ForEachCase(values[0].Under(run.Machine.Path), one => Clone(run, call, one));
            case "ContentEquals":
                break;
            case "Merge":
                Deliver(run, values[0], JudgingReason.Merged);
                Deliver(run, values[1], JudgingReason.Merged);
                break;
            case "FitTo":
                MarkAsSource(values[0]);
                Deliver(run, values[1], JudgingReason.CheckedInPart);
                break;
            default:
                MarkAsSource(values[0]);
                break;
        }

        return run.Unknowns.NotNull(method.ReturnType);
    }

    private static bool IsTicketMethod(ModelIndex index, IMethodSymbol method)
    {
        var type = method.ContainingType;
        if (index.IsRuntimeType(type, RuntimeNames.Tickets) || index.IsRuntimeType(type, RuntimeNames.TicketRequests))
            return true;

        var isConversion = method.Name == Conventions.TicketValuePrefix + method.ReturnType.Name;
        return isConversion && index.IsViewOrRequest(type) && index.IsViewOrRequest(method.ReturnType);
    }

    private static bool IsCertainlyDeep(Call call) =>
        call.Operation is IInvocationOperation invocation
        && invocation.Arguments.Any(argument => argument.Value.ConstantValue.Value is true);

    /// <summary>A ticket that only serves to make another is judged as that other, if at all.</summary>
    private static void MarkAsSource(Value value)
    {
        foreach (var ticket in value.Cases.Select(alternative => alternative.Value).OfType<Ticket>())
            ticket.IsCopiedFrom = true;
    }

    private static void Deliver(Interpreter run, Value value, JudgingReason reason)
    {
        foreach (var alternative in value.Cases)
        {
            if (alternative.Value is Ticket ticket)
                run.Deliveries.Deliver(ticket, alternative.When, reason);
        }
    }

    private static Value Clone(Interpreter run, Call call, Value original)
    {
        // What the code has written to a foreign ticket is known too.
        var type = call.Method.ReturnType;
        if (run.Tickets.TicketOf(original, type) is not { } ticket)
            return run.Unknowns.NotNull(type);

        return Copy(run, ticket, call.Operation.Syntax, depth: 0);
    }

    private static Ticket Copy(Interpreter run, Ticket original, SyntaxNode syntax, int depth)
    {
        var copy = run.Tickets.Create(original.Type, original.Shape, syntax);
        copy.IsInDoubt = original.IsInDoubt;
        if (!original.WhenIncomplete.IsNever)
            copy.ForgetAll(original.WhenIncomplete);

        foreach (var attribute in original.Attributes)
        {
            var isPlain = original.Shape.Shape.Find(attribute.Key) is { Members: null };
            var states = new List<Case<Entry>>();
            foreach (var state in attribute.Value.Where(state => state.When.Overlaps(run.Machine.Path)))
            {
                var entry = isPlain ? state.Value : CopyEntry(run, state.Value, syntax, depth);
                Tickets.Hold(copy, entry.Value);
                states.Add(new(state.When & run.Machine.Path, entry));
            }

            copy.Set(attribute.Key, Condition.Always, states);
        }

        return copy;
    }

    private static Entry CopyEntry(Interpreter run, Entry entry, SyntaxNode syntax, int depth)
    {
        if (entry == Entry.Absent)
            return entry;
        if (entry == Entry.Unknown || depth > DeepestCopy)
            return Entry.Unknown;
        if (CopyValue(run, entry.Value, syntax, depth) is not { } value)
            return Entry.Unknown;

        return new Entry(value)
        {
            Writer = entry.Writer,
            WhenWritten = entry.WhenWritten,
            Time = entry.Time,
            IsUntyped = entry.IsUntyped,
            PropertyType = entry.PropertyType,
        };
    }

    /// <summary>Returns null for what may be a collection that is not known, which the copy must not share.</summary>
    private static Value? CopyValue(Interpreter run, Value value, SyntaxNode syntax, int depth)
    {
        if (value is Ticket { WhenNull.IsNever: true } ticket)
            return Copy(run, ticket, syntax, depth + 1);
        if (value is not Sequence sequence)
            return value as Constant;

        var items = sequence.Items.Select(item =>
            item with
            {
                Value = CopyValue(run, item.Value, syntax, depth) ?? Sequence.Gap,
            }
        );
        return new Sequence([.. items]);
    }
}
