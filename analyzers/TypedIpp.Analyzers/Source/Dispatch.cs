using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Source;

/// <summary>Works out which implementation a virtual or interface call reaches.</summary>
internal sealed class Dispatch(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, ISymbol[]> _implementations = new(SymbolEqualityComparer.Default);

    public static bool IsOverridable(ISymbol member)
    {
        var isVirtual = member.IsVirtual || member.IsAbstract || member.IsOverride;
        return isVirtual && !member.IsSealed && member.ContainingType is { IsSealed: false };
    }

    /// <summary>The member that runs on an object of exactly this type.</summary>
    public static ISymbol On(ITypeSymbol type, ISymbol member)
    {
        if (!IsOverridable(member))
            return member;
        if (member.ContainingType.TypeKind == TypeKind.Interface)
            member = type.FindImplementationForInterfaceMember(member) ?? member;

        for (var current = type; current is not null; current = current.BaseType)
        {
            foreach (var candidate in current.GetMembers(member.Name))
            {
                if (IsOrOverrides(candidate, member))
                    return candidate;
            }
        }

        return member;
    }

    /// <summary>The implementations in this compilation. Other assemblies may have more.</summary>
    public ISymbol[] KnownImplementationsOf(ISymbol member) => _implementations.GetOrAdd(member, FindImplementations);

    public IEnumerable<INamedTypeSymbol> ConcreteSubclassesOf(ITypeSymbol type) =>
        SourceTypes.Where(other => !other.IsAbstract && other.BaseType.IsOrDerivesFrom(type));

    /// <summary>The virtual and interface members through which a method can be called.</summary>
    public static IEnumerable<ISymbol> ImplementedBy(ISymbol member)
    {
        for (var overridden = OverriddenBy(member); overridden is not null; overridden = OverriddenBy(overridden))
            yield return overridden;

        var type = member.ContainingType;
        foreach (var candidate in type.AllInterfaces.SelectMany(implemented => implemented.GetMembers()))
        {
            var implementation = type.FindImplementationForInterfaceMember(candidate);
            if (SymbolEqualityComparer.Default.Equals(implementation, member))
                yield return candidate;
        }
    }

    private INamedTypeSymbol[] SourceTypes => field ??= [.. TypesIn(compilation.Assembly.GlobalNamespace)];

    private static bool IsOrOverrides(ISymbol? candidate, ISymbol member)
    {
        while (candidate is not null)
        {
            if (SymbolEqualityComparer.Default.Equals(candidate.OriginalDefinition, member.OriginalDefinition))
                return true;
            candidate = OverriddenBy(candidate);
        }

        return false;
    }

    private static ISymbol? OverriddenBy(ISymbol member) =>
        member switch
        {
            IMethodSymbol method => method.OverriddenMethod,
            IPropertySymbol property => property.OverriddenProperty,
            _ => null,
        };

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container)
    {
        var nested = container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers();
        foreach (var member in nested)
        {
            if (member is INamedTypeSymbol type)
                yield return type;
            foreach (var inner in TypesIn(member))
                yield return inner;
        }
    }

    private ISymbol[] FindImplementations(ISymbol member)
    {
        var subtypes = SourceTypes.Where(type => type.IsOrDerivesFrom(member.ContainingType));
        var implementations = subtypes.Select(type => On(type, member)).Where(found => !found.IsAbstract);
        return [.. implementations.Distinct(SymbolEqualityComparer.Default)];
    }
}
