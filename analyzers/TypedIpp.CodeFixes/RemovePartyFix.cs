using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using TypedIpp.Analyzers;
using TypedIpp.CodeFixes.Editing;
using TypedIpp.CodeFixes.Reading;

namespace TypedIpp.CodeFixes;

/// <summary>Removes either of two attributes that cannot go together, or one that is out of place.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RemovePartyFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds =>
        ["IPP1001", "IPP2001", "IPP1003", "IPP2003", "IPP1008", "IPP2008"];

    /// <summary>There is no Fix All: which of the two was meant has to be decided each time.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    private protected override IEnumerable<Offer> Offers(Report report, FixContext context)
    {
        var parties = report.Names(FixKeys.Parties);
        Location?[] places =
            parties.Length > 1 ? [report.Place, report.OtherPlaces.ElementAtOrDefault(0)] : [report.Place];
        var writes = places.Select(context.AccessAt).OfType<Access>().ToArray();
        if (writes.Length < places.Length || !writes.All(write => parties.Any(write.IsTo)))
            yield break;

        // With other values, the attributes might agree.
        var isAboutValues = report.Id is "IPP1003" or "IPP2003";
        bool HasFixedValue(Access write) => write.Value is { } value && PossibleValues.IsFixed(value, context.Code);
        if (isAboutValues && !writes.All(HasFixedValue))
            yield break;

        foreach (var write in writes)
        {
            var attribute = report.Names(FixKeys.Removable).FirstOrDefault(write.IsTo);
            if (attribute is null || !CanBeDropped(write, attribute, context))
                continue;

            var other = Array.Find(writes, candidate => candidate != write);
            if (other is not null && !AlwaysMeets(write, other, parties.First(other.IsTo), context))
                continue;

            var tree = write.Syntax.SyntaxTree;
            var name = write.IsTyped ? write.Name : $"\"{write.Name}\"";
            yield return new Offer($"Remove {name}", [new Edit(tree, Edits.Remove(tree.GetText(), write.Syntax))]);
        }
    }

    /// <summary>Whether the ticket then lacks the attribute, and nothing else changes.</summary>
    private static bool CanBeDropped(Access write, HintedName attribute, FixContext context)
    {
        var code = context.Code;

        // A ticket of a base class may be another kind of ticket on another path, where the attribute is in place.
        if (!write.IsPlainWrite || write.Ticket.Type is { IsAbstract: true })
            return false;

        var operands = write.Reference.ChildOperations.Append(write.Value!);
        if (operands.Any(operand => Effects.Of(operand, code) > Effect.Reads))
            return false;

        // An earlier write would show through, and a later read would find nothing.
        bool IsAffected(Access access) =>
            access.IsWrite ? !Order.Excludes(access, write, code) : !Order.CannotFollow(access, write, code);

        return !context.Accesses.AnyBeside(write, [attribute], IsAffected);
    }

    /// <summary>
    /// Whether every ticket that gets a write has the other too, so that no legal ticket loses anything.
    /// </summary>
    private static bool AlwaysMeets(Access write, Access other, HintedName otherAttribute, FixContext context)
    {
        var code = context.Code;
        if (!other.IsPlainWrite || !PossibleValues.IsNeverNull(other.Value!, code))
            return false;

        var meets =
            Order.ShareInitializer(write, other)
            || Order.AlwaysPrecedes(other, write, code)
            || Order.AlwaysFollows(write, other, code);

        bool MayUndoOther(Access access) => access.IsWrite && !Order.CannotFollow(access, other, code);

        return meets && !context.Accesses.AnyBeside(other, [otherAttribute], MayUndoOther);
    }
}
