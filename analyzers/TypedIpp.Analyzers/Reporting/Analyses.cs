using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Execution;
using TypedIpp.Analyzers.Judging;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;

namespace TypedIpp.Analyzers.Reporting;

/// <summary>Runs each body on its own, with unknown arguments, and keeps the result.</summary>
internal sealed class Analyses(Codebase code, PrinterProfiles printers)
{
    private readonly ConcurrentDictionary<Body, Analysis> _analyses = new();

    public Analysis Of(Body body, CancellationToken cancellation)
    {
        if (_analyses.TryGetValue(body, out var known))
            return known;

        var analysis = TryAnalyze(body, Effort.Quick, cancellation);
        analysis ??= TryAnalyze(body, Effort.Frugal, cancellation);
        return _analyses.GetOrAdd(body, analysis ?? Analysis.Nothing);
    }

    private static void RunBody(Interpreter run, Body body)
    {
        var frame = run.Frame;
        frame.This = SelfOf(body.Owner, run.Machine);
        run.Subclasses.Self = frame.This as Unknown;

        Value[] results = [];
        if (body.Root is ISymbolInitializerOperation initializer)
            results = [run.Helpers.RunInitializer(initializer, frame)];
        else if (body.Owner is IMethodSymbol method)
            results = [run.Helpers.Run(method, body.Root, frame, []), .. OutputsOf(method, frame)];
        run.UnseenCode.Share(results);
    }

    /// <summary>What <c>this</c> is when a member is run on its own.</summary>
    private static Entity? SelfOf(ISymbol member, Machine machine)
    {
        if (member is IMethodSymbol { MethodKind: MethodKind.Constructor })
            return new UserObject(member.ContainingType);
        if (member.IsStatic)
            return null;

        var subject = new Subject(SubjectKind.Input);
        return new Unknown(member.ContainingType, subject, machine.Table) { NullCondition = Condition.Never };
    }

    /// <summary>What a method leaves to its caller, besides its result.</summary>
    private static IEnumerable<Value> OutputsOf(IMethodSymbol method, Frame frame)
    {
        var parameters = method.Parameters.Where(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out);
        foreach (var parameter in parameters)
            yield return frame.Variables[parameter];
        if (frame.This is UserObject made)
            yield return made;
    }

    /// <summary>Returns null if the body is too complex.</summary>
    private Analysis? TryAnalyze(Body body, Effort effort, CancellationToken cancellation)
    {
        try
        {
            var run = new Interpreter(body, code, printers, effort, cancellation);
            RunBody(run, body);
            var verdicts = Finish(run, body);
            if (verdicts.Count > 0 && run.Presets.HasTrustedOne)
                return TryAnalyze(body, Effort.Full, cancellation);
            return new Analysis(verdicts, run.Helpers.Followed);
        }
        catch (Exception exception) when (exception is TooComplexException or InsufficientExecutionStackException)
        {
            return null;
        }
    }

    /// <summary>
    /// Judges the tickets that are left, and then runs each function that nothing has called, on its own.
    /// </summary>
    private List<Verdict> Finish(Interpreter run, Body body)
    {
        run.Deliveries.Finish();
        var verdicts = new Verdicts(run.Deliveries.All, run.Machine, code.Members).Decide();
        foreach (var function in run.Closures.NeverRunIn(body))
        {
            var effort = run.Effort == Effort.Quick ? Effort.Full : run.Effort;
            var own = new Interpreter(body, code, printers, effort, run.Cancellation);
            own.Frame.This = own.Unknowns.Forgotten(body.Owner.ContainingType);
            var result = own.Helpers.Run(function.Method, function.Code, own.Frame, []);
            own.UnseenCode.Share(result);
            verdicts.AddRange(Finish(own, body));
        }

        return verdicts;
    }
}
