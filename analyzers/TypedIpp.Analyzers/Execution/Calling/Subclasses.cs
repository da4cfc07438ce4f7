using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>
/// Follows the virtual calls that a base class makes on itself. Its methods run on each subclass that the compilation
/// has, so each of those is one alternative. A subclass in another assembly is one more, of which nothing is known.
/// </summary>
internal sealed class Subclasses(Interpreter run)
{
    private const int MostSubclasses = 8;

    private Case<INamedTypeSymbol>[]? _known;

    /// <summary>The <c>this</c> of the analyzed body.</summary>
    public Unknown? Self { get; set; }

    /// <summary>Whether a virtual member of a value can be followed in this way.</summary>
    public bool CanFollow(Value? receiver, ISymbol member) =>
        receiver is not null && receiver == Self && Dispatch.IsOverridable(member) && Known(Self).Length > 0;

    public Value Invoke(Call call, Func<Value> inOtherAssembly) => InvokeFrom(0, call, inOtherAssembly);

    private Value InvokeFrom(int position, Call call, Func<Value> inOtherAssembly)
    {
        if (position == _known!.Length)
            return inOtherAssembly();

        var subclass = _known[position];
        var bound = call with { Method = (IMethodSymbol)Dispatch.On(subclass.Value, call.Method), IsBound = true };
        return run.Machine.Branch(
            subclass.When,
            () => run.Calls.Invoke(bound),
            () => InvokeFrom(position + 1, call, inOtherAssembly)
        );
    }

    private Case<INamedTypeSymbol>[] Known(Unknown self)
    {
        if (_known is not null)
            return _known;

        // The class itself is left out, because its virtual members are there to be replaced.
        var subclasses = run.Code.Dispatch.ConcreteSubclassesOf(self.Type!).Take(MostSubclasses + 1).ToArray();
        if (subclasses.Length > MostSubclasses)
            subclasses = [];

        _known = [.. subclasses.Select(type => new Case<INamedTypeSymbol>(WhenExactly(self, type, subclasses), type))];
        return _known;
    }

    private static Condition WhenExactly(Unknown self, INamedTypeSymbol type, INamedTypeSymbol[] all)
    {
        var when = self.WhenTypeIs(type);
        foreach (var derived in all.Where(other => other.BaseType.IsOrDerivesFrom(type)))
            when &= !self.WhenTypeIs(derived);
        return when;
    }
}
