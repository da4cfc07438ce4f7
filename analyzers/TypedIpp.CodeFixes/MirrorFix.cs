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

/// <summary>Adds the attribute that mirrors another, with the opposite sign.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MirrorFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["IPP1002", "IPP2002"];

    private protected override IEnumerable<Offer> Offers(Report report, FixContext context)
    {
        if (report.Names(FixKeys.Mirror) is not [var attribute, { Identifiers: [var property, ..] } mirror])
            return [];
        if (context.AccessAt(report.Place) is not { IsTyped: true, IsPlainWrite: true } write || !write.IsTo(attribute))
            return [];

        // Another write of the attribute would leave the mirror behind, and the program may have its own use for that.
        var code = context.Code;
        bool MayMeet(Access access) => !Order.Excludes(access, write, code);
        if (context.Accesses.AnyBeside(write, [attribute], access => access.IsWrite && MayMeet(access)))
            return [];
        if (context.Accesses.AnyBeside(write, [mirror, .. report.Names(FixKeys.Rivals)], MayMeet))
            return [];
        if (ValueToMirror(write, code) is not { } value)
            return [];

        var tree = write.Syntax.SyntaxTree;
        var changes = Edits.AddAfter(tree.GetText(), write.Syntax, $"{write.ReceiverText}{property} = {Negate(value)}");
        return [new Offer($"Add {property} with the opposite sign", Edit.In(tree, changes))];
    }

    /// <summary>
    /// A value that may be different the second time must not be evaluated twice. A statement reads it back from the
    /// property instead. An initializer cannot do that, and gets null.
    /// </summary>
    private static ExpressionSyntax? ValueToMirror(Access write, Codebase code)
    {
        var assignment = (AssignmentExpressionSyntax)write.Syntax;
        var effect = Effects.Of(write.Value!, code);
        if (write.IsInInitializer)
            return effect <= Effect.Reads ? assignment.Right : null;
        if (!CanNameTicketAgain(write, effect, code))
            return null;
        return effect == Effect.None ? assignment.Right : assignment.Left;
    }

    private static bool CanNameTicketAgain(Access write, Effect ofValue, Codebase code)
    {
        if (TicketPaths.Of(write.Ticket, code) is not null)
            return TicketPaths.AreOneTicket(write, write, code);

        // An element of a list stays the same one, but a getter or a call may make a new ticket.
        var isElement = write.Ticket.Syntax is ElementAccessExpressionSyntax;
        return isElement && ofValue <= Effect.Reads && Effects.Of(write.Ticket, code) <= Effect.Reads;
    }

    private static string Negate(ExpressionSyntax value)
    {
        if (value is PrefixUnaryExpressionSyntax unary && unary.IsKind(SyntaxKind.UnaryMinusExpression))
            return unary.Operand.ToString();

        return value switch
        {
            LiteralExpressionSyntax { Token.Value: 0 } => value.ToString(),
            LiteralExpressionSyntax or ParenthesizedExpressionSyntax => $"-{value}",
            SimpleNameSyntax or MemberAccessExpressionSyntax => $"-{value}",
            _ => $"-({value})",
        };
    }
}
