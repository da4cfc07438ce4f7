using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>
/// Proves that two accesses are to one ticket. A path is how code names it, as in <c>request.Job</c>.
/// </summary>
internal static class TicketPaths
{
    /// <summary>The variable and the members after it. Null if naming the ticket again might give another.</summary>
    public static ISymbol[]? Of(IOperation expression, Codebase code)
    {
        var ticket = expression.WithoutConversions().Named();
        return ticket switch
        {
            ILocalReferenceOperation { Local.IsRef: false } local => [local.Local],
            IParameterReferenceOperation { Parameter.RefKind: RefKind.None } parameter => [parameter.Parameter],
            IInstanceReferenceOperation => [],
            IMemberReferenceOperation member when OnlyStores(member.Member, code) => OfMember(member, code),
            IObjectCreationOperation => OfDestination(ticket, code),
            _ => null,
        };
    }

    public static bool AreOneTicket(Access one, Access other, Codebase code)
    {
        if (one.IsInInitializer && one.Syntax.Parent == other.Syntax.Parent)
            return true;
        if (!Structure.AreOrdered(one.Syntax, other.Syntax))
            return false;
        if (Of(one.Ticket, code) is not { } path || Of(other.Ticket, code) is not { } otherPath)
            return false;
        if (!path.SequenceEqual(otherPath, SymbolEqualityComparer.Default))
            return false;

        var first = one.Syntax.SpanStart < other.Syntax.SpanStart ? one : other;
        var second = first == one ? other : one;
        var writes = path.SelectMany(code.UsesOf).Where(Operations.IsWritten);
        return !writes.Any(write => MayRunBetween(write, first.Syntax, second.Syntax));
    }

    /// <summary>
    /// Whether the ticket is made anew each time before an access runs: it is the object of the initializer, or that of
    /// a local that is created in the same round of any loop.
    /// </summary>
    public static bool IsFresh(Access access, Codebase code)
    {
        if (access.IsInInitializer && access.Ticket is IObjectCreationOperation { Arguments.IsEmpty: true })
            return true;
        if (FreshLocalOf(access, code) is not { } local)
            return false;
        return Structure.RepeaterAround(code.DeclarationOf(local)!) == Structure.RepeaterAround(access.Syntax);
    }

    /// <summary>The local that has the ticket, if its one value is a creation. Otherwise null.</summary>
    public static ILocalSymbol? FreshLocalOf(Access access, Codebase code)
    {
        if (Of(access.Ticket, code) is not [ILocalSymbol local, ..] path)
            return null;
        if (Definitions.Of(local, code) is not { AreComplete: true, Values: [var only] })
            return null;
        if (only.WithoutConversions() is not IObjectCreationOperation { Arguments.IsEmpty: true })
            return null;

        // A holder may have been given a ticket that was made elsewhere.
        var members = path.Skip(1).ToArray();
        var writes = members.SelectMany(code.UsesOf).Where(Operations.IsWritten);
        var isOwn = members.All(Symbols.IsOurs) && !writes.Any(write => GivesOldTicket(write, local, code));
        return isOwn ? local : null;
    }

    private static bool GivesOldTicket(IOperation write, ILocalSymbol holder, Codebase code)
    {
        if (Of(write, code) is not [var root, ..] || !root.Is(holder))
            return false;
        return (write.Parent as ISimpleAssignmentOperation)?.Value.WithoutConversions() is not IObjectCreationOperation;
    }

    private static bool OnlyStores(ISymbol member, Codebase code)
    {
        if (member is IFieldSymbol)
            return true;
        if (member is not IPropertySymbol { IsIndexer: false } || member.IsOverridable())
            return false;
        return member.IsOurs()
            || (code.DeclarationOf(member) is { } declaration && Definitions.BodyOf(declaration) is null);
    }

    private static ISymbol[]? OfMember(IMemberReferenceOperation reference, Codebase code)
    {
        if (reference.Instance is null)
            return [reference.Member];
        return Of(reference.Instance, code) is { } holder ? [.. holder, reference.Member] : null;
    }

    /// <summary>
    /// A new object goes by the name of what it is given to, if that happens whatever the conditions.
    /// </summary>
    private static ISymbol[]? OfDestination(IOperation creation, Codebase code) =>
        creation.Consumer() switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => [declarator.Symbol],
            ISimpleAssignmentOperation assignment when assignment.IsDiscarded() => Of(assignment.Target, code),
            _ => null,
        };

    private static bool MayRunBetween(IOperation write, SyntaxNode first, SyntaxNode second)
    {
        if (Structure.FunctionAround(write.Syntax) != Structure.FunctionAround(first))
            return MayRunDuringCall(write);

        // A loop that is around the second access alone may come back to it from further down.
        var branch = second.AncestorsAndSelf().TakeWhile(node => !node.Contains(first)).LastOrDefault() ?? second;
        return write.Syntax.SpanStart >= first.SpanStart && write.Syntax.SpanStart < branch.Span.End;
    }

    /// <summary>A write in another function counts, unless it belongs to the making of an object.</summary>
    private static bool MayRunDuringCall(IOperation write)
    {
        if (write is not IMemberReferenceOperation member)
            return true;

        var isInInitializer = write.Parent?.Parent is IObjectOrCollectionInitializerOperation;
        var isInConstructor = Structure.FunctionAround(write.Syntax) is ConstructorDeclarationSyntax;
        return !isInInitializer && !isInConstructor && !member.Member.IsOurs();
    }
}
