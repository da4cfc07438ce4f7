using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes.Editing;

/// <summary>Reads the lines, indents and commas of a document, so that an edit can match them.</summary>
internal static class Layout
{
    private const string CrLf = "\r\n";

    public static bool IsComment(SyntaxTrivia trivia) =>
        trivia.IsKind(SyntaxKind.SingleLineCommentTrivia) || trivia.IsKind(SyntaxKind.MultiLineCommentTrivia);

    /// <summary>Whether only white space comes before a position on its line.</summary>
    public static bool StartsLine(SourceText text, int position)
    {
        var line = text.Lines.GetLineFromPosition(position);
        return line.Start + IndentOf(line).Length == position;
    }

    /// <summary>A line break, and then the indent of the line that a position is on.</summary>
    public static string NewLineAt(SourceText text, int position)
    {
        var line = text.Lines.GetLineFromPosition(position);

        // The break is copied from the line before, because the last line of a document has none.
        var previous = text.Lines[Math.Max(0, line.LineNumber - 1)];
        var breakLength = previous.EndIncludingLineBreak - previous.End;
        var lineBreak = breakLength == CrLf.Length ? CrLf : "\n";
        return lineBreak + IndentOf(line);
    }

    /// <summary>Where the line ends after a token and its comments. Null if another token follows on it.</summary>
    public static int? EndOfLineAfter(SyntaxToken token)
    {
        foreach (var trivia in token.TrailingTrivia)
        {
            if (trivia.IsKind(SyntaxKind.EndOfLineTrivia))
                return trivia.SpanStart;
        }

        return null;
    }

    /// <summary>The comma after an element of a list, or the element's own last token if no comma follows.</summary>
    public static SyntaxToken LastTokenWithComma(SyntaxNode element)
    {
        var last = element.GetLastToken();
        var next = last.GetNextToken();
        return next.IsKind(SyntaxKind.CommaToken) ? next : last;
    }

    private static string IndentOf(TextLine line) => string.Concat(line.ToString().TakeWhile(char.IsWhiteSpace));
}
