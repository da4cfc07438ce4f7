using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TypedIpp.Analyzers.Source;

/// <summary>What the declaration and the uses of a field or property say about its value.</summary>
internal sealed class MemberFacts
{
    private readonly Bodies _bodies;
    private readonly MemberWrites _writes;
    private readonly PresetFinder _presets;
    private readonly Invariants _invariants;

    public MemberFacts(Bodies bodies, Mentions mentions)
    {
        _bodies = bodies;
        _writes = new MemberWrites(mentions);
        _presets = new PresetFinder(bodies, _writes);
        _invariants = new Invariants(bodies, _writes);
    }

    /// <inheritdoc cref="MemberWrites.IsSettable"/>
    public static bool IsSettable(object member) => MemberWrites.IsSettable(member);

    /// <summary>Whether an accessor only reads or stores a value, as the use of a field does.</summary>
    public bool IsAutomatic(IMethodSymbol accessor)
    {
        return _bodies.DeclarationOf(accessor) switch
        {
            null or ParameterSyntax or AnonymousObjectMemberDeclaratorSyntax => true,
            AccessorDeclarationSyntax { Body: null, ExpressionBody: null } => true,
            _ => false,
        };
    }

    /// <inheritdoc cref="PresetFinder.PresetOf"/>
    public Preset? PresetOf(ISymbol member) => _presets.PresetOf(member);

    /// <inheritdoc cref="MemberWrites.IsOnlyRead"/>
    public bool IsOnlyRead(ISymbol member) => _writes.IsOnlyRead(member);

    /// <inheritdoc cref="Invariants.MayCover"/>
    public bool MayBeKeptConsistent(ISymbol member) => _invariants.MayCover(member);

    /// <inheritdoc cref="Invariants.MayCoverContentOf"/>
    public bool MayHoldCheckedObject(ISymbol member) => _invariants.MayCoverContentOf(member);
}
