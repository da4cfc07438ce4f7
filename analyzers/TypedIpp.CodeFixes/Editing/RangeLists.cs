using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes.Editing;

/// <summary>Rewrites a list of ranges in order. The comments above a range and after it go with it.</summary>
internal static class RangeLists
{
    /// <summary>Returns null if the list is in order, or if it has a comment whose range is in doubt.</summary>
    public static List<TextChange>? Sort(SyntaxNode list, WrittenRange[] ranges)
    {
        var groups = SortAndGroupOverlapping(ranges);
        if (groups.Select(group => group[0]).SequenceEqual(ranges))
            return null;

        var isOnePerLine = Array.TrueForAll(ranges, range => range.RestOfLine is not null);
        var comments = list.DescendantTrivia()
            .Where(trivia => Layout.IsComment(trivia) && list.Span.Contains(trivia.Span));
        if (comments.Any(comment => IsInDoubt(comment, ranges, isOnePerLine)))
            return null;

        var text = list.SyntaxTree.GetText();
        var changes = new List<TextChange>();
        for (var i = 0; i < groups.Count; i++)
        {
            changes.Add(new TextChange(ranges[i].Element.Span, MergedExpression(groups[i])));
            if (isOnePerLine)
                changes.AddRange(MoveComments(text, groups[i], ranges[i]));
        }

        foreach (var leftOver in ranges.Skip(groups.Count))
            changes.Add(isOnePerLine ? DeleteLinesOf(leftOver) : DeleteWithCommaBefore(leftOver.Element));

        if (groups.Count < ranges.Length && SizeOf(list) is { } size)
            changes.Add(new TextChange(size.Span, $"{groups.Count}"));
        return changes;
    }

    private static bool IsInDoubt(SyntaxTrivia comment, WrittenRange[] ranges, bool isOnePerLine)
    {
        if (!isOnePerLine)
            return true;

        // One that is inside a range, or before its comma, would be lost in a merge.
        return ranges.Any(range =>
            comment.SpanStart > range.Element.SpanStart && comment.SpanStart < range.RestOfLine!.Value.Start
        );
    }

    /// <summary>The 2 of <c>new IppRange[2] { ... }</c>.</summary>
    private static ExpressionSyntax? SizeOf(SyntaxNode list)
    {
        var size = (list as ArrayCreationExpressionSyntax)?.Type.RankSpecifiers[0].Sizes[0];
        return size is OmittedArraySizeExpressionSyntax ? null : size;
    }

    /// <summary>Each group becomes one range.</summary>
    private static List<List<WrittenRange>> SortAndGroupOverlapping(WrittenRange[] ranges)
    {
        var groups = new List<List<WrittenRange>>();
        foreach (var range in ranges.OrderBy(range => range.Lower))
        {
            var lastGroup = groups.LastOrDefault();
            if (lastGroup is not null && range.Lower <= lastGroup.Max(earlier => earlier.Upper))
                lastGroup.Add(range);
            else
                groups.Add([range]);
        }

        return groups;
    }

    private static TextChange[] MoveComments(SourceText text, List<WrittenRange> group, WrittenRange place)
    {
        var above = string.Concat(group.Select(range => text.ToString(range.LinesAbove)));
        var after = string.Concat(group.Select(range => text.ToString(range.RestOfLine!.Value)));
        return [new TextChange(place.LinesAbove, above), new TextChange(place.RestOfLine!.Value, after)];
    }

    private static TextChange DeleteLinesOf(WrittenRange range) =>
        Edits.Delete(range.LinesAbove.Start, Layout.LastTokenWithComma(range.Element).FullSpan.End);

    private static TextChange DeleteWithCommaBefore(ExpressionSyntax element)
    {
        var comma = element.GetFirstToken().GetPreviousToken();
        return Edits.Delete(comma.SpanStart, element.Span.End);
    }

    /// <summary>The code for the one range that covers a group.</summary>
    private static string MergedExpression(List<WrittenRange> group)
    {
        var lowest = group[0];
        var highest = group.OrderByDescending(range => range.Upper).First();
        var covering = group.Find(range => range.Lower == lowest.Lower && range.Upper == highest.Upper);
        if (covering is not null)
            return covering.Element.ToString();
        return $"{NewAsWrittenIn(group)}({lowest.LowerText}, {highest.UpperText})";
    }

    /// <summary><c>new</c>, with or without the type's name, in the manner of a group's first creation.</summary>
    private static string NewAsWrittenIn(List<WrittenRange> group)
    {
        foreach (var range in group)
        {
            if (range.Element is ObjectCreationExpressionSyntax creation)
                return $"new {creation.Type}";
            if (range.Element is ImplicitObjectCreationExpressionSyntax)
                return "new";
        }

        return "new TypedIpp.IppRange";
    }
}
