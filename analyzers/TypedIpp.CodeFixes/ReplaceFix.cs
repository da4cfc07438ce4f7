using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TypedIpp.Analyzers;
using TypedIpp.CodeFixes.Editing;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes;

/// <summary>Corrects a misspelt keyword, or puts a successor in the place of a retired attribute or value.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class ReplaceFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds =>
        ["IPP1006", "IPP2006", "IPP2010", "IPP2011", "IPP2012"];

    private protected override IEnumerable<Offer> Offers(Report report, FixContext context)
    {
        var offer = KeywordReplacement.For(report, context.Code) ?? ReplaceAttribute(report, context);
        return offer is null ? [] : [offer];
    }

    /// <summary>Every read and write of the attribute on that ticket changes together, or none does.</summary>
    private static Offer? ReplaceAttribute(Report report, FixContext context)
    {
        var code = context.Code;
        if (report.Names(FixKeys.Successor) is not [var retired, var successor])
            return null;
        if (context.AccessAt(report.Place) is not { } write || !write.IsTo(retired))
            return null;
        if (AccessFinder.MayBeHiddenNear(write, retired))
            return null;

        var others = context.Accesses.Beside(write, retired).ToArray();
        var isOwnTicket = TicketPaths.FreshLocalOf(write, code) is not null;
        if (!others.All(other => isOwnTicket && TicketPaths.AreOneTicket(write, other, code)))
            return null;

        Access[] all = [write, .. others];
        bool MayMeet(Access access) => !all.All(renamed => Order.Excludes(access, renamed, code));
        if (context.Accesses.AnyBeside(write, [successor, .. report.Names(FixKeys.Rivals)], MayMeet))
            return null;

        var edits = all.Select(access => Rename(access, successor)).OfType<Edit>().ToArray();
        if (edits.Length < all.Length)
            return null;
        return new Offer($"Use {edits[0].Change.NewText}", edits);
    }

    /// <summary>Returns null where the name is a constant's, which other code may use too.</summary>
    private static Edit? Rename(Access access, HintedName successor)
    {
        if (access.IsTyped && successor.Identifiers is [var property, ..])
            return Edit.Replace(access.NameSyntax, property);
        if (access.NameSyntax is LiteralExpressionSyntax)
            return Edit.Replace(access.NameSyntax, SymbolDisplay.FormatLiteral(successor.Name, quote: true));
        return null;
    }
}
