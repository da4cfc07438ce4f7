using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Follows calls into the user's own methods, by running their code with the caller's values.</summary>
internal sealed class Helpers(Interpreter run)
{
    private const int DeepestCall = 8;

    // A method that has nothing to do with tickets is followed only if it is short, as guards and options are.
    private const int LongestUnrelatedMethod = 1200;
    private const int DeepestUnrelatedCall = 3;

    private readonly List<IOperation> _running = [];
    private int _unrelatedDepth;

    /// <summary>The bodies whose code has run.</summary>
    public HashSet<Body> Followed { get; } = [];

    public void NoteFollowed(Body body) => Followed.Add(body);

    /// <summary>Returns null if the call cannot be followed, or is not worth it.</summary>
    public Value? Follow(Call call)
    {
        if (!call.IsBound || !run.Index.IsInSource(call.Method) || run.IsOverBudget)
            return null;

        var isRelated = IsRelated(call);
        if (!isRelated && !IsShort(call.Method))
            return null;
        if (run.Code.Bodies.Of(call.Method) is not { } body || !MayEnter(body.Root))
            return null;

        NoteFollowed(body);
        var frame = new Frame(body, run.Reach(call.Operation.Syntax)) { This = call.Receiver, CalledAs = call.Method };
        var step = isRelated ? 0 : 1;
        _unrelatedDepth += step;
        var result = Run((IMethodSymbol)body.Owner, body.Root, frame, call.Arguments);
        _unrelatedDepth -= step;
        return result;
    }

    /// <summary>Recursion is not followed, and neither is a long chain of calls.</summary>
    public bool MayEnter(IOperation code) => _running.Count <= DeepestCall && !_running.Contains(code);

    /// <summary>
    /// Runs a method's code in a new frame. Arguments that are <c>ref</c> or <c>out</c> are replaced.
    /// </summary>
    public Value Run(IMethodSymbol method, IOperation? code, Frame frame, Value[] arguments)
    {
        var parameters = method.Parameters;
        for (var i = 0; i < parameters.Length; i++)
        {
            var parameter = parameters[i];
            frame.Variables[parameter] = i < arguments.Length ? arguments[i] : run.Unknowns.Input(parameter.Type);
        }

        if (frame.Caller is not null)
            run.UnseenCode.NotePassed(arguments);

        var result = run.RunIn(frame, () => RunCode(method, code));
        for (var i = 0; i < Math.Min(parameters.Length, arguments.Length); i++)
        {
            if (parameters[i].RefKind is RefKind.Ref or RefKind.Out)
                arguments[i] = run.Machine.Overwrite(arguments[i], frame.Variables[parameters[i]]);
        }

        return result;
    }

    /// <summary>Evaluates the initializer of a field or property.</summary>
    public Value RunInitializer(ISymbolInitializerOperation initializer, Frame frame)
    {
        _running.Add(initializer);
        var value = run.RunIn(frame, () => run.Evaluate(initializer.Value));
        _running.Remove(initializer);
        return value;
    }

    private static bool IsIterator(IMethodSymbol method, IOperation? code)
    {
        var result = method.ReturnType.Name;
        var returnsSequence = result.EndsWith("Enumerable", StringComparison.Ordinal) || result == "IEnumerator";
        if (!returnsSequence || code is null)
            return false;

        var ownNodes = code.Syntax.DescendantNodes(node =>
            node == code.Syntax || node is not LocalFunctionStatementSyntax
        );
        return ownNodes.Any(node => node is YieldStatementSyntax);
    }

    private Value RunCode(IMethodSymbol method, IOperation? code)
    {
        var frame = run.Frame;
        if (IsIterator(method, code))
            frame.Yielded = new ListObject(method.ReturnType, Sequence.Empty, run.Machine.Clock);

        if (code is not null)
            _running.Add(code);
        if (method.MethodKind == MethodKind.Constructor)
            run.Creations.RunConstructor(method, code as IConstructorBodyOperation);
        else
            run.Statements.Execute(code);
        if (code is not null)
            _running.Remove(code);

        foreach (var exit in frame.Returns)
            run.Machine.Path |= exit.When;
        return frame.Yielded ?? Choice.Of(frame.Returns);
    }

    private bool IsRelated(Call call)
    {
        if (run.Code.Relevance.NamesTickets(call.Method))
            return true;
        return Contents.Of(call.AllValues, run.Machine.Path).Any(part => part.Value is Ticket or Closure);
    }

    private bool IsShort(IMethodSymbol method) =>
        _unrelatedDepth < DeepestUnrelatedCall
        && run.Code.Bodies.DeclarationOf(method)?.Span.Length <= LongestUnrelatedMethod;
}
