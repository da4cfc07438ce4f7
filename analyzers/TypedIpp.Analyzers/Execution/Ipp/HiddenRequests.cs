using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Schema;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Judges what an everyday call is given, each part in a request of which nothing else is known.</summary>
/// <param name="run">The analysis.</param>
/// <param name="sends">The <c>IppSends</c> attribute of the method's class, if it has one.</param>
/// <param name="call">Where the method is called.</param>
internal sealed class HiddenRequests(Interpreter run, AttributeData? sends, SyntaxNode call)
{
    private const string FormatArgument = "Format";
    private const string AddsArgument = "Adds";

    private readonly Request[] _requests = RequestsOf(run, sends);

    public void Deliver(Case<Ticket> ticket)
    {
        var shape = ticket.Value.Shape.Shape;
        foreach (var request in _requests)
        {
            var field = request.Shape.Shape.Fields.FirstOrDefault(group =>
                group.Members == shape && !group.Syntax.IsSet
            );
            if (field is null)
                continue;

            if (field.Name == request.OperationGroup.Name)
                run.Machine.When(ticket.When, () => SendCompleted(request, ticket.Value));
            else
                run.Machine.When(ticket.When, () => Send(request, field, ticket.Value));
            return;
        }

        var reason = shape.Kind == ShapeKind.Message ? JudgingReason.Sent : JudgingReason.CheckedInPart;
        run.Deliveries.Deliver(ticket.Value, ticket.When, reason);
    }

    public void DeliverFormat(Case<Value> format)
    {
        if (_requests is not [var request, ..] || request.Shape.MembersOf(request.OperationGroup) is not { } shape)
            return;
        if (shape.Shape.Find(TextOf(FormatArgument)) is not { } field || field.Syntax.KindOfText() is not { } kind)
            return;

        run.Machine.When(format.When, SendFormat);

        void SendFormat()
        {
            var operation = run.Tickets.Create(type: null, shape, call);
            operation.ForgetAll(Condition.Always);
            run.Tickets.Write(operation, field.Name, ((Constant)format.Value).As(kind), call);
            Send(request, request.OperationGroup, operation);
        }
    }

    private static Request[] RequestsOf(Interpreter run, AttributeData? sends)
    {
        var requests = new List<Request>();
        foreach (var argument in sends?.ConstructorArguments[0].Values ?? [])
        {
            if (argument.Value is ITypeSymbol type && run.Index.ShapeOf(type) is { } shape)
                requests.Add(new Request(type, shape));
        }

        return [.. requests];
    }

    private string TextOf(string argument) =>
        sends?.NamedArguments.FirstOrDefault(named => named.Key == argument).Value.Value as string ?? "";

    /// <summary>The runtime adds some operation attributes, and passes some on to other requests.</summary>
    private void SendCompleted(Request request, Ticket operation)
    {
        var before = operation.Attributes.ToArray();
        foreach (var name in TextOf(AddsArgument).Split([' '], StringSplitOptions.RemoveEmptyEntries))
        {
            var absent = operation.StateOf(name).FirstOrDefault(state => state.Value == Entry.Absent);
            if (absent.Value is not null)
                operation.Set(name, absent.When, [new(absent.When, Entry.Unknown)]);
        }

        foreach (var name in before.Select(attribute => attribute.Key).Where(GoesElsewhere))
            operation.Attributes[name] = [new(Condition.Always, Entry.Unknown)];

        Send(request, request.OperationGroup, operation);

        // The runtime works on a copy.
        operation.Attributes.Clear();
        foreach (var attribute in before)
            operation.Attributes.Add(attribute.Key, attribute.Value);

        bool GoesElsewhere(string name) => !request.IsGiven(name) && _requests.Any(other => other.IsGiven(name));
    }

    private void Send(Request request, Field group, Ticket content)
    {
        var message = run.Tickets.Create(request.Type, request.Shape, call);
        message.ForgetAll(Condition.Always);
        run.Tickets.Write(message, group.Name, content, call);
        run.Deliveries.Deliver(message, Condition.Always, JudgingReason.Sent);
    }

    private sealed record Request(ITypeSymbol Type, NamedShape Shape)
    {
        public Field OperationGroup => Shape.Shape.Fields.First();

        public bool IsGiven(string attribute) =>
            OperationGroup.Members?.Find(attribute)?.TakenBy.Contains(Shape.Shape.Code) ?? false;
    }
}
