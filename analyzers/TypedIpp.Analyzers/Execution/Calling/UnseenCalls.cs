using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Evaluates the calls that are not followed. The callee may change whatever it is given, and whatever was shared
/// before, unless it cannot know of tickets or its summary says otherwise.
/// </summary>
internal sealed class UnseenCalls(Interpreter run)
{
    private Machine Machine => run.Machine;

    public Value Invoke(Call call)
    {
        var method = call.Method;
        var values = call.AllValues;
        var knowsTickets = run.Index.MayKnowTickets(method) || method.MethodKind == MethodKind.DelegateInvoke;
        var mayBeGuard = method.IsGuard() || (knowsTickets && MayRefuse(call));
        if (mayBeGuard)
        {
            var vetsReceiver = run.Index.IsInSource(method) && call.IsBound;
            Vet(vetsReceiver ? values : call.Arguments);
        }

        if (knowsTickets || MayUseReflection(call))
            InvokeUsersCode(call);
        else
            InvokeForeignCode(call);

        for (var i = 0; i < Math.Min(call.Arguments.Length, method.Parameters.Length); i++)
        {
            var parameter = method.Parameters[i];
            if (parameter.RefKind is not (RefKind.Ref or RefKind.Out))
                continue;

            var output = run.Unknowns.ResultOf(parameter.Type, values);
            call.Arguments[i] = Machine.Overwrite(call.Arguments[i], output);
        }

        return Contracts.Apply(run, call, ResultOf(call));
    }

    private static void Vet(Value[] values)
    {
        foreach (var subject in Unknowns.SubjectsOf(values))
            subject.Vet();
    }

    /// <summary>
    /// Of a method whose code is not known, only one that is called for nothing else is taken to be a guard.
    /// </summary>
    private bool MayRefuse(Call call) =>
        run.Code.Summaries.EffectsOf(call.Method)?.MayRefuse ?? call.Operation.IsResultDiscarded();

    /// <summary>A mapper or a binder can fill a ticket without knowing its type.</summary>
    private bool MayUseReflection(Call call)
    {
        var method = call.Method;
        var isOfReflection = method.ContainingNamespace is { Name: "Reflection" or "ComponentModel" };
        if (method.IsFramework() && !isOfReflection)
            return false;
        return !KnownMethods.KeepsNothing(method) && run.UnseenCode.TicketsIn(call.Arguments).Length > 0;
    }

    private Value ResultOf(Call call)
    {
        var method = call.Method;
        if (method.MethodKind == MethodKind.Constructor)
            return run.Unknowns.NotNull(method.ContainingType, call.Arguments);
        if (method.ReturnsVoid)
            return Value.None;

        // Settings are often read by name, as in "configuration.GetValue("tray")". Each name is an input of its own.
        var values = call.AllValues;
        var isReadByName = values is [Unknown owner, Constant { Text: not null }, ..] && !owner.Type.IsString();
        if (isReadByName && KnownMethods.IsQuery(method))
            return run.ListItems.LookUp(values[0], method.Name, [.. values.Skip(1)], method.ReturnType);
        if (method.MethodKind == MethodKind.PropertyGet || KnownMethods.IsPure(method))
            return run.Unknowns.Computed(method, method.ReturnType, values);
        return run.Unknowns.ResultOf(method.ReturnType, values);
    }

    /// <summary>Code that knows nothing of tickets can only keep them, or call back.</summary>
    private void InvokeForeignCode(Call call)
    {
        run.UnseenCode.NotePassed(call.Arguments);
        if (KnownMethods.KeepsNothing(call.Method))
            return;

        Closure[] callbacks = KnownMethods.CallsBackAtOnce(call.Method) ? [.. call.Arguments.OfType<Closure>()] : [];
        var kept = call.AllValues.Except(callbacks).ToArray();
        var mayChangeLists = !KnownMethods.IsPure(call.Method);
        foreach (var value in kept)
        {
            var isCertainlyChanged = value == call.Receiver && ListMethods.MayChangeList(call.Method.Name);
            if (mayChangeLists)
                run.ListItems.NoteChange(value, isCertainlyChanged, call.Method);
            if (value is ListObject && call.Method.IsFramework())
                run.UnseenCode.ShareItemsOf(value);
            else
                run.UnseenCode.Share(value);
        }

        foreach (var callback in callbacks)
            run.Closures.RunAnyNumberOfTimes(callback, call.Operation);
    }

    private void InvokeUsersCode(Call call)
    {
        foreach (var message in call.Arguments)
            run.Deliveries.NoteReachedInto(message);

        var effects = run.Code.Summaries.EffectsOf(call.Method);
        var given = run.UnseenCode.TicketsIn(call.AllValues.Where(value => value is not Unknown).ToArray());
        var hasCallback = call.AllValues.Any(value => value is Closure);
        var onlyReads = effects is { WritesNothing: true } && !hasCallback;
        var deliveries = onlyReads ? run.UnseenCode.ShowTo(call, given) : run.UnseenCode.Receive(call.AllValues);

        // What it returns may be the ticket that it was given, mended.
        var mayReturnTicket =
            run.Index.IsViewOrRequest(call.Method.ReturnType.WithoutTask()) && !call.Operation.IsResultDiscarded();
        foreach (var delivery in deliveries)
        {
            delivery.IsToCodeThatWrites = effects is { WritesNothing: false };
            if (mayReturnTicket)
                delivery.WhenUsedAgain |= Machine.Path;
        }
    }
}
