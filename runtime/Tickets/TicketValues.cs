using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tickets;

/// <summary>Turns a collection with which a printer describes itself into one that a ticket may have.</summary>
internal static class TicketValues
{
    public static void Fill(IppAttributeCollection value, Shape shape, IppAttributeCollection entry, Shape entryShape)
    {
        // The copy also refuses a collection that contains itself.
        CopyMembers(value, shape, Copies.Of(entry), entryShape);
        foreach (var rule in shape.RuleIndex.Of(RuleKind.Exclusive))
            KeepFirstForm(value, shape, entry, rule);

        var draft = new Draft(value, shape);
        var repairs = new Repairs(draft);
        do
        {
            var findings = Evaluator.Judge(draft.StartRound() with { Side = Side.Request });
            foreach (var error in findings.Where(finding => finding.Severity == FindingSeverity.Error))
                repairs.Remove(error);
        } while (draft.WasEditedInRound);

        RemoveNeedlessKeys(value, shape);
    }

    /// <summary>Printers list keys that they do not take, and a key goes stale when another member is set.</summary>
    private static void RemoveNeedlessKeys(IppAttributeCollection value, Shape shape)
    {
        var keys = shape.Keys().ToArray();
        if (value.All(member => keys.Contains(member.Name)))
            return;

        foreach (var key in keys)
            value.Remove(key);
    }

    private static void CopyMembers(
        IppAttributeCollection target,
        Shape? shape,
        IppAttributeCollection entry,
        Shape? entryShape
    )
    {
        foreach (var member in entry)
        {
            var field = shape?.Find(member.Name);
            var entryField = entryShape?.Find(member.Name);

            // A vendor's member stays, but not among dimensions, where some printers put the size's name.
            var onlyDescribes = field is null && (entryField is not null || shape.IsIndivisible());
            if (onlyDescribes || target.Contains(member.Name))
                continue;

            var values = member
                .ValueArray.Select(value => Convert(value, field, entryField))
                .OfType<IppValue>()
                .ToArray();
            if (values.Length > 0)
                target.Set(member.Name, values);
        }
    }

    /// <summary>A value in the ticket's syntax. Null if it asks for nothing in particular.</summary>
    private static IppValue? Convert(IppValue value, Field? field, Field? entryField)
    {
        if (value.OutOfBand is not null)
            return null;

        if (value.AsCollection() is { } entry)
        {
            IppAttributeCollection members = [];
            CopyMembers(members, field?.Members, entry, entryField?.Members);
            var shape = field?.Members;
            var isPart = shape.IsIndivisible() && !shape!.Fields.All(member => members.Contains(member.Name));
            if (members.Count == 0 || isPart)
                return null;

            return IppValue.FromCollection(members);
        }

        if (field is null || field.Syntax.Allows(value.Kind))
            return value;
        if (field.Syntax.Allows(Kind.Integer) && value.AsInteger() is { } number)
            return (IppValue)number;
        if (field.Syntax.Allows(Kind.Keyword) && value.Kind == Kind.Name)
            return IppValue.FromKeyword(value.AsString() ?? "");

        return null;
    }

    /// <summary>Of several forms of one setting, keeps the first that the rule names.</summary>
    private static void KeepFirstForm(
        IppAttributeCollection value,
        Shape shape,
        IppAttributeCollection entry,
        Rule rule
    )
    {
        var names = rule.Terms.Select(term => term.Name).ToArray();
        var first = Array.Find(names, name => value.Contains(name) || IsRange(entry[name]));
        if (first is null)
            return;

        // Beside a range of sizes, a name only names one of its ends.
        foreach (var rival in shape.RivalsOf(first))
            value.Remove(rival);
    }

    private static bool IsRange(IppAttribute? attribute)
    {
        var values = (attribute.OnlyCollection() ?? []).SelectMany(member => member.ValueArray);
        return values.Any(value => value.AsRange() is { } range && range.Lower != range.Upper);
    }
}
