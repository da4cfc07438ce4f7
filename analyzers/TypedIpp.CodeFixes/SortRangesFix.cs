using System.Collections.Immutable;
using System.Composition;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers;

namespace TypedIpp.CodeFixes;

/// <summary>
/// Sorts the ranges of a list and merges those that overlap. A comment at the end of a range's line goes with it.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SortRangesFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["IPP1007", "IPP2007"];

    private protected override IEnumerable<Offer> Offers(DiagnosticInDocument reported)
    {
        if (ReadRanges(reported) is not { } ranges)
            return [];

        var groups = SortAndGroupOverlapping(ranges);
        var changes = Rewrite(reported.Text, ranges, groups);
        return [new Offer("Sort and merge the ranges", nameof(SortRangesFix), changes)];
    }

    /// <summary>Pairs the list's elements with the analyzer's numbers. Returns null if they do not match.</summary>
    private static WrittenRange[]? ReadRanges(DiagnosticInDocument reported)
    {
        if (reported.Hint(FixKeys.Ranges) is not { } hint)
            return null;
        if (reported.Node is not AssignmentExpressionSyntax assignment)
            return null;

        var pairs = hint.Split(',');
        var elements = ElementsOf(assignment.Right);
        if (elements is null || elements.Length != pairs.Length)
            return null;

        var ranges = new WrittenRange[elements.Length];
        for (var i = 0; i < ranges.Length; i++)
        {
            if (pairs[i].Split(':') is not [var lower, var upper])
                return null;

            var restOfLine = RestOfLineAfter(elements[i], reported.Text);
            ranges[i] = new WrittenRange(elements[i], ParseNumber(lower), ParseNumber(upper), restOfLine);
        }

        return ranges;
    }

    private static int ParseNumber(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Returns null unless the list is written out, element by element.</summary>
    private static ExpressionSyntax[]? ElementsOf(ExpressionSyntax list)
    {
        if (list is CollectionExpressionSyntax collection)
        {
            var plainElements = collection.Elements.OfType<ExpressionElementSyntax>().ToArray();
            var hasSpread = plainElements.Length < collection.Elements.Count;
            if (hasSpread)
                return null;
            return Array.ConvertAll(plainElements, element => element.Expression);
        }

        var initializer = list.ChildNodes().OfType<InitializerExpressionSyntax>().FirstOrDefault();
        return initializer?.Expressions.ToArray();
    }

    /// <summary>What follows an element on a line that it has to itself, or null if it shares its line.</summary>
    private static TextSpan? RestOfLineAfter(ExpressionSyntax element, SourceText text)
    {
        if (!Layout.StartsLine(text, element.SpanStart))
            return null;

        var lastToken = Layout.LastTokenWithComma(element);
        if (Layout.EndOfLineAfter(lastToken) is not { } endOfLine)
            return null;
        return TextSpan.FromBounds(lastToken.Span.End, endOfLine);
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

    /// <summary>Writes the groups over the first elements of the list, and deletes the elements left over.</summary>
    private static List<TextChange> Rewrite(SourceText text, WrittenRange[] ranges, List<List<WrittenRange>> groups)
    {
        var changes = new List<TextChange>();
        var isOnePerLine = Array.TrueForAll(ranges, range => range.RestOfLine is not null);
        for (var i = 0; i < groups.Count; i++)
        {
            changes.Add(new TextChange(ranges[i].Element.Span, MergedExpression(groups[i])));
            if (isOnePerLine && ranges[i].RestOfLine is { } restOfLine)
                changes.Add(new TextChange(restOfLine, MergedComments(text, groups[i])));
        }

        foreach (var leftOver in ranges.Skip(groups.Count))
        {
            if (isOnePerLine)
                changes.Add(DeleteLineOf(leftOver.Element, text));
            else
                changes.AddRange(DeleteWithCommaBefore(leftOver.Element));
        }

        return changes;
    }

    private static string MergedComments(SourceText text, List<WrittenRange> group)
    {
        var spans = group.Select(range => range.RestOfLine).OfType<TextSpan>();
        return string.Concat(spans.Select(span => text.ToString(span)));
    }

    private static TextChange DeleteLineOf(ExpressionSyntax element, SourceText text)
    {
        var line = text.Lines.GetLineFromPosition(element.SpanStart);
        var lastToken = Layout.LastTokenWithComma(element);
        return Edits.Delete(line.Start, lastToken.FullSpan.End);
    }

    /// <summary>A comment between the comma and the element stays.</summary>
    private static TextChange[] DeleteWithCommaBefore(ExpressionSyntax element)
    {
        var comma = element.GetFirstToken().GetPreviousToken();
        var between = comma.TrailingTrivia.Concat(element.GetLeadingTrivia());
        var separatorEnd = between.Any(Layout.IsComment) ? comma.Span.End : element.SpanStart;
        return [Edits.Delete(comma.SpanStart, separatorEnd), Edits.Delete(element.SpanStart, element.Span.End)];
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
