using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers;
using TypedIpp.CodeFixes.Editing;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes;

/// <summary>Moves an attribute's value into the collection that it cannot stand beside.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class FoldFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["IPP1001", "IPP2001"];

    private protected override IEnumerable<Offer> Offers(Report report, FixContext context)
    {
        if (Fold.Of(report, context) is not { } fold || fold.Changes() is not { } changes)
            return [];

        var values = fold.Values().SelectMany(value => PossibleValues.Of(value, context.Code)).ToArray();
        var takesAnyValue = report.Hint(FixKeys.FoldValues) is null;
        var suitable = report.Names(FixKeys.FoldValues);
        var format = report.Hint(FixKeys.FoldFormat);

        // A value that comes from outside the project may be anything, so it suits no member that takes only some.
        if (!takesAnyValue && !Array.TrueForAll(values, value => Suits(value, suitable, format)))
            return [];

        var title = $"Fold {fold.Source.Name} into {fold.Target.Name}.{fold.MemberProperty}";
        return [new Offer(title, Edit.In(fold.Source.Syntax.SyntaxTree, changes))];
    }

    private static bool Suits(IOperation value, HintedName[] suitable, string? format)
    {
        if (value.IsRegisteredValue())
            return suitable.Any(registered => registered.Identifiers.Contains(value.ReferencedSymbol()!.Name));
        if (value.ConstantValue.Value is string keyword)
            return FoldHints.HasFormat(keyword, format) || suitable.Any(registered => registered.Name == keyword);
        return value.ConstantValue is { HasValue: true, Value: null };
    }
}
