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

/// <summary>Corrects a misspelt keyword, or puts a successor in the place of a retired attribute or value.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class ReplaceFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["IPP1006", "IPP2010", "IPP2011", "IPP2012"];

    private protected override IEnumerable<Offer> Offers(Finding finding) =>
        (Keyword(finding) ?? Attribute(finding)) is { } change
            ? [new Offer($"Use {change.NewText}", nameof(ReplaceFix), [change])]
            : [];

    private static TextChange? Keyword(Finding finding)
    {
        if (
            finding[FixKeys.Keyword] is not { } keyword
            || finding[FixKeys.ValueSpan]?.Split(',') is not [var start, var length]
        )
        {
            return null;
        }

        var value = finding.NodeAt(
            new TextSpan(
                int.Parse(start, CultureInfo.InvariantCulture),
                int.Parse(length, CultureInfo.InvariantCulture)
            )
        );
        return
            value is MemberAccessExpressionSyntax access
            && finding.Diagnostic.Id is "IPP2011" or "IPP2012"
            && finding[FixKeys.KeywordMember] is { } member
            ? new TextChange(access.Name.Span, member)
            : new TextChange(value.Span, SymbolDisplay.FormatLiteral(keyword, quote: true));
    }

    private static TextChange? Attribute(Finding finding) =>
        finding[FixKeys.Property] is { } property && Edits.PropertyOf(finding.Node) is { } name
            ? new TextChange(name.Span, property)
        : finding[FixKeys.Attribute] is { } attribute && Edits.UntypedNameOf(finding.Node) is { } literal
            ? new TextChange(literal.Span, SymbolDisplay.FormatLiteral(attribute, quote: true))
        : null;
}
