using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Reads and writes the properties of TypedIpp's own types.</summary>
internal static class IppMembers
{
    /// <summary>Returns null for a property that merely stores a value.</summary>
    public static Value? Read(
        Interpreter run,
        Value owner,
        IPropertySymbol property,
        Value[] arguments,
        IOperation reference
    )
    {
        if (owner is Constant constant)
            return ReadFromConstant(constant, property.Name);
        if (owner is UntypedAttribute attribute)
            return ReadFromAttribute(attribute, property.Name);

        run.Deliveries.NoteReachedInto(owner);
        var ticket = run.Tickets.TicketOf(owner, (reference as IMemberReferenceOperation)?.Instance?.Type);
        if (ticket is null)
            return null;
        if (property.Name == RuntimeNames.StoreProperty && run.Index.IsRuntime(property))
            return ticket;
        if (run.Index.IsStore(property.ContainingType))
            return Stores.ReadProperty(run, ticket, property, arguments);
        if (ticket.Shape.FieldOf(property.Name) is not { } field)
            return null;

        ticket.IsCopiedFrom |= IsCopiedToSameProperty(reference, property);

        var value = run.Tickets.Read(ticket, field, property.Type, reference.Syntax);
        var states = ticket.StateOf(field.Name);
        if (field.IrregularProperties.Count < 2 && !states.Any(state => state.Value.IsUntyped))
            return value;

        Case<Value> Shown(Case<Entry> state) =>
            new(state.When, Getters.ShownValue(run, state.Value, field, property.Type));

        return Choice.Of(states.Select(Shown));
    }

    /// <summary>Returns false for a property that merely stores a value.</summary>
    public static bool TryWrite(
        Interpreter run,
        Value owner,
        IMemberReferenceOperation reference,
        Value[] arguments,
        Value value,
        SyntaxNode statement
    )
    {
        var ticket = run.Tickets.TicketOf(owner, reference.Instance?.Type);
        if (run.Index.IsStore(reference.Member.ContainingType))
        {
            Stores.SetAttribute(run, owner, arguments.FirstOrDefault(), value, statement);
            return true;
        }

        if (ticket?.Shape.FieldOf(reference.Member.Name) is not { } field)
            return false;

        var syntax = Setters.SyntaxOf(field, reference.Member.Name);

        Value StoredValueOf(Value one) =>
            Setters.StoredValue(run.Lists.Snapshot(one), syntax, reference.Type, run.Index);

        var stored = Choice.Map(value, StoredValueOf);
        run.Tickets.Write(ticket, field.Name, stored, statement, propertyType: reference.Type);
        return true;
    }

    /// <summary>Whether a read is the right side of an initializer such as <c>Sides = other.Sides</c>.</summary>
    private static bool IsCopiedToSameProperty(IOperation reference, IPropertySymbol property)
    {
        if (reference.Parent is not ISimpleAssignmentOperation { Target: IPropertyReferenceOperation copy })
            return false;
        return copy.Property.Name == property.Name && copy.Instance is IInstanceReferenceOperation;
    }

    private static Constant? ReadFromConstant(Constant constant, string property)
    {
        var number = property switch
        {
            "Lower" or "CrossFeed" => constant.Content.Lower,
            "Upper" or "Feed" => constant.Content.Upper,
            _ => null,
        };
        return number is null ? null : Constant.OfNumber(number.Value, constant.Origin);
    }

    private static Value? ReadFromAttribute(UntypedAttribute attribute, string property) =>
        property switch
        {
            "Name" => Constant.OfText(attribute.Name, origin: null),
            "Values" => attribute.Values is Sequence or Unknown ? attribute.Values : Sequence.Of([attribute.Values]),
            _ => null,
        };
}
