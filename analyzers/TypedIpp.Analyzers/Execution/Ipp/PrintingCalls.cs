using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates the everyday calls, which send tickets in requests that the user's code never sees.</summary>
internal static class PrintingCalls
{
    /// <summary>Returns null for any other method.</summary>
    public static Value? Invoke(Interpreter run, Call call)
    {
        var type = call.Method.ContainingType;
        if (!run.Index.IsPrintingClass(type))
            return null;

        var requests = type.GetAttributes()
            .Where(attribute => run.Index.IsRuntimeType(attribute.AttributeClass, RuntimeNames.SendsAttribute))
            .SelectMany(attribute => attribute.ConstructorArguments[0].Values)
            .Select(argument => argument.Value)
            .OfType<ITypeSymbol>()
            .ToArray();
        foreach (var ticket in TicketsOf(run, call))
            Deliver(run, call, ticket, requests);

        return run.Unknowns.NotNull(call.Method.ReturnType.WithoutTask());
    }

    /// <summary>The tickets that are arguments, or are held by a document or by the options.</summary>
    private static List<Case<Ticket>> TicketsOf(Interpreter run, Call call)
    {
        var holders = Contents
            .Of(call.Arguments, run.Machine.Path)
            .Where(content => content.Value is Entity entity && run.Index.IsPrintingClass(entity.Type));
        var held = holders.SelectMany(MembersOf);
        var arguments = call.Arguments.SelectMany(argument => argument.Cases);

        var tickets = new List<Case<Ticket>>();
        foreach (var candidate in arguments.Concat(held))
        {
            // An unknown value remembers the ticket as which the code has treated it.
            var values = candidate.Value is Unknown unknown ? unknown.Members.Values.ToArray() : [candidate.Value];
            tickets.AddRange(values.OfType<Ticket>().Select(ticket => new Case<Ticket>(candidate.When, ticket)));
        }

        return tickets;
    }

    private static IEnumerable<Case<Value>> MembersOf(Case<Value> holder) =>
        ((Entity)holder.Value)
            .Members.Values.SelectMany(member => member.Cases)
            .Select(member => member with { When = member.When & holder.When });

    private static void Deliver(Interpreter run, Call call, Case<Ticket> ticket, ITypeSymbol[] requests)
    {
        var shape = ticket.Value.Shape.Shape;
        foreach (var type in requests)
        {
            // The first group has the operation attributes, which the runtime completes.
            var request = run.Index.ShapeOf(type);
            var groups = request?.Shape.Fields.Skip(1);
            if (groups?.FirstOrDefault(group => group.Members == shape && !group.Syntax.IsSet) is not { } field)
                continue;

            run.Machine.When(ticket.When, () =>
                SendIn(run.Tickets.Create(type, request!, call.Operation.Syntax), field)
            );
            return;
        }

        var reason = shape.Kind == ShapeKind.Message ? JudgingReason.Sent : JudgingReason.CheckedInPart;
        run.Deliveries.Deliver(ticket.Value, ticket.When, reason);

        void SendIn(Ticket request, Field field)
        {
            request.ForgetAll(Condition.Always);
            run.Tickets.Write(request, field.Name, ticket.Value, call.Operation.Syntax);
            run.Deliveries.Deliver(request, Condition.Always, JudgingReason.Sent);
        }
    }
}
