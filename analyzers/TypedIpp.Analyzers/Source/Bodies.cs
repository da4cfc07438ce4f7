using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TypedIpp.Analyzers.Source;

/// <summary>
/// Finds the code of the compilation's members. Each member is bound once, however often it is called.
/// </summary>
internal sealed class Bodies(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, Body?> _bodies = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();

    /// <summary>The body whose operations the compiler has handed over.</summary>
    public Body Adopt(ISymbol owner, IOperation root)
    {
        var handedOver = new Body(owner, root);
        var known = _bodies.GetOrAdd(owner, handedOver);
        if (known?.Root.Syntax.Span == root.Syntax.Span)
            return known;
        return handedOver;
    }

    /// <summary>A method's code, or a field's or property's initializer. Null if the compilation has none.</summary>
    public Body? Of(ISymbol member)
    {
        var definition = DefinitionOf(member);
        if (_bodies.TryGetValue(definition, out var known))
            return known;
        return _bodies.GetOrAdd(definition, Bind(definition));
    }

    /// <summary>The body in which a node stands.</summary>
    public Body? Around(SyntaxNode node)
    {
        var model = ModelOf(node.SyntaxTree);
        foreach (var ancestor in node.Ancestors())
        {
            if (OwnerDeclaredBy(ancestor, model) is { } owner)
                return Of(owner);
        }

        return null;
    }

    /// <summary>Where the compilation declares a member. This binds nothing.</summary>
    public SyntaxNode? DeclarationOf(ISymbol member)
    {
        var references = DefinitionOf(member).DeclaringSyntaxReferences;
        if (references.IsEmpty || !compilation.ContainsSyntaxTree(references[0].SyntaxTree))
            return null;
        return references[0].GetSyntax();
    }

    // Following a call into another file takes that file's model. It is kept, so that nothing is bound twice.
#pragma warning disable RS1030
    public SemanticModel ModelOf(SyntaxTree tree) => _models.GetOrAdd(tree, key => compilation.GetSemanticModel(key));
#pragma warning restore RS1030

    private static ISymbol DefinitionOf(ISymbol member)
    {
        var definition = member.OriginalDefinition;
        return (definition as IMethodSymbol)?.PartialImplementationPart ?? definition;
    }

    private static SyntaxNode? CodeOf(SyntaxNode? declaration) =>
        declaration switch
        {
            VariableDeclaratorSyntax variable => variable.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            BaseMethodDeclarationSyntax { Body: null, ExpressionBody: null } => null,
            AccessorDeclarationSyntax { Body: null, ExpressionBody: null } => null,
            ParameterSyntax => null,
            _ => declaration,
        };

    private static ISymbol? OwnerDeclaredBy(SyntaxNode node, SemanticModel model) =>
        node switch
        {
            BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or CompilationUnitSyntax =>
                model.GetDeclaredSymbol(node),
            VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax } => model.GetDeclaredSymbol(node),
            ArrowExpressionClauseSyntax { Parent: BasePropertyDeclarationSyntax property } => GetterOf(property, model),
            PropertyDeclarationSyntax => model.GetDeclaredSymbol(node),
            _ => null,
        };

    private static IMethodSymbol? GetterOf(BasePropertyDeclarationSyntax declaration, SemanticModel model)
    {
        var property = model.GetDeclaredSymbol(declaration) as IPropertySymbol;
        return property?.GetMethod;
    }

    /// <summary>A member of an extension block has a static twin, whose parameters are not those that its code uses.</summary>
    private static bool IsStaticFormOfExtension(ISymbol definition, SyntaxNode? declaration)
    {
        var block = declaration?.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        return block?.Keyword.Text == "extension"
            && definition.ContainingType.IsStatic
            && definition.ContainingType.Name.Length > 0;
    }

    private Body? Bind(ISymbol definition)
    {
        // A record's Equals, for example, is declared by the record itself.
        var declaration = DeclarationOf(definition);
        var isConstructor = definition is IMethodSymbol { MethodKind: MethodKind.Constructor };
        if (declaration is TypeDeclarationSyntax && !isConstructor)
            return null;
        if (IsStaticFormOfExtension(definition, declaration))
            return null;
        if (CodeOf(declaration) is not { } code)
            return null;
        if (ModelOf(code.SyntaxTree).GetOperation(code) is not { } root)
            return null;
        return new Body(definition, root);
    }
}
