using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>Proves in which order accesses to one ticket run. Each answer is false where there is no proof.</summary>
internal static class Order
{
    public static bool ShareInitializer(Access one, Access other) =>
        one.IsInInitializer
        && one.Syntax.Parent == other.Syntax.Parent
        && Structure.AreCompiledTogether(one.Syntax, other.Syntax);

    /// <summary>Whether the first write has always run on the ticket when the second does.</summary>
    public static bool AlwaysPrecedes(Access first, Access second, Codebase code)
    {
        if (ListAround(first) is not { } list || !list.Contains(second.Syntax))
            return false;
        return AreInSequence(first, second, code);
    }

    /// <summary>Whether the second write always follows the first, before anything can see the ticket.</summary>
    public static bool AlwaysFollows(Access first, Access second, Codebase code)
    {
        if (ListAround(second) is not { } list || !list.Contains(first.Syntax) || !AreInSequence(first, second, code))
            return false;

        var statements = Structure.StatementsFrom(list, first.Syntax, second.Syntax);
        var nodes = statements.SelectMany(statement => statement.DescendantNodesAndSelf());
        if (nodes.Any(MayLeave))
            return false;

        // Any call may throw, or look at a ticket that other code knows.
        return Effects.Of(statements, code) < Effect.Acts || IsPrivateUntil(second, list, code);
    }

    /// <summary>Whether an access and a write never both run on one ticket.</summary>
    public static bool Excludes(Access access, Access write, Codebase code)
    {
        if (!Structure.AreAlternatives(access.Syntax, write.Syntax))
            return false;
        if (TicketPaths.IsFresh(write, code) && !MayReachOlderTicket(access, write, code))
            return true;

        // The caller's ticket may come back, but then a plain write replaces what the other branch left.
        var isInLoop = Structure.RepeaterAround(write.Syntax) != Structure.FunctionAround(write.Syntax);
        return access.Value is not null && !isInLoop;
    }

    /// <summary>Whether an access cannot run on a ticket after a write has.</summary>
    public static bool CannotFollow(Access access, Access write, Codebase code)
    {
        if (Excludes(access, write, code))
            return true;

        var isAbove =
            Structure.AreOrdered(access.Syntax, write.Syntax) && access.Syntax.SpanStart < write.Syntax.SpanStart;
        return isAbove && TicketPaths.IsFresh(write, code) && !MayReachOlderTicket(access, write, code);
    }

    /// <summary>The list that has the statement of a write.</summary>
    public static SyntaxNode? ListAround(Access write)
    {
        var owner = write.Syntax.Ancestors().First(node => node is StatementSyntax || Structure.IsFunction(node));
        return owner is StatementSyntax statement ? Structure.ListAround(statement) : null;
    }

    /// <summary>Whether an access may reach the ticket of an earlier round or call, through another name.</summary>
    private static bool MayReachOlderTicket(Access access, Access write, Codebase code)
    {
        var isInLoop = Structure.RepeaterAround(write.Syntax) != Structure.FunctionAround(write.Syntax);
        var isThroughLocal = TicketPaths.Of(access.Ticket, code) is [ILocalSymbol, ..];
        return (isInLoop || !isThroughLocal) && !TicketPaths.AreOneTicket(access, write, code);
    }

    private static bool AreInSequence(Access first, Access second, Codebase code) =>
        first.Syntax.Span.End <= second.Syntax.SpanStart
        && Structure.AreCompiledTogether(first.Syntax, second.Syntax)
        && TicketPaths.AreOneTicket(first, second, code);

    private static bool MayLeave(SyntaxNode node) =>
        node switch
        {
            BreakStatementSyntax => node.Parent is not SwitchSectionSyntax,
            ReturnStatementSyntax or ContinueStatementSyntax or YieldStatementSyntax => true,
            _ => false,
        };

    /// <summary>Whether the ticket is a local of a list of statements, which has only been filled so far.</summary>
    private static bool IsPrivateUntil(Access write, SyntaxNode list, Codebase code)
    {
        if (TicketPaths.FreshLocalOf(write, code) is not { } local)
            return false;

        var declaration = code.DeclarationOf(local)!.FirstAncestorOrSelf<StatementSyntax>()!;
        if (Structure.ListAround(declaration) != list)
            return false;

        foreach (var use in code.UsesOf(local))
        {
            if (!Structure.AreOrdered(use.Syntax, write.Syntax))
                return false;
            if (use.Syntax.SpanStart < write.Syntax.Span.End && !IsOnlyFilled(use))
                return false;
        }

        return true;
    }

    private static bool IsOnlyFilled(IOperation use)
    {
        var reference = use;
        while (reference.Parent is IPropertyReferenceOperation property && property.Property.IsOurs())
            reference = property;
        return reference != use && reference.IsWritten();
    }
}
