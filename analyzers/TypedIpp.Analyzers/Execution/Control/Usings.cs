using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Runs <c>using</c>. A program's own <c>Dispose</c> may finish or mend a ticket.</summary>
internal sealed class Usings(Interpreter run)
{
    /// <summary>Acquires resources, runs the code that uses them, and disposes of them on every way out.</summary>
    public void Execute(IOperation resources, Action body)
    {
        var values = Acquire(resources);
        run.Exceptions.RunWithFinally(body, () => DisposeAll(values, resources));
    }

    private Value[] Acquire(IOperation resources)
    {
        if (resources is not IVariableDeclarationGroupOperation declarations)
            return [run.Evaluate(resources)];

        run.Statements.Execute(declarations);
        return [.. declarations.GetDeclaredVariables().Select(run.Variables.Read)];
    }

    private void DisposeAll(Value[] resources, IOperation acquisition)
    {
        foreach (var value in resources.AsEnumerable().Reverse())
            run.Machine.ForEachCase(value.Under(run.Machine.Path), resource => Dispose(resource, acquisition));
    }

    private Value Dispose(Value resource, IOperation acquisition)
    {
        if (resource is not UserObject { Type: { } type })
            return Value.None;

        var dispose = type.GetMembers().OfType<IMethodSymbol>().FirstOrDefault(IsDispose);
        if (dispose is null)
            run.UnseenCode.Receive([resource]);
        else
            run.Calls.Invoke(new Call(dispose, resource, [], acquisition));
        return Value.None;
    }

    private static bool IsDispose(IMethodSymbol method)
    {
        // An explicit implementation has its interface before its name.
        var name = method.Name.Substring(method.Name.LastIndexOf('.') + 1);
        var isNamedDispose = name is nameof(IDisposable.Dispose) or "DisposeAsync";
        return isNamedDispose && method.Parameters.IsEmpty;
    }
}
