using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes.Editing;

/// <summary>
/// Adds and removes assignments, in an initializer or as statements, in the layout of their neighbours.
/// </summary>
internal static class Edits
{
    public static TextChange Insert(int position, string text) => new(new TextSpan(position, length: 0), text);

    public static TextChange Delete(int start, int end) => new(TextSpan.FromBounds(start, end), "");

    /// <summary>Removes an assignment, and keeps the comments in and around it.</summary>
    /// <param name="text">The document.</param>
    /// <param name="assignment">The assignment.</param>
    /// <param name="moved">A part of it that lives on elsewhere, with its comments.</param>
    public static TextChange Remove(SourceText text, SyntaxNode assignment, TextSpan moved = default)
    {
        var whole = StatementOrSelf(assignment);
        if (IsEmbeddedStatement(whole))
        {
            var commentsInside = CommentsIn(text, whole.Span, whole, moved);
            return new TextChange(whole.Span, "{ " + commentsInside + "}");
        }

        var span = SpanWithComma(text, whole);
        var comments = CommentsIn(text, span, whole.Parent!, moved);
        var lastLine = text.Lines.GetLineFromPosition(span.End);
        var restOfLine = text.ToString(TextSpan.FromBounds(span.End, lastLine.End));

        var hasLinesToItself = Layout.StartsLine(text, span.Start) && string.IsNullOrWhiteSpace(restOfLine);
        if (hasLinesToItself && comments.Length == 0)
        {
            var firstLine = text.Lines.GetLineFromPosition(span.Start);
            return Delete(firstLine.Start, lastLine.EndIncludingLineBreak);
        }

        // The blanks on one side go too. With the comma before the assignment, those before it are gone already.
        var end = span.End;
        if (span.Start == whole.SpanStart)
            end += restOfLine.Length - restOfLine.TrimStart().Length;
        return new TextChange(TextSpan.FromBounds(span.Start, end), comments);
    }

    /// <summary>Adds an assignment after another.</summary>
    public static TextChange[] AddAfter(SourceText text, SyntaxNode anchor, string assignment)
    {
        var whole = StatementOrSelf(anchor);
        if (IsEmbeddedStatement(whole))
            return AddInBraces(text, whole, assignment);

        var isStatement = whole is StatementSyntax;
        var lastToken = isStatement ? whole.GetLastToken() : Layout.LastTokenWithComma(whole);
        var gap = " ";
        var position = lastToken.Span.End;
        if (Layout.StartsLine(text, whole.SpanStart))
        {
            // The new line goes after any comment that ends the anchor's line.
            gap = Layout.NewLineAt(text, whole.SpanStart);
            position = Layout.EndOfLineAfter(lastToken) ?? position;
        }

        if (isStatement)
            return [Insert(position, gap + assignment + ";")];

        var hasComma = lastToken != whole.GetLastToken();
        if (hasComma)
            return [Insert(position, gap + assignment + ",")];

        // The anchor was the last of its initializer, and now needs a comma.
        if (position == whole.Span.End)
            return [Insert(position, "," + gap + assignment)];
        return [Insert(whole.Span.End, ","), Insert(position, gap + assignment)];
    }

    /// <summary>Adds an assignment at the end of a creation's initializer, which it may not have yet.</summary>
    public static TextChange[] AddTo(SourceText text, BaseObjectCreationExpressionSyntax creation, string assignment)
    {
        if (creation.Initializer is not { } initializer)
            return [Insert(creation.Span.End, " { " + assignment + " }")];
        if (initializer.Expressions is [.., var last])
            return AddAfter(text, last, assignment);

        var openBrace = initializer.OpenBraceToken;
        var padded = " " + assignment;
        if (!openBrace.HasTrailingTrivia)
            padded += " ";
        return [Insert(openBrace.Span.End, padded)];
    }

    /// <summary>A body that starts a line gets its braces on lines of their own.</summary>
    private static TextChange[] AddInBraces(SourceText text, SyntaxNode body, string assignment)
    {
        if (!Layout.StartsLine(text, body.SpanStart))
            return [Insert(body.SpanStart, "{ "), Insert(body.Span.End, $" {assignment}; }}")];

        var outerLine = Layout.NewLineAt(text, body.Parent!.SpanStart);
        var innerLine = Layout.NewLineAt(text, body.SpanStart);
        var lineAbove = text.Lines[text.Lines.IndexOf(body.SpanStart) - 1];
        var end = Layout.EndOfLineAfter(body.GetLastToken()) ?? body.Span.End;
        return [Insert(lineAbove.End, outerLine + "{"), Insert(end, $"{innerLine}{assignment};{outerLine}}}")];
    }

    /// <summary>The statement that an assignment is, with its semicolon. In an initializer, the assignment.</summary>
    private static SyntaxNode StatementOrSelf(SyntaxNode node) => node.Parent as ExpressionStatementSyntax ?? node;

    /// <summary>Whether a statement is the body of an <c>if</c>, a loop or the like, without braces.</summary>
    private static bool IsEmbeddedStatement(SyntaxNode node) =>
        node is StatementSyntax statement && Structure.ListAround(statement) is null;

    /// <summary>An assignment in an initializer takes the comma after it along, or one before it on its line.</summary>
    private static TextSpan SpanWithComma(SourceText text, SyntaxNode whole)
    {
        if (whole is StatementSyntax)
            return whole.Span;

        var after = whole.GetLastToken().GetNextToken();
        if (after.IsKind(SyntaxKind.CommaToken) && !after.LeadingTrivia.Any(trivia => trivia.IsDirective))
            return TextSpan.FromBounds(whole.SpanStart, after.Span.End);

        var before = whole.GetFirstToken().GetPreviousToken();
        if (before.IsKind(SyntaxKind.CommaToken) && !Layout.StartsLine(text, whole.SpanStart))
            return TextSpan.FromBounds(before.SpanStart, whole.Span.End);
        return whole.Span;
    }

    /// <summary>The comments in a span, each followed by what has to separate it from the next code.</summary>
    private static string CommentsIn(SourceText text, TextSpan span, SyntaxNode around, TextSpan moved)
    {
        var comments = new StringBuilder();
        foreach (var trivia in around.DescendantTrivia(span))
        {
            if (!Layout.IsComment(trivia) || !span.Contains(trivia.Span) || moved.Contains(trivia.Span))
                continue;

            comments.Append(trivia.ToString());
            if (trivia.IsKind(SyntaxKind.SingleLineCommentTrivia))
                comments.Append(Layout.NewLineAt(text, span.Start));
            else
                comments.Append(' ');
        }

        return comments.ToString();
    }
}
