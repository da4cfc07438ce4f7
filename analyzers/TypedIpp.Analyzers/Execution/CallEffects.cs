using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Graph;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.Core.Protocol;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// What a call does to the objects that it is given. The analysis never looks inside a method, so it goes by whose
/// method it is: ours are known, .NET's only keep what they are given, and the user's may do anything.
/// </summary>
internal sealed class CallEffects(Heap heap, ModelIndex index, FocusedJudge judge)
{
    private const string SendMethod = "SendAsync";

    /// <summary>Applies the effect of a method or constructor.</summary>
    /// <param name="method">What is called.</param>
    /// <param name="values">The receiver, if there is one, and then the values of the arguments.</param>
    /// <param name="arguments">The arguments as they are written.</param>
    public void Call(IMethodSymbol method, Value[] values, ImmutableArray<IArgumentOperation> arguments)
    {
        if (index.IsOurs(method))
            CallOurs(method, values);
        else if (method.IsFramework() && !MayRunDelegate(method, arguments))
            CallFramework(method, values);
        else
            CallUserCode(values);
    }

    /// <summary>A call into the user's own code, which may change its arguments and everything shared.</summary>
    public void CallUserCode(Value[] arguments)
    {
        foreach (var argument in arguments)
        {
            heap.UseWithContent(argument);
            heap.Share(argument);
        }

        var knownShared = heap.State.KnownSharedObjects;
        if (!knownShared.IsEmpty)
        {
            var ids = Array.ConvertAll(knownShared.Entries, entry => entry.Key);
            foreach (var root in heap.State.RootsToJudge(ids))
                HandOver(root);
            heap.ForgetContent(ids);
        }

        heap.DoubtMemberVariables();
    }

    private static bool MayRunDelegate(IMethodSymbol method, ImmutableArray<IArgumentOperation> arguments)
    {
        if (method.MethodKind == MethodKind.DelegateInvoke)
            return true;
        return arguments.Any(argument => argument.Value.Type?.TypeKind == TypeKind.Delegate);
    }

    /// <summary>Whether one of our methods validates, encodes or sends objects as they are now.</summary>
    private static bool NeedsFinishedObjects(IMethodSymbol method) =>
        method.Name is "Validate" or "ToMessage" or SendMethod or "For";

    private void CallFramework(IMethodSymbol method, Value[] values)
    {
        var keepsNothing = method.Name is nameof(ToString) or nameof(GC.KeepAlive);
        if (!keepsNothing)
            heap.ShareAll(values);
    }

    private void CallOurs(IMethodSymbol method, Value[] values)
    {
        if (NeedsFinishedObjects(method))
            JudgeArguments(method, values);
        else if (method.Name != nameof(ToString))
            heap.ShareAll(values);
    }

    private void JudgeArguments(IMethodSymbol method, Value[] values)
    {
        var reason = method.Name == SendMethod ? JudgingReason.Sent : JudgingReason.Checked;

        // The options may say that the attributes are partial.
        if (method.Parameters.Any(IsValidationOptions))
            reason = JudgingReason.CheckedInPart;

        var isFirst = true;
        foreach (var value in values)
        {
            var tracked = heap.Find(value);
            if (tracked is { IsList: true })
                continue;

            // A printer that a ticket is checked against need not be whole either.
            var isPrinterToCheckAgainst = !isFirst && tracked?.Shape?.Shape.Side == Side.Description;
            JudgeNow(value, isPrinterToCheckAgainst ? JudgingReason.CheckedInPart : reason);
            isFirst = false;
        }
    }

    private bool IsValidationOptions(IParameterSymbol parameter) =>
        index.IsRuntimeType(parameter.Type, RuntimeNames.ValidationOptions);

    private void JudgeNow(Value value, JudgingReason reason)
    {
        heap.UseWithContent(value);
        if (value is not ObjectReference root || heap.Find(root) is not { IsList: false })
            return;

        judge.NoteTouched(root.Id);
        var findings = judge.Judge(heap.State, root.Id, reason);
        heap.Report(findings);
        heap.ExemptFromJudgement(heap.State.CertainlyWithin(root.Id));
    }

    /// <summary>Judges an object for the last time before the user's code can change it.</summary>
    private void HandOver(IOperation root)
    {
        var handedOver = heap.State.ReachableFrom(new ObjectReference(root));
        heap.Change(handedOver, tracked => tracked with { HandedOverWith = root });

        var findings = judge.Judge(heap.State, root, JudgingReason.HandedOver);
        heap.ReportUnlessUsedAgain(root, findings);
    }
}
