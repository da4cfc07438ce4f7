using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers;
using TypedIpp.Analyzers.Symbols;
using TypedIpp.CodeFixes.Editing;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes;

/// <summary>Sorts the ranges of a list and merges those that overlap.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SortRangesFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["IPP1007", "IPP2007"];

    private protected override IEnumerable<Offer> Offers(Report report, FixContext context)
    {
        var code = context.Code;
        if (report.Names(FixKeys.Ranges) is not [var attribute])
            return [];
        if (context.AccessAt(report.Place) is not { Operation: IAssignmentOperation assignment } write)
            return [];
        if (!write.IsTo(attribute) || !assignment.IsDiscarded() || Structure.HasDirectives(write.Syntax))
            return [];

        // Code that reads the list may rely on its order or its length.
        bool ReadsList(Access access) => !access.IsWrite && !Order.CannotFollow(access, write, code);
        if (context.Accesses.AnyBeside(write, [attribute], ReadsList))
            return [];

        var list = assignment.Value.WithoutConversions();
        var ranges = ElementsOf(list)?.Select(element => Read(element, code)).ToArray();
        if (ranges is null || ranges.Contains(null))
            return [];
        if (RangeLists.Sort(list.Syntax, ranges!) is not { } changes)
            return [];
        return [new Offer("Sort and merge the ranges", Edit.In(list.Syntax.SyntaxTree, changes))];
    }

    /// <summary>Returns null unless the list is written out, element by element.</summary>
    private static IEnumerable<ExpressionSyntax>? ElementsOf(IOperation list)
    {
        if (list.Syntax is CollectionExpressionSyntax collection)
        {
            var plainElements = collection.Elements.OfType<ExpressionElementSyntax>().ToArray();
            var hasSpread = plainElements.Length < collection.Elements.Count;
            return hasSpread ? null : plainElements.Select(element => element.Expression);
        }

        var isPlainList = list is IObjectCreationOperation { Arguments.IsEmpty: true, Type.Name: nameof(List<>) };
        if (!isPlainList && list is not IArrayCreationOperation)
            return null;

        var initializer = list.Syntax.ChildNodes().OfType<InitializerExpressionSyntax>().FirstOrDefault();
        return initializer?.Expressions;
    }

    /// <summary>Returns null for a range that is not the same on every path, or that runs backward.</summary>
    private static WrittenRange? Read(ExpressionSyntax element, Codebase code)
    {
        if (code.OperationOf(element) is not { } value || Effects.Of(value, code) > Effect.Reads)
            return null;
        if (PossibleValues.ConstantOf(value, code) is int number)
            return new WrittenRange(element, number, number);
        if (PossibleValues.Of(value, code) is not [IObjectCreationOperation { Type.Name: RuntimeNames.Range } range])
            return null;

        var arguments = range.Arguments.OrderBy(argument => argument.Parameter?.Ordinal);
        var ends = arguments.Select(argument => PossibleValues.ConstantOf(argument.Value, code)).ToArray();
        if (ends is not [int lower, int upper] || lower > upper)
            return null;
        return new WrittenRange(element, lower, upper);
    }
}
