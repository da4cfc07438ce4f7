using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers;

namespace TypedIpp.CodeFixes.Reading;

/// <summary>Finds the code, anywhere in the project, that may touch an attribute of one ticket.</summary>
internal sealed class AccessFinder(Codebase code)
{
    private readonly Dictionary<string, Access[]> _accessesByName = new(StringComparer.Ordinal);
    private readonly Dictionary<IOperation, Origins> _origins = [];

    /// <summary>Whether code that <c>#if</c> has switched off may touch an attribute near an access.</summary>
    public static bool MayBeHiddenNear(Access known, HintedName attribute) =>
        attribute.Identifiers.Append(attribute.Name).Any(word => Structure.DisabledCodeHas(known.Syntax, word));

    /// <summary>The accesses to an attribute of what may be the ticket of a known access, without that one.</summary>
    public IEnumerable<Access> Beside(Access known, HintedName attribute) =>
        Of(attribute).Where(access => access.Syntax != known.Syntax && MayBeOneTicket(known.Ticket, access.Ticket));

    /// <summary>
    /// Whether any code, compiled or not, may touch one of some attributes of a known access's ticket.
    /// </summary>
    public bool AnyBeside(Access known, IEnumerable<HintedName> attributes, Func<Access, bool> counts) =>
        attributes.Any(attribute => MayBeHiddenNear(known, attribute) || Beside(known, attribute).Any(counts));

    /// <summary>The accesses to a member of what may be the collection that a creation makes.</summary>
    public IEnumerable<Access> Within(IObjectCreationOperation collection, HintedName member) =>
        Of(member).Where(access => MayBeOneTicket(collection, access.Ticket));

    private static bool MayNameProperty(SimpleNameSyntax name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => true,
            MemberAccessExpressionSyntax => name.Ancestors().OfType<BaseExpressionColonSyntax>().Any(),
            AssignmentExpressionSyntax { Parent: var list } => list.IsKind(SyntaxKind.ObjectInitializerExpression),
            MemberBindingExpressionSyntax or BaseExpressionColonSyntax => true,
            _ => false,
        };

    private IEnumerable<Access> Of(HintedName attribute) =>
        attribute.Identifiers.Append(attribute.Name).SelectMany(Named).Where(access => access.IsTo(attribute));

    private Access[] Named(string name)
    {
        if (_accessesByName.TryGetValue(name, out var known))
            return known;

        var accesses = code.Find(name).SelectMany(ReferencesAt).Select(Access.Of).OfType<Access>().ToArray();
        _accessesByName.Add(name, accesses);
        return accesses;
    }

    private IEnumerable<IOperation?> ReferencesAt(SyntaxNode word)
    {
        if (word is SimpleNameSyntax name)
            return MayNameProperty(name) ? [code.ReferenceAt(name)] : [];
        if (code.OperationOf(word) is not { } literal)
            return [];

        IEnumerable<ISymbol> constants = literal.Parent switch
        {
            IFieldInitializerOperation field => field.InitializedFields,
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation local } => [local.Symbol],
            _ => [],
        };
        var keys = constants.SelectMany(code.UsesOf).Append(literal);
        return keys.Select(key => (key.Parent as IArgumentOperation)?.Parent);
    }

    private bool MayBeOneTicket(IOperation one, IOperation other)
    {
        var areViews = one.Type.IsView() && other.Type.IsView();
        if (areViews && !one.Type.DerivesFrom(other.Type) && !other.Type.DerivesFrom(one.Type))
            return false;
        return OriginsOf(one).Overlaps(OriginsOf(other));
    }

    private Origins OriginsOf(IOperation ticket)
    {
        if (_origins.TryGetValue(ticket, out var known))
            return known;

        var origins = new Origins(ticket, code);
        _origins.Add(ticket, origins);
        return origins;
    }
}
