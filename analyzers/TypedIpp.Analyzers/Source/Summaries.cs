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
    private readonly ConcurrentDictionary<ISymbol, Effects?> _byMethod = new(SymbolEqualityComparer.Default);

    /// <summary>What some code and all that it calls may change.</summary>
    public Effects EffectsOf(IOperation code) => EffectsOfAll([code]);

    /// <summary>What the known implementations of a method may change. Null if there are none.</summary>
    public Effects? EffectsOf(IMethodSymbol method) => _byMethod.GetOrAdd(method, FindEffects);

    private static bool InitializesNewObject(IOperation? instance) =>
        instance switch
        {
            IInstanceReferenceOperation self => self.ReferenceKind == InstanceReferenceKind.ImplicitReceiver,
            IPropertyReferenceOperation group => InitializesNewObject(group.Instance),
            _ => false,
        };

    private Effects? FindEffects(ISymbol method)
    {
        var implementations = CodeOf(method);
        return implementations.Length == 0 ? null : EffectsOfAll(implementations);
    }

    private IOperation[] CodeOf(ISymbol method)
    {
        var implementations = Dispatch.IsOverridable(method) ? dispatch.KnownImplementationsOf(method) : [method];
        return [.. implementations.Select(bodies.Of).OfType<Body>().Select(body => body.Root)];
    }

    private Effects EffectsOfAll(IOperation[] roots)
    {
        var effects = new Effects();
        var reached = new List<IOperation>(roots);

        // The list grows while it is read.
        for (var i = 0; i < reached.Count && !effects.MayWriteAny; i++)
        {
            var summary = _summaries.GetOrAdd(reached[i], Summarise);
            effects.Add(summary.OwnEffects);
            foreach (var call in summary.Calls)
            {
                var code = CodeOf(call.Method);
                effects.MayWriteAny |= code.Length == 0 && call.PassesTicket;
                reached.AddRange(code.Except(reached).ToArray());
            }

            effects.MayWriteAny |= reached.Count > MostMethods;
        }

        return effects;
    }

    private Summary Summarise(IOperation code)
    {
        var summary = new Summary(new Effects(), []);
        foreach (var operation in code.DescendantsAndSelf())
        {
            if (operation is IPropertyReferenceOperation property)
                AddProperty(property, summary);
            else if (operation is IInvocationOperation call)
                AddCall(call.TargetMethod, call, summary);
            else if (operation is IObjectCreationOperation { Constructor: { } constructor })
                AddCall(constructor, operation, summary);
            else if (operation is IThrowOperation)
                summary.OwnEffects.MayRefuse = true;
            else if (operation.Type?.TypeKind == TypeKind.Dynamic)
                summary.OwnEffects.MayWriteAny = true;
        }

        return summary;
    }

    private void AddProperty(IPropertyReferenceOperation reference, Summary summary)
    {
        var property = reference.Property;
        var isWritten = Assignments.IsTarget(reference);
        if (!index.IsOurs(property))
        {
            var accessor = isWritten ? property.SetMethod : property.GetMethod;
            if (accessor is not null)
                AddCall(accessor, reference, summary);
            return;
        }

        if (!isWritten || InitializesNewObject(reference.Instance))
            return;
        if (index.ShapeOf(reference.Instance?.Type)?.FieldOf(property.Name) is { } field)
            summary.OwnEffects.Attributes.Add(field.Name);
        else if (index.IsStore(property.ContainingType))
            summary.OwnEffects.MayWriteAny = true;
    }

    private void AddCall(IMethodSymbol method, IOperation call, Summary summary)
    {
        summary.OwnEffects.MayRefuse |= method.IsGuard();
        if (index.IsStore(method.ContainingType))
        {
            summary.OwnEffects.MayWriteAny |= method.Name is "Set" or "Add" or "Remove" or "Clear";
            return;
        }

        var mayWriteTickets = !index.IsOurs(method) && index.MayKnowTickets(method);
        var isDelegate = method.MethodKind == MethodKind.DelegateInvoke;
        if (!mayWriteTickets && !isDelegate)
            return;

        var arguments = call.ChildOperations.OfType<IArgumentOperation>();
        var passesTicket = arguments.Any(argument => index.IsTicketOrStore(argument.Value.Unconverted().Type));
        summary.Calls.Add(new OutgoingCall(method, passesTicket));
    }

    private sealed record Summary(Effects OwnEffects, List<OutgoingCall> Calls);

    private sealed record OutgoingCall(IMethodSymbol Method, bool PassesTicket);
}
