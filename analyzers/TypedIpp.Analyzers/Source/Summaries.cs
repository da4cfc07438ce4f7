using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Source;

/// <summary>
/// Says what code may do to tickets, without running it. That is all that the analyzer knows of a call that it does not
/// follow. Each method is summarised once.
/// </summary>
internal sealed class Summaries(ModelIndex index, Bodies bodies, Dispatch dispatch)
{
    private const int MostMethods = 64;

    private readonly ConcurrentDictionary<IOperation, Summary> _summaries = new();
    private readonly ConcurrentDictionary<ISymbol, TicketChanges?> _byMethod = new(SymbolEqualityComparer.Default);

    /// <summary>What some code and all that it calls may change.</summary>
    public TicketChanges ChangesBy(IOperation code) => ChangesByAll([code]);

    /// <summary>What the known implementations of a method may change. Null if there are none.</summary>
    public TicketChanges? ChangesBy(IMethodSymbol method) => _byMethod.GetOrAdd(method, FindChanges);

    private static bool InitializesNewObject(IOperation? instance) =>
        instance switch
        {
            IInstanceReferenceOperation self => self.ReferenceKind == InstanceReferenceKind.ImplicitReceiver,
            IPropertyReferenceOperation group => InitializesNewObject(group.Instance),
            _ => false,
        };

    private TicketChanges? FindChanges(ISymbol method)
    {
        var implementations = CodeOf(method);
        return implementations.Length == 0 ? null : ChangesByAll(implementations);
    }

    private IOperation[] CodeOf(ISymbol method)
    {
        var implementations = Dispatch.IsOverridable(method) ? dispatch.KnownImplementationsOf(method) : [method];
        return [.. implementations.Select(bodies.Of).OfType<Body>().Select(body => body.Root)];
    }

    private TicketChanges ChangesByAll(IOperation[] roots)
    {
        var changes = new TicketChanges();
        var reached = new List<IOperation>(roots);

        // The list grows while it is read.
        for (var i = 0; i < reached.Count && !changes.MayBeAny; i++)
        {
            var summary = _summaries.GetOrAdd(reached[i], Summarise);
            changes.Add(summary.OwnChanges);
            foreach (var call in summary.Calls)
            {
                var code = CodeOf(call.Method);
                changes.MayBeAny |= code.Length == 0 && call.PassesTicket;
                reached.AddRange(code.Except(reached).ToArray());
            }

            changes.MayBeAny |= reached.Count > MostMethods;
        }

        return changes;
    }

    private Summary Summarise(IOperation code)
    {
        var summary = new Summary(new TicketChanges(), []);
        foreach (var operation in code.DescendantsAndSelf())
        {
            if (operation is IPropertyReferenceOperation property)
                AddProperty(property, summary);
            else if (operation is IInvocationOperation call)
                AddCall(call.TargetMethod, call, summary);
            else if (operation is IObjectCreationOperation { Constructor: { } constructor })
                AddCall(constructor, operation, summary);
            else if (operation.Type?.TypeKind == TypeKind.Dynamic)
                summary.OwnChanges.MayBeAny = true;
        }

        return summary;
    }

    private void AddProperty(IPropertyReferenceOperation reference, Summary summary)
    {
        var property = reference.Property;
        var isWritten = Assignments.IsTarget(reference);
        if (!index.IsOurs(property))
        {
            if ((isWritten ? property.SetMethod : property.GetMethod) is { } accessor)
                AddCall(accessor, reference, summary);
            return;
        }

        if (!isWritten || InitializesNewObject(reference.Instance))
            return;
        if (index.ShapeOf(reference.Instance?.Type)?.FieldOf(property.Name) is { } field)
            summary.OwnChanges.Attributes.Add(field.Name);
        else if (index.IsStore(property.ContainingType))
            summary.OwnChanges.MayBeAny = true;
    }

    private void AddCall(IMethodSymbol method, IOperation call, Summary summary)
    {
        if (index.IsStore(method.ContainingType))
        {
            summary.OwnChanges.MayBeAny |= method.Name is "Set" or "Add" or "Remove" or "Clear";
            return;
        }

        var isOthers = !index.IsOurs(method) && index.MayKnowTickets(method);
        var isDelegate = method.MethodKind == MethodKind.DelegateInvoke;
        if (!isOthers && !isDelegate)
            return;

        var arguments = call.ChildOperations.OfType<IArgumentOperation>();
        var passesTicket = arguments.Any(argument => index.IsTicketOrStore(argument.Value.WithoutConversions().Type));
        summary.Calls.Add(new OutgoingCall(method, passesTicket));
    }

    private sealed record Summary(TicketChanges OwnChanges, List<OutgoingCall> Calls);

    private sealed record OutgoingCall(IMethodSymbol Method, bool PassesTicket);
}
