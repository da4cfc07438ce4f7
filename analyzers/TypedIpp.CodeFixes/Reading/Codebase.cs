using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>A project's code, with the means to find where a name is used.</summary>
internal sealed class Codebase(Compilation compilation, CancellationToken cancellation)
{
    // Kept by tree, so that an edit makes only its own file be read again.
    private static readonly ConditionalWeakTable<SyntaxTree, ILookup<string, int>> WordPositions = new();

    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];
    private readonly Dictionary<ISymbol, IOperation[]> _uses = new(SymbolEqualityComparer.Default);

    public Compilation Compilation => compilation;

    public CancellationToken Cancellation => cancellation;

    public SemanticModel ModelOf(SyntaxTree tree)
    {
        if (_models.TryGetValue(tree, out var known))
            return known;

        var model = compilation.GetSemanticModel(tree);
        _models.Add(tree, model);
        return model;
    }

    public IOperation? OperationOf(SyntaxNode node)
    {
        // Parentheses and "!" have no operation of their own.
        if (node is ParenthesizedExpressionSyntax parenthesized)
            return OperationOf(parenthesized.Expression);
        if (node is PostfixUnaryExpressionSyntax unary && unary.IsKind(SyntaxKind.SuppressNullableWarningExpression))
            return OperationOf(unary.Operand);
        return ModelOf(node.SyntaxTree).GetOperation(node, cancellation);
    }

    /// <summary>Where a symbol is declared. Null if that is not in this project, or if it is ours.</summary>
    public SyntaxNode? DeclarationOf(ISymbol symbol)
    {
        if (symbol is IMethodSymbol { PartialImplementationPart: { } implementation })
            symbol = implementation;

        var reference = symbol.DeclaringSyntaxReferences.FirstOrDefault();
        if (reference is null || !compilation.ContainsSyntaxTree(reference.SyntaxTree) || symbol.IsOurs())
            return null;
        return reference.GetSyntax(cancellation);
    }

    /// <summary>The names and string literals, in any file, that have this text.</summary>
    public IEnumerable<SyntaxNode> Find(string word) => compilation.SyntaxTrees.SelectMany(tree => Find(word, tree));

    /// <summary>The operation of a name with what is before its dot: <c>job.Media</c> for <c>Media</c>.</summary>
    public IOperation? ReferenceAt(SimpleNameSyntax name)
    {
        var isAfterDot = name.Parent is MemberAccessExpressionSyntax access && access.Name == name;
        SyntaxNode whole = isAfterDot || name.Parent is MemberBindingExpressionSyntax ? name.Parent! : name;
        if (whole.Parent is InvocationExpressionSyntax call && OperationOf(call) is IInvocationOperation invocation)
        {
            if (invocation.TargetMethod.MethodKind != MethodKind.DelegateInvoke)
                return invocation;
        }

        return OperationOf(whole);
    }

    /// <summary>The reads and writes of a variable or a property, or the calls of a method.</summary>
    public IOperation[] UsesOf(ISymbol symbol)
    {
        if (_uses.TryGetValue(symbol, out var known))
            return known;

        var uses = CandidatesFor(symbol).OfType<IOperation>().Where(use => MayUse(use, symbol)).ToArray();
        _uses.Add(symbol, uses);
        return uses;
    }

    /// <summary>A use of a virtual member may be one of any member with its name.</summary>
    private static bool MayUse(IOperation use, ISymbol symbol)
    {
        if (use.ReferencedSymbol() is not { } used)
            return false;
        var mayReachIt = used.IsOverridable() && used.Kind == symbol.Kind && !symbol.IsStatic;
        return used.Is(symbol) || mayReachIt;
    }

    private static ILookup<string, int> IndexWords(SyntaxTree tree)
    {
        var words = tree.GetRoot().DescendantTokens().Where(IsWord);
        return words.ToLookup(token => token.ValueText, token => token.SpanStart, StringComparer.Ordinal);
    }

    private static bool IsWord(SyntaxToken token) =>
        token.Parent
            is SimpleNameSyntax
                or ImplicitObjectCreationExpressionSyntax
                or LiteralExpressionSyntax { Token.Value: string };

    private IEnumerable<SyntaxNode> Find(string word, SyntaxTree tree)
    {
        var root = tree.GetRoot(cancellation);
        var positions = WordPositions.GetValue(tree, IndexWords)[word];
        return positions.Select(position => root.FindToken(position).Parent!);
    }

    private IEnumerable<IOperation?> CandidatesFor(ISymbol symbol)
    {
        if (symbol is IMethodSymbol { MethodKind: MethodKind.Constructor })
        {
            var named = Find(symbol.ContainingType.Name).Select(CreationAround);
            var unnamed = Find("new").OfType<ImplicitObjectCreationExpressionSyntax>();
            var creations = named.Concat(unnamed).OfType<BaseObjectCreationExpressionSyntax>();
            return creations.Where(creation => creation.ArgumentList is { Arguments.Count: > 0 }).Select(OperationOf);
        }

        var names = Find(symbol.Name);
        if (symbol is ILocalSymbol or IParameterSymbol && DeclarationOf(symbol) is { } declaration)
        {
            var scope = Structure.MemberAround(declaration);
            names = Find(symbol.Name, scope.SyntaxTree).Where(scope.Contains);
        }

        return names.OfType<SimpleNameSyntax>().Select(ReferenceAt);

        static SyntaxNode? CreationAround(SyntaxNode name) => name.Ancestors().First(node => node is not NameSyntax);
    }
}
