using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>What the syntax alone says of when code runs, and of whether it is compiled.</summary>
internal static class Structure
{
    /// <summary>The member that has a node. For top-level statements, that is the file.</summary>
    public static SyntaxNode MemberAround(SyntaxNode node) => node.AncestorsAndSelf().First(IsMember);

    /// <summary>The member, lambda or local function that has a node.</summary>
    public static SyntaxNode FunctionAround(SyntaxNode node) => node.AncestorsAndSelf().First(IsFunction);

    /// <summary>The nearest loop or function: what may make a node run again.</summary>
    public static SyntaxNode RepeaterAround(SyntaxNode node) =>
        node.AncestorsAndSelf().First(ancestor => IsLoop(ancestor) || IsFunction(ancestor));

    public static bool IsFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or AccessorDeclarationSyntax
        || IsMember(node);

    /// <summary>Whether two nodes are in one function, in which code runs in the order in which it stands.</summary>
    public static bool AreOrdered(SyntaxNode one, SyntaxNode other)
    {
        var function = FunctionAround(one);
        return function == FunctionAround(other) && !function.DescendantNodes().OfType<GotoStatementSyntax>().Any();
    }

    /// <summary>Whether two nodes are in different branches of one <c>if</c> or <c>switch</c>.</summary>
    public static bool AreAlternatives(SyntaxNode one, SyntaxNode other)
    {
        if (!AreOrdered(one, other))
            return false;

        return one.AncestorsAndSelf().First(ancestor => ancestor.Contains(other)) switch
        {
            IfStatementSyntax choice => !choice.Condition.Contains(one) && !choice.Condition.Contains(other),
            SwitchStatementSyntax choice => !choice.Expression.Contains(one) && !choice.Expression.Contains(other),
            _ => false,
        };
    }

    /// <summary>
    /// The block, switch section or file that lists a statement. Null if it is a body without braces.
    /// </summary>
    public static SyntaxNode? ListAround(StatementSyntax statement) =>
        statement.Parent switch
        {
            GlobalStatementSyntax global => global.Parent,
            BlockSyntax or SwitchSectionSyntax => statement.Parent,
            _ => null,
        };

    /// <summary>The statements of a list, from the one that has a node to the one that has another.</summary>
    public static StatementSyntax[] StatementsFrom(SyntaxNode list, SyntaxNode first, SyntaxNode last)
    {
        var children = list.ChildNodes().Select(child => (child as GlobalStatementSyntax)?.Statement ?? child);
        var span = TextSpan.FromBounds(first.SpanStart, last.Span.End);
        return [.. children.OfType<StatementSyntax>().Where(statement => statement.Span.OverlapsWith(span))];
    }

    /// <summary>
    /// Whether a build with other symbols compiles both nodes or neither, and nothing more in between.
    /// </summary>
    public static bool AreCompiledTogether(SyntaxNode one, SyntaxNode other)
    {
        var span = TextSpan.FromBounds(
            Math.Min(one.SpanStart, other.SpanStart),
            Math.Max(one.Span.End, other.Span.End)
        );
        return !DirectivesIn(one.SyntaxTree, span).Any(IsConditional);
    }

    public static bool HasDirectives(SyntaxTree tree, TextSpan span) => DirectivesIn(tree, span).Any();

    public static bool HasDirectives(SyntaxNode node) => HasDirectives(node.SyntaxTree, node.Span);

    /// <summary>Whether code that <c>#if</c> has switched off, in the same member as a node, has a word.</summary>
    public static bool DisabledCodeHas(SyntaxNode node, string word)
    {
        var member = MemberAround(node);
        if (!member.ContainsDirectives)
            return false;

        var disabled = member.DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia));
        var tokens = disabled.SelectMany(trivia => SyntaxFactory.ParseTokens(trivia.ToString()));
        return tokens.Any(token => token.ValueText == word);
    }

    private static IEnumerable<SyntaxTrivia> DirectivesIn(SyntaxTree tree, TextSpan span) =>
        tree.GetRoot().DescendantTrivia(span).Where(trivia => trivia.IsDirective && span.Contains(trivia.SpanStart));

    private static bool IsConditional(SyntaxTrivia directive) =>
        directive.GetStructure() is BranchingDirectiveTriviaSyntax or EndIfDirectiveTriviaSyntax;

    // Roslyn counts each top-level statement as a member.
    private static bool IsMember(SyntaxNode node) =>
        node is CompilationUnitSyntax or (MemberDeclarationSyntax and not GlobalStatementSyntax);

    private static bool IsLoop(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;
}
