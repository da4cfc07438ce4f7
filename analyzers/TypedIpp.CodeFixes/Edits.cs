using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes;

/// <summary>Adds and removes assignments, in an initializer or as statements, in the layout of their neighbours.</summary>
internal static class Edits
{
    /// <summary>The property that an assignment sets.</summary>
    public static SimpleNameSyntax? PropertyOf(SyntaxNode node) =>
        (node as AssignmentExpressionSyntax)?.Left switch
        {
            SimpleNameSyntax name => name,
            MemberAccessExpressionSyntax access => access.Name,
            _ => null,
        };

    /// <summary>The attribute name in <c>Attributes.Set("name", ...)</c> or <c>Attributes["name"] = ...</c>.</summary>
    public static LiteralExpressionSyntax? UntypedNameOf(SyntaxNode node) =>
        (
            (node as InvocationExpressionSyntax)?.ArgumentList
            ?? (BaseArgumentListSyntax?)
                ((node as AssignmentExpressionSyntax)?.Left as ElementAccessExpressionSyntax)?.ArgumentList
        )
            ?.Arguments.FirstOrDefault()
            ?.Expression as LiteralExpressionSyntax;

    /// <summary>Whether an assignment stands by itself, so that it can be removed or given a neighbour.</summary>
    public static bool StandsAlone(SyntaxNode node) =>
        node.Parent is InitializerExpressionSyntax or ExpressionStatementSyntax;

    public static bool IsComment(SyntaxTrivia trivia) =>
        trivia.IsKind(SyntaxKind.SingleLineCommentTrivia) || trivia.IsKind(SyntaxKind.MultiLineCommentTrivia);

    /// <summary>Removes an assignment, and keeps the comments in and around it.</summary>
    /// <param name="text">The document.</param>
    /// <param name="node">The assignment.</param>
    /// <param name="moved">A part of it that lives on elsewhere, with its comments.</param>
    public static TextChange Remove(SourceText text, SyntaxNode node, TextSpan moved = default)
    {
        var whole = node.Parent as ExpressionStatementSyntax ?? node;
        if (IsEmbedded(whole))
            return new TextChange(whole.Span, $"{{ {CommentsIn(text, whole.Span, whole, moved)}}}");

        var (before, after) = (whole.GetFirstToken().GetPreviousToken(), whole.GetLastToken().GetNextToken());
        var span =
            whole is StatementSyntax ? whole.Span
            : after.IsKind(SyntaxKind.CommaToken) ? TextSpan.FromBounds(whole.SpanStart, after.Span.End)
            : before.IsKind(SyntaxKind.CommaToken) && !StartsLine(text, whole.SpanStart)
                ? TextSpan.FromBounds(before.SpanStart, whole.Span.End)
            : whole.Span;

        var comments = CommentsIn(text, span, whole.Parent!, moved);
        var last = text.Lines.GetLineFromPosition(span.End);
        var rest = text.ToString(TextSpan.FromBounds(span.End, last.End));
        if (comments.Length == 0 && rest.Trim().Length == 0 && StartsLine(text, span.Start))
        {
            return new TextChange(
                TextSpan.FromBounds(text.Lines.GetLineFromPosition(span.Start).Start, last.EndIncludingLineBreak),
                ""
            );
        }

        var blanks = span.Start == whole.SpanStart ? rest.Length - rest.TrimStart().Length : 0;
        return new TextChange(new TextSpan(span.Start, span.Length + blanks), comments);
    }

    /// <summary>Adds an assignment beside another.</summary>
    public static TextChange[] AddBeside(SourceText text, SyntaxNode anchor, string assignment, bool before)
    {
        var whole = anchor.Parent as ExpressionStatementSyntax ?? anchor;
        var isStatement = whole is StatementSyntax;
        var end = isStatement ? ";" : ",";
        if (IsEmbedded(whole))
        {
            return
            [
                Insert(whole.SpanStart, before ? $"{{ {assignment}; " : "{ "),
                Insert(whole.Span.End, before ? " }" : $" {assignment}; }}"),
            ];
        }

        var gap = StartsLine(text, whole.SpanStart)
            ? LineBreak(text, whole.SpanStart) + IndentAt(text, whole.SpanStart)
            : " ";
        if (before)
            return [Insert(whole.SpanStart, assignment + end + gap)];

        // The new line goes after the comma and any comment that ends the anchor's line.
        var next = whole.GetLastToken().GetNextToken();
        var last = !isStatement && next.IsKind(SyntaxKind.CommaToken) ? next : whole.GetLastToken();
        var isClosed = isStatement || last == next;
        var endsLine = gap != " " && last.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
        var position = endsLine
            ? last.TrailingTrivia.First(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)).SpanStart
            : last.Span.End;
        return isClosed ? [Insert(position, gap + assignment + end)]
            : position == whole.Span.End ? [Insert(position, end + gap + assignment)]
            : [Insert(whole.Span.End, end), Insert(position, gap + assignment)];
    }

    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    public static bool StartsLine(SourceText text, int position) =>
        IndentAt(text, position).Length == position - text.Lines.GetLineFromPosition(position).Start;

    private static bool IsEmbedded(SyntaxNode node) =>
        node is StatementSyntax { Parent: not (BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax) };

    private static string IndentAt(SourceText text, int position) =>
        string.Concat(text.Lines.GetLineFromPosition(position).ToString().TakeWhile(char.IsWhiteSpace));

    private static string LineBreak(SourceText text, int position) =>
        text.Lines[Math.Max(0, text.Lines.IndexOf(position) - 1)] is var line
        && line.EndIncludingLineBreak - line.End == 2
            ? "\r\n"
            : "\n";

    private static string CommentsIn(SourceText text, TextSpan span, SyntaxNode around, TextSpan moved) =>
        string.Concat(
            around
                .DescendantTrivia(span)
                .Where(trivia => IsComment(trivia) && span.Contains(trivia.Span) && !moved.Contains(trivia.Span))
                .Select(comment =>
                    comment
                    + (
                        comment.IsKind(SyntaxKind.SingleLineCommentTrivia)
                            ? LineBreak(text, span.Start) + IndentAt(text, span.Start)
                            : " "
                    )
                )
        );
}
