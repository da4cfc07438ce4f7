using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Reads and writes locals and parameters.</summary>
internal sealed class Variables(Interpreter run)
{
    public void Declare(IVariableDeclaratorOperation declarator)
    {
        var initializer = declarator.GetVariableInitializer()?.Value;
        Bind(declarator.Symbol, run.Evaluate(initializer));
        if (declarator.Symbol.IsRef && initializer is not null)
        {
            NoteAlias(initializer);
            MakeVolatile(declarator.Symbol, run.Frame);
        }
    }

    /// <summary>Gives a new variable its first value.</summary>
    public void Bind(ISymbol variable, Value value) => run.Frame.Variables[variable] = value;

    public Value Read(ISymbol variable)
    {
        if (run.Frame.OwnerOf(variable) is not { } frame)
            return ReadUndeclared(variable);
        if (frame.Volatile.Contains(variable))
            return run.Unknowns.Forgotten(variable.DeclaredType());
        return frame.Variables[variable].Under(run.Machine.Path);
    }

    public void Write(ISymbol variable, Value value)
    {
        if (run.Frame.OwnerOf(variable) is not { } frame)
        {
            WriteUndeclared(variable, value);
            return;
        }

        if (frame.Volatile.Contains(variable))
            run.UnseenCode.Share(value);
        frame.Variables[variable] = run.Machine.Overwrite(frame.Variables[variable], value);
    }

    public void Forget(ISymbol variable)
    {
        if (run.Frame.OwnerOf(variable) is not { } frame)
            return;

        run.UnseenCode.Share(frame.Variables[variable]);
        Write(variable, run.Unknowns.Forgotten(variable.DeclaredType()));
    }

    /// <summary>Notes that a <c>ref</c> to a variable or member is kept.</summary>
    public void NoteAlias(IOperation referent)
    {
        if (Assignments.VariableOf(referent) is { } variable)
            MakeVolatile(variable, run.Frame);
        else if (referent is IConditionalOperation choice)
            choice.ChildOperations.Skip(1).ToList().ForEach(NoteAlias);
        else if (referent is IFieldReferenceOperation or IArrayElementReferenceOperation)
            run.Targets.Assign(referent, run.Unknowns.Forgotten(referent.Type), referent.Syntax);
    }

    /// <summary>Notes that a variable may change at any time from now on.</summary>
    public void MakeVolatile(ISymbol variable, Frame scope)
    {
        if (scope.OwnerOf(variable) is not { } frame)
            return;

        frame.Volatile.Add(variable);

        // What becomes of its tickets is no longer seen.
        var value = frame.Variables[variable];
        run.UnseenCode.Share(value);
        foreach (var ticket in Contents.TicketsIn([value], run.Machine.Path))
            run.Tickets.ForgetContent(ticket);
    }

    private static bool IsOfPrimaryConstructor(ISymbol variable) =>
        variable is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } };

    private Value ReadUndeclared(ISymbol variable)
    {
        if (run.Frame.This is { } self)
        {
            if (IsOfPrimaryConstructor(variable))
                return run.Members.ReadStored(self, variable);

            // The receiver of an extension block.
            if (variable is IParameterSymbol { ContainingSymbol: INamedTypeSymbol })
                return self;
        }

        // A lambda that is analyzed on its own does not know what it captures.
        var value = run.Unknowns.Forgotten(variable.DeclaredType());
        Bind(variable, value);
        return value;
    }

    private void WriteUndeclared(ISymbol variable, Value value)
    {
        if (IsOfPrimaryConstructor(variable) && run.Frame.This is { } self)
        {
            run.Members.WriteStored(self, variable, value);
            return;
        }

        Bind(variable, ReadUndeclared(variable));
        run.UnseenCode.Share(value);
        Write(variable, value);
    }
}
