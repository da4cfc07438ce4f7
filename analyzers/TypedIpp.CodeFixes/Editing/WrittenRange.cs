using System.Globalization;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes.Editing;

/// <summary>One range of a list, as the source writes it.</summary>
/// <param name="Element">Its expression.</param>
/// <param name="Lower">Its first number.</param>
/// <param name="Upper">Its last number.</param>
internal sealed record WrittenRange(ExpressionSyntax Element, int Lower, int Upper)
{
    /// <summary>The lines of comments above it. The span is empty if there are none.</summary>
    public TextSpan LinesAbove
    {
        get
        {
            var lines = Element.SyntaxTree.GetText().Lines;
            var comments = Element.GetLeadingTrivia().Where(Layout.IsComment);
            var top = comments.Select(comment => comment.SpanStart).DefaultIfEmpty(Element.SpanStart).First();
            var start = lines.GetLineFromPosition(top).Start;
            return TextSpan.FromBounds(start, lines.GetLineFromPosition(Element.SpanStart).Start);
        }
    }

    /// <summary>What follows it and its comma, such as a comment. Null if it shares its line.</summary>
    public TextSpan? RestOfLine
    {
        get
        {
            if (!Layout.StartsLine(Element.SyntaxTree.GetText(), Element.SpanStart))
                return null;

            var lastToken = Layout.LastTokenWithComma(Element);
            if (Layout.EndOfLineAfter(lastToken) is not { } endOfLine)
                return null;
            return TextSpan.FromBounds(lastToken.Span.End, endOfLine);
        }
    }

    /// <summary>The lower end as it was written, so that <c>int.MaxValue</c> and its like stay what they are.</summary>
    public string LowerText => ArgumentAt(0) ?? Lower.ToString(CultureInfo.InvariantCulture);

    /// <summary>The upper end as it was written.</summary>
    public string UpperText => ArgumentAt(1) ?? Upper.ToString(CultureInfo.InvariantCulture);

    /// <summary>Returns null unless the range is written as <c>new(lower, upper)</c>, in that order.</summary>
    private string? ArgumentAt(int position)
    {
        if (Element is not BaseObjectCreationExpressionSyntax { ArgumentList: { } argumentList })
            return null;

        var arguments = argumentList.Arguments;
        if (arguments.Count != 2 || arguments[0].NameColon is not null)
            return null;
        return arguments[position].ToString();
    }
}
