using System.Collections.Immutable;
using System.Composition;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TypedIpp.Analyzers;

namespace TypedIpp.CodeFixes;

/// <summary>Sorts the ranges of a list and merges those that overlap. A comment at the end of a range's line goes with it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SortRangesFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["IPP1007", "IPP2007"];

    private protected override IEnumerable<Offer> Offers(Finding finding)
    {
        var bounds = finding[FixKeys.Ranges]
            ?.Split(',', ':')
            .Select(number => int.Parse(number, CultureInfo.InvariantCulture))
            .ToArray();
        if (
            bounds is null
            || ElementsOf((finding.Node as AssignmentExpressionSyntax)?.Right) is not { } elements
            || elements.Length * 2 != bounds.Length
        )
        {
            return [];
        }

        var slots = elements
            .Select(
                (element, i) => new Slot(element, bounds[2 * i], bounds[(2 * i) + 1], RemarkOf(element, finding.Text))
            )
            .ToArray();
        var runs = new List<List<Slot>>();
        foreach (var slot in slots.OrderBy(slot => slot.Lower))
        {
            if (runs is [.., var run] && slot.Lower <= run.Max(earlier => earlier.Upper))
                run.Add(slot);
            else
                runs.Add([slot]);
        }

        return [new Offer("Sort and merge the ranges", nameof(SortRangesFix), [.. Rewrite(slots, runs)])];
    }

    private static ExpressionSyntax[]? ElementsOf(ExpressionSyntax? list) =>
        list switch
        {
            CollectionExpressionSyntax collection
                when collection.Elements.All(element => element is ExpressionElementSyntax) =>
            [
                .. collection.Elements.Cast<ExpressionElementSyntax>().Select(element => element.Expression),
            ],
            _ => list?.ChildNodes().OfType<InitializerExpressionSyntax>().FirstOrDefault()?.Expressions.ToArray(),
        };

    /// <summary>The element with the comma after it, if there is one.</summary>
    private static SyntaxToken EndOf(ExpressionSyntax element) =>
        element.GetLastToken().GetNextToken() is var next && next.IsKind(SyntaxKind.CommaToken)
            ? next
            : element.GetLastToken();

    /// <summary>What follows an element on a line that it has to itself, or null if it shares its line.</summary>
    private static TextSpan? RemarkOf(ExpressionSyntax element, SourceText text) =>
        Edits.StartsLine(text, element.SpanStart)
        && EndOf(element) is var end
        && end.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia)
            ? TextSpan.FromBounds(
                end.Span.End,
                end.TrailingTrivia.First(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)).SpanStart
            )
            : null;

    private static IEnumerable<TextChange> Rewrite(Slot[] slots, List<List<Slot>> runs)
    {
        var text = slots[0].Element.SyntaxTree.GetText();
        var isOnePerLine = Array.TrueForAll(slots, slot => slot.Remark is not null);
        for (var i = 0; i < runs.Count; i++)
        {
            yield return new TextChange(slots[i].Element.Span, Spell(runs[i]));
            if (isOnePerLine)
            {
                yield return new TextChange(
                    slots[i].Remark!.Value,
                    string.Concat(runs[i].Select(slot => text.ToString(slot.Remark!.Value)))
                );
            }
        }

        for (var i = runs.Count; i < slots.Length; i++)
        {
            var element = slots[i].Element;
            if (isOnePerLine)
            {
                yield return new TextChange(
                    TextSpan.FromBounds(
                        text.Lines.GetLineFromPosition(element.SpanStart).Start,
                        EndOf(element).FullSpan.End
                    ),
                    ""
                );
                continue;
            }

            // From the comma before it; a comment in between stays.
            var comma = element.GetFirstToken().GetPreviousToken();
            var hasComment = comma.TrailingTrivia.Concat(element.GetLeadingTrivia()).Any(Edits.IsComment);
            yield return new TextChange(
                hasComment ? comma.Span : TextSpan.FromBounds(comma.SpanStart, element.SpanStart),
                ""
            );
            yield return new TextChange(element.Span, "");
        }
    }

    private static string Spell(List<Slot> run)
    {
        var (first, last) = (run[0], run.OrderByDescending(slot => slot.Upper).First());
        if (run.Find(slot => (slot.Lower, slot.Upper) == (first.Lower, last.Upper)) is { } whole)
            return whole.Element.ToString();

        // The ends are copied as they were written, so that "int.MaxValue" stays that.
        static string End(Slot slot, int position, int number) =>
            (slot.Element as BaseObjectCreationExpressionSyntax)?.ArgumentList?.Arguments
                is [{ NameColon: null }, _] arguments
                ? arguments[position].ToString()
                : number.ToString(CultureInfo.InvariantCulture);

        var creation = run.Select(slot => slot.Element).OfType<BaseObjectCreationExpressionSyntax>().FirstOrDefault();
        var start = creation switch
        {
            ObjectCreationExpressionSyntax named => $"new {named.Type}",
            null => "new TypedIpp.IppRange",
            _ => "new",
        };
        return $"{start}({End(first, 0, first.Lower)}, {End(last, 1, last.Upper)})";
    }

    private sealed record Slot(ExpressionSyntax Element, int Lower, int Upper, TextSpan? Remark);
}
