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
        var known = Array.FindAll(values, IsKnown);
        var takesAnyValue = report.Hint(FixKeys.FoldValues) is null;
        var suitable = report.Names(FixKeys.FoldValues);
        var format = report.Hint(FixKeys.FoldFormat);
        if (!takesAnyValue && !Array.TrueForAll(known, value => Suits(value, suitable, format)))
            return [];

        var title = $"Fold {fold.Source.Name} into {fold.Target.Name}.{fold.MemberProperty}";
        var edits = Edit.In(fold.Source.Syntax.SyntaxTree, changes);
        if (takesAnyValue || known.Length == values.Length)
            return [new Offer(title, edits)];

        // Only the user knows what the program's input can be.
        return [new Offer($"{title}, if the value is always a {fold.MemberProperty}", edits) { NeedsConsent = true }];
    }

    /// <summary>A call such as <c>FromName</c> counts as known, since it makes a site's own name.</summary>
    private static bool IsKnown(IOperation value) =>
        value.ConstantValue.HasValue
        || value.IsRegisteredValue()
        || (value is IInvocationOperation { TargetMethod.IsStatic: true } call && call.TargetMethod.IsOurs());

    private static bool Suits(IOperation value, HintedName[] suitable, string? format)
    {
        if (value.IsRegisteredValue())
            return suitable.Any(registered => registered.Identifiers.Contains(value.ReferencedSymbol()!.Name));
        if (value.ConstantValue.Value is string keyword)
            return FoldHints.HasFormat(keyword, format) || suitable.Any(registered => registered.Name == keyword);
        return value.ConstantValue is { HasValue: true, Value: null };
    }
}
