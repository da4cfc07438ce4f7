using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers;
using TypedIpp.CodeFixes.Editing;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes;

/// <summary>Replaces a keyword where it is spelt out, which may be in a constant or a preset of another file.</summary>
internal sealed class KeywordReplacement(Report report, HintedName keyword, SyntaxNode reported, Codebase code)
{
    private bool IsRetired => report.Id is "IPP2011" or "IPP2012";

    public static Offer? For(Report report, Codebase code)
    {
        if (report.Names(FixKeys.Keyword) is not [var keyword] || Report.NodeAt(report.ValuePlace) is not { } node)
            return null;
        if (code.OperationOf(node) is not { } value || PossibleValues.Of(value, code) is not [var spelling])
            return null;

        var replacement = new KeywordReplacement(report, keyword, Report.NodeAt(report.Place) ?? node, code);
        return replacement.Replace(value, spelling);
    }

    /// <summary>The text of a string, or the name of a registered value's member.</summary>
    private static string? WordOf(IOperation spelling)
    {
        if (spelling.IsRegisteredValue())
            return spelling.ReferencedSymbol()!.Name;

        // In a string that is put together from constants, there is no telling which of them is wrong.
        var hasNames = spelling.Syntax.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Any();
        return hasNames ? null : spelling.ConstantValue.Value as string;
    }

    private Offer? Replace(IOperation value, IOperation spelling)
    {
        if (WordOf(spelling) is not { } word)
            return null;

        // Fix All comes here for each use of a constant, and mends it at the first.
        var isMended = spelling.IsRegisteredValue() ? keyword.Identifiers.Contains(word) : word == keyword.Name;
        if (isMended)
            return null;

        var uses = new KeywordUses(spelling, reported, code);
        if (uses.IsOnlyKeyword)
            return ReplaceWithTwins(spelling, uses, word);

        // The constant has another job, in which it is right as it is.
        var usesHere = new KeywordUses(value, reported, code);
        if (value == spelling || !usesHere.IsOnlyKeyword || Effects.Of(value, code) > Effect.Reads)
            return null;
        return uses.Comparisons.Any(IsWithKeyword) ? null : ReplaceWithTwins(value, usesHere, word);
    }

    private bool IsWithKeyword(SyntaxNode compared) =>
        code.OperationOf(compared) is { } operand && new KeywordUses(operand, reported, code).IsOnlyKeyword;

    /// <summary>
    /// A program may set a wrong keyword and then test for it. Misspelt twins are mended together. A test for a retired
    /// keyword may be about a printer's value, so it has to stay, and then so does the keyword.
    /// </summary>
    private Offer? ReplaceWithTwins(IOperation spelling, KeywordUses uses, string word)
    {
        IOperation[] spellings = [spelling];
        var comparisons = uses.Comparisons.ToList();
        foreach (var twin in SpellingsOf(word).Where(candidate => candidate.Syntax != spelling.Syntax))
        {
            var twinUses = new KeywordUses(twin, reported, code);
            if (!twinUses.IsOnlyKeyword || twinUses.Type is null || !twinUses.Type.Is(uses.Type))
                continue;

            spellings = [.. spellings, twin];
            comparisons.AddRange(twinUses.Comparisons);
        }

        if (comparisons.Count == 0)
            spellings = [spelling];
        else if (IsRetired)
            return null;

        var edits = Array.ConvertAll(spellings, Respell);
        return new Offer($"Use {edits[0].Change.NewText}", edits) { Dependents = comparisons };
    }

    /// <summary>Wherever the project has the wrong keyword. A retired one may be a string or a member.</summary>
    private IEnumerable<IOperation> SpellingsOf(string word)
    {
        var retired = IsRetired ? report.Names(FixKeys.RetiredKeyword) : [];
        var words = retired.SelectMany(value => value.Identifiers.Append(value.Name));
        var found = words.Append(word).Distinct().SelectMany(code.Find).Select(OperationAt).OfType<IOperation>();
        return found.Where(value => value is ILiteralOperation || (IsRetired && value.IsRegisteredValue()));
    }

    private IOperation? OperationAt(SyntaxNode word) =>
        word is SimpleNameSyntax name ? code.ReferenceAt(name) : code.OperationOf(word);

    /// <summary>A string stays a string, since a constant or a label cannot be anything else.</summary>
    private Edit Respell(IOperation spelling)
    {
        if (spelling.IsRegisteredValue() && keyword.Identifiers is [var member])
            return Edit.Replace(spelling.Syntax.GetLastToken().Parent!, member);
        return Edit.Replace(spelling.Syntax, SymbolDisplay.FormatLiteral(keyword.Name, quote: true));
    }
}
