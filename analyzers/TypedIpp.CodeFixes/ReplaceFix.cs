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
    private const string MalformedId = "IPP1006";
    private const string MisspeltId = "IPP2010";
    private const string ObsoleteId = "IPP2011";
    private const string DeprecatedId = "IPP2012";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => [MalformedId, MisspeltId, ObsoleteId, DeprecatedId];

    private protected override IEnumerable<Offer> Offers(DiagnosticInDocument reported)
    {
        var replacement = ReplaceKeyword(reported) ?? ReplaceAttribute(reported);
        if (replacement is not { } change)
            return [];
        return [new Offer($"Use {change.NewText}", nameof(ReplaceFix), [change])];
    }

    private static TextChange? ReplaceKeyword(DiagnosticInDocument reported)
    {
        if (reported.Hint(FixKeys.Keyword) is not { } keyword)
            return null;
        if (ValueSpanOf(reported) is not { } span)
            return null;

        // A retired keyword that is written as a static member is replaced by another member, if there is one.
        var value = reported.NodeAt(span);
        var isRetired = reported.Diagnostic.Id is ObsoleteId or DeprecatedId;
        var member = reported.Hint(FixKeys.KeywordMember);
        if (isRetired && member is not null && value is MemberAccessExpressionSyntax access)
            return new TextChange(access.Name.Span, member);
        return new TextChange(value.Span, ToLiteral(keyword));
    }

    private static TextChange? ReplaceAttribute(DiagnosticInDocument reported)
    {
        var newProperty = reported.Hint(FixKeys.Property);
        if (newProperty is not null && Assignments.PropertyOf(reported.Node) is { } oldProperty)
            return new TextChange(oldProperty.Span, newProperty);

        var newName = reported.Hint(FixKeys.Attribute);
        if (newName is not null && Assignments.UntypedNameOf(reported.Node) is { } oldName)
            return new TextChange(oldName.Span, ToLiteral(newName));
        return null;
    }

    private static TextSpan? ValueSpanOf(DiagnosticInDocument reported)
    {
        var numbers = reported.Hint(FixKeys.ValueSpan)?.Split(',');
        if (numbers is not [var start, var length])
            return null;
        return new TextSpan(ParseNumber(start), ParseNumber(length));
    }

    private static int ParseNumber(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static string ToLiteral(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
