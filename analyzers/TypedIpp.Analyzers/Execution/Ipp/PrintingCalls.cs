using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Evaluates the everyday calls, which send tickets in requests that the user's code never sees.</summary>
internal static class PrintingCalls
{
    private const string OperationProperty = "Operation";
    private const string FormatProperty = "Format";

    /// <summary>Makes a document or options. New options have no operation attributes yet.</summary>
    public static UserObject Create(Interpreter run, ITypeSymbol type, SyntaxNode creation)
    {
        var made = new UserObject(type);
        var property = type.BaseType?.GetMembers(OperationProperty).OfType<IPropertySymbol>().FirstOrDefault();
        if (property is not null && run.Index.ShapeOf(property.Type) is { } shape)
            made.Members[Members.KeyOf(property)] = run.Tickets.Create(property.Type, shape, creation);

        return made;
    }

    /// <summary>Returns null for any other method.</summary>
    public static Value? Invoke(Interpreter run, Call call)
    {
        var type = call.Method.ContainingType;
        if (!run.Index.IsPrintingClass(type))
            return null;

        var sends = type.GetAttributes()
            .FirstOrDefault(attribute =>
                run.Index.IsRuntimeType(attribute.AttributeClass, RuntimeNames.SendsAttribute)
            );
        var requests = new HiddenRequests(run, sends, call.Operation.Syntax);
        var holders = Contents
            .Of(call.Arguments, run.Machine.Path)
            .FindAll(content => content.Value is Entity entity && run.Index.IsPrintingClass(entity.Type));
        foreach (var ticket in TicketsOf(call, holders))
            requests.Deliver(ticket);
        foreach (var format in holders.SelectMany(FormatsOf))
            requests.DeliverFormat(format);

        return run.Unknowns.NotNull(call.Method.ReturnType.WithoutTask());
    }

    /// <summary>The tickets that are arguments, or are held by a document or by the options.</summary>
    private static List<Case<Ticket>> TicketsOf(Call call, List<Case<Value>> holders)
    {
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

    private static IEnumerable<Case<Value>> FormatsOf(Case<Value> holder) =>
        ((Entity)holder.Value)
            .Members.Where(member => member.Key is IPropertySymbol { Name: FormatProperty })
            .SelectMany(member => member.Value.Cases)
            .Where(format => format.Value is Constant)
            .Select(format => format with { When = format.When & holder.When });
}
