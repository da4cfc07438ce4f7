using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.Analyzers.Source;

/// <summary>Finds the fields and properties that get one value, and keep it.</summary>
internal sealed class PresetFinder(Bodies bodies, MemberWrites writes)
{
    private readonly ConcurrentDictionary<ISymbol, Preset?> _presets = new(SymbolEqualityComparer.Default);

    /// <summary>The only value that a member ever has, or null if it may have others.</summary>
    public Preset? PresetOf(ISymbol member)
    {
        var definition = member.OriginalDefinition;
        if (_presets.TryGetValue(definition, out var known))
            return known;
        return _presets.GetOrAdd(definition, FindPreset(definition));
    }

    private static bool IsUnconditional(AssignmentExpressionSyntax assignment)
    {
        var isWholeBody = assignment.Parent is ArrowExpressionClauseSyntax;
        var block = assignment.Parent?.Parent;
        return isWholeBody || block?.Parent is ConstructorDeclarationSyntax;
    }

    private static bool MayBeSetElsewhere(ISymbol member)
    {
        if (MemberWrites.IsFreelySet(member))
            return true;
        return member.DeclaredAccessibility > Accessibility.Private && MemberWrites.IsSettable(member);
    }

    private Preset? FindPreset(ISymbol member)
    {
        if (bodies.DeclarationOf(member) is null or ParameterSyntax)
            return null;
        if (Dispatch.IsOverridable(member) || MayBeSetElsewhere(member))
            return null;

        var targets = writes.InOwnClass(member).ToArray();
        if (bodies.Of(member) is { Root: ISymbolInitializerOperation initializer } body)
            return targets.Length == 0 ? new Preset(body, initializer.Value) : null;
        if (targets is [{ Parent: AssignmentExpressionSyntax assignment }] && !MemberWrites.IsSettable(member))
            return FromConstructor(member, assignment);
        return null;
    }

    private Preset? FromConstructor(ISymbol member, AssignmentExpressionSyntax assignment)
    {
        if (!IsUnconditional(assignment) || assignment.Right is IdentifierNameSyntax)
            return null;

        var type = member.ContainingType;
        var constructors = member.IsStatic ? type.StaticConstructors : type.InstanceConstructors;
        if (constructors is not [var only] || bodies.Of(only) is not { } body)
            return null;

        var operations = body.Root.Descendants().OfType<ISimpleAssignmentOperation>();
        var found = operations.FirstOrDefault(operation => operation.Syntax.Span == assignment.Span);
        return found is null ? null : new Preset(body, found.Value);
    }
}
