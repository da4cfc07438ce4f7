using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Source;

/// <summary>Finds where the compilation names a member. It searches the text, and binds only on request.</summary>
internal sealed class Mentions(Compilation compilation, Bodies bodies)
{
    private readonly ConcurrentDictionary<ISymbol, SimpleNameSyntax[]> _names = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Body[]> _users = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<SyntaxTree, string> _texts = new();

    /// <summary>The bodies that use a member.</summary>
    public Body[] UsersOf(ISymbol member) => _users.GetOrAdd(member.OriginalDefinition, FindUsers);

    /// <summary>
    /// Each expression that ends in the member's name and can reach it. Some may mean another member.
    /// </summary>
    public IEnumerable<ExpressionSyntax> UsesOf(ISymbol member) => NamesLike(member).Select(WithQualifier);

    /// <summary>Those in the files of the member's own class. This does not search the whole compilation.</summary>
    public IEnumerable<ExpressionSyntax> UsesBeside(ISymbol member) =>
        FilesOf(member.ContainingType).SelectMany(tree => NamesIn(tree, member.Name)).Select(WithQualifier);

    private static IEnumerable<SyntaxTree> FilesOf(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(part => part.SyntaxTree).Distinct();

    /// <summary>The expression that ends in a name: <c>this.ticket</c> for <c>ticket</c>.</summary>
    private static ExpressionSyntax WithQualifier(SimpleNameSyntax name)
    {
        if (name.Parent is MemberAccessExpressionSyntax access && access.Name == name)
            return access;
        return name;
    }

    private SimpleNameSyntax[] NamesLike(ISymbol member) => _names.GetOrAdd(member.OriginalDefinition, FindNames);

    private SimpleNameSyntax[] FindNames(ISymbol member)
    {
        var trees = compilation.SyntaxTrees;
        if (member.DeclaredAccessibility == Accessibility.Private)
            trees = FilesOf(member.ContainingType);
        return [.. trees.SelectMany(tree => NamesIn(tree, member.Name))];
    }

    private IEnumerable<SimpleNameSyntax> NamesIn(SyntaxTree tree, string name)
    {
        if (name.Length == 0 || tree.FilePath.Contains(RuntimeNames.GeneratorFolder))
            yield break;

        var text = _texts.GetOrAdd(tree, static key => key.GetText().ToString());
        var position = text.IndexOf(name, StringComparison.Ordinal);
        while (position >= 0)
        {
            var token = tree.GetRoot().FindToken(position);
            var isThisName = token.Span.Contains(position) && token.ValueText == name;
            if (isThisName && token.Parent is SimpleNameSyntax mention)
                yield return mention;
            position = text.IndexOf(name, position + name.Length, StringComparison.Ordinal);
        }
    }

    private Body[] FindUsers(ISymbol member)
    {
        var mentions = NamesLike(member).Where(name => Means(name, member));
        return [.. mentions.Select(bodies.Around).OfType<Body>().Distinct()];
    }

    private bool Means(SimpleNameSyntax name, ISymbol member)
    {
        var meant = bodies.ModelOf(name.SyntaxTree).GetSymbolInfo(name).Symbol;
        if (meant is IMethodSymbol { ReducedFrom: { } extension })
            meant = extension;
        return SymbolEqualityComparer.Default.Equals(meant?.OriginalDefinition, member);
    }
}
