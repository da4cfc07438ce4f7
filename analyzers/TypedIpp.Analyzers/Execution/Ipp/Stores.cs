using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Follows the use of a ticket's untyped store. The store and its ticket are one value.</summary>
internal static class Stores
{
    public static Value Invoke(Interpreter run, Value store, Call call)
    {
        var statement = call.Operation.Syntax;
        var arguments = call.Arguments;
        switch (call.Method.Name)
        {
            case "Contains" when store is Ticket ticket && arguments is [Constant { Text: { } name }]:
                return Choice.Of(!run.Tickets.Read(ticket, name, type: null).WhenNull);
            case "Set" or "Add" when arguments is [var name, var values]:
                SetValues(run, store, name, Choice.Map(values, run.Lists.Snapshot), statement);
                break;
            case "Add" when arguments is [var attribute]:
                SetAttribute(run, store, name: null, attribute, statement);
                break;
            case "Remove" when arguments is [var name]:
                SetValues(run, store, name, Value.Null, statement);
                break;
            case "Clear" when store is Ticket ticket:
                run.Tickets.Clear(ticket);
                break;
            case "Clear":
                run.UnseenCode.ForgetSharedState();
                break;
        }

        return run.Unknowns.Forgotten(call.Method.ReturnType);
    }

    public static Value ReadProperty(Interpreter run, Ticket ticket, IPropertySymbol property, Value[] arguments)
    {
        if (arguments is not [Constant { Text: { } name }])
        {
            ShareContent(run, ticket);
            return run.Unknowns.Forgotten(property.Type);
        }

        var value = run.Tickets.Read(ticket, name, type: null);
        return Choice.Of(value.WhenNull, Value.Null, Choice.Map(value, stored => new UntypedAttribute(name, stored)));
    }

    /// <summary>The attributes that a loop over a store visits.</summary>
    public static Sequence AttributesOf(Ticket ticket)
    {
        var items = new List<Case<Value>>();
        foreach (var attribute in ticket.Attributes)
        {
            foreach (var state in attribute.Value)
            {
                var stored = state.Value.Value;
                var item = state.Value == Entry.Unknown ? Sequence.Gap : new UntypedAttribute(attribute.Key, stored);
                items.Add(new(state.When & !stored.WhenNull, item));
            }
        }

        items.Add(new(ticket.WhenIncomplete, Sequence.Gap));
        return new Sequence([.. items]);
    }

    /// <summary>Stores an <c>IppAttribute</c>, or removes one if that is null.</summary>
    public static void SetAttribute(Interpreter run, Value store, Value? name, Value attribute, SyntaxNode statement)
    {
        Value SetOne(Value one)
        {
            if (one is UntypedAttribute known)
                SetValues(run, store, Constant.OfText(known.Name, origin: null), known.Values, statement);
            else
                SetValues(run, store, name ?? Value.None, one, statement);
            return Value.None;
        }

        run.Machine.ForEachCase(attribute, SetOne);
    }

    private static void ShareContent(Interpreter run, Ticket ticket)
    {
        foreach (var held in Contents.TicketsIn([ticket], run.Machine.Path).Skip(1))
            run.UnseenCode.Share(held);
    }

    private static void SetValues(Interpreter run, Value store, Value name, Value values, SyntaxNode statement)
    {
        Value SetOne(Value one)
        {
            if (store is Ticket ticket && one is Constant { Text: { } text })
            {
                run.Tickets.Write(ticket, text, values, statement, isUntyped: true);
                return Value.None;
            }

            run.UnseenCode.Share(values);
            if (store is Ticket changed)
                run.Tickets.ForgetContent(changed);
            else if (store is not UserObject)
                run.UnseenCode.ForgetSharedState();
            return Value.None;
        }

        run.Machine.ForEachCase(name, SetOne);
    }
}
