using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Source;

/// <summary>What the declaration and the uses of a field or property say about its value.</summary>
internal sealed class MemberFacts(Bodies bodies, Mentions mentions)
{
    private readonly ConcurrentDictionary<ISymbol, Preset?> _presets = new(SymbolEqualityComparer.Default);

    /// <summary>Whether a member can be given another value once its object is made.</summary>
    public static bool IsSettable(object member) =>
        member switch
        {
            IEventSymbol => true,
            IFieldSymbol field => !field.IsReadOnly,
            IPropertySymbol property => property.SetMethod is { IsInitOnly: false },
            _ => false,
        };

    /// <summary>Whether a property only stores a value, as a field does.</summary>
    public bool IsAutomatic(IPropertySymbol property)
    {
        var accessor = property.GetMethod ?? property.SetMethod;
        return accessor is null
            || bodies.DeclarationOf(accessor)
                is null
                    or ParameterSyntax
                    or AnonymousObjectMemberDeclaratorSyntax
                    or AccessorDeclarationSyntax { Body: null, ExpressionBody: null };
    }

    /// <summary>The only value that a member ever has, or null if it may have others.</summary>
    public Preset? PresetOf(ISymbol member)
    {
        var definition = member.OriginalDefinition;
        if (_presets.TryGetValue(definition, out var known))
            return known;
        return _presets.GetOrAdd(definition, FindPreset(definition));
    }

    /// <summary>Whether every use of a member that holds a list only reads the list.</summary>
    public bool IsOnlyRead(ISymbol member) => mentions.LikeThatOf(member).Select(Mentions.WithQualifier).All(OnlyReads);

    /// <summary>Whether a member's class may keep its value in line with those of its other members.</summary>
    public bool MayBeKeptConsistent(ISymbol member)
    {
        if (member.ContainingType is not { } type || bodies.DeclarationOf(member) is null)
            return false;
        if (IsFreelySet(member))
            return false;

        var constructors = type.InstanceConstructors;
        var isMadeByFactories = constructors.All(constructor =>
            constructor.DeclaredAccessibility == Accessibility.Private
        );
        if (isMadeByFactories || constructors.Any(MayRefuse))
            return true;
        return AssignmentsTo(member).Any(assignment => IsReset(assignment.Right));
    }

    private static bool IsFreelySet(ISymbol member)
    {
        var setter = member is IPropertySymbol property ? property.SetMethod : member;
        var isReadOnly = member is IFieldSymbol { IsReadOnly: true };
        return !isReadOnly && setter is { DeclaredAccessibility: > Accessibility.Protected };
    }

    private static bool IsReset(ExpressionSyntax value) =>
        value.Kind()
            is SyntaxKind.NullLiteralExpression
                or SyntaxKind.FalseLiteralExpression
                or SyntaxKind.DefaultLiteralExpression;

    private static bool OnlyReads(ExpressionSyntax use) =>
        use.Parent switch
        {
            MemberAccessExpressionSyntax access => !ListMethods.MayChangeList(access.Name.Identifier.ValueText),
            ElementAccessExpressionSyntax element => !IsWritten(element),
            AssignmentExpressionSyntax or SpreadElementSyntax or CommonForEachStatementSyntax => true,
            ConditionalExpressionSyntax or SwitchExpressionArmSyntax or QueryClauseSyntax => true,
            _ => false,
        };

    private static bool IsWritten(SyntaxNode expression) =>
        expression.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == expression,
            PrefixUnaryExpressionSyntax prefix => prefix.OperatorToken.Text is "++" or "--",
            PostfixUnaryExpressionSyntax postfix => postfix.OperatorToken.Text is "++" or "--",
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWritten(tuple),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            RefExpressionSyntax => true,
            _ => false,
        };

    private bool MayRefuse(IMethodSymbol constructor)
    {
        if (bodies.DeclarationOf(constructor) is not ConstructorDeclarationSyntax declaration)
            return false;

        return declaration
            .DescendantNodes()
            .Any(node =>
                node
                    is ThrowStatementSyntax
                        or ThrowExpressionSyntax
                        or IfStatementSyntax
                        or InvocationExpressionSyntax { Parent: ExpressionStatementSyntax }
            );
    }

    private IEnumerable<ExpressionSyntax> WritesTo(ISymbol member)
    {
        // Only its own class can assign a member that is not settable.
        var parts = member.ContainingType.DeclaringSyntaxReferences;
        var uses = mentions.LikeThatOf(member).Select(Mentions.WithQualifier).Where(IsWritten);
        return uses.Where(use => parts.Any(part => part.SyntaxTree == use.SyntaxTree && part.Span.Contains(use.Span)));
    }

    private IEnumerable<AssignmentExpressionSyntax> AssignmentsTo(ISymbol member) =>
        WritesTo(member).Select(target => target.Parent).OfType<AssignmentExpressionSyntax>();

    private Preset? FindPreset(ISymbol member)
    {
        if (bodies.DeclarationOf(member) is null or ParameterSyntax || Dispatch.IsOverridable(member))
            return null;
        if (IsFreelySet(member) || member.DeclaredAccessibility > Accessibility.Private && IsSettable(member))
            return null;

        var writes = WritesTo(member).ToArray();
        if (bodies.Of(member) is { Root: ISymbolInitializerOperation initializer } body)
            return writes.Length == 0 ? new Preset(body, initializer.Value) : null;
        if (writes is [{ Parent: AssignmentExpressionSyntax assignment }] && !IsSettable(member))
            return FromConstructor(member, assignment);
        return null;
    }

    private Preset? FromConstructor(ISymbol member, AssignmentExpressionSyntax assignment)
    {
        var constructors = member.IsStatic
            ? member.ContainingType.StaticConstructors
            : member.ContainingType.InstanceConstructors;
        var isUnconditional =
            assignment.Parent is ArrowExpressionClauseSyntax
            || assignment.Parent?.Parent?.Parent is ConstructorDeclarationSyntax;
        if (constructors.Length != 1 || !isUnconditional || assignment.Right is IdentifierNameSyntax)
            return null;
        if (bodies.Of(constructors[0]) is not { } body)
            return null;

        var operations = body.Root.Descendants().OfType<ISimpleAssignmentOperation>();
        var found = operations.FirstOrDefault(operation => operation.Syntax.Span == assignment.Span);
        return found is null ? null : new Preset(body, found.Value);
    }
}
