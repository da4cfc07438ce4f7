using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;
using TypedIpp.Validation;

namespace TypedIpp.Tickets;

/// <summary>Gives a ticket the attributes and members without which a printer takes no job.</summary>
internal sealed class MandatoryAttributes(Draft draft, PrinterOffers printer, Substitutes substitutes)
{
    // Each is tried once, as a later round may take it out again.
    private readonly HashSet<string> _supplied = [];
    private readonly HashSet<string> _moved = [];

    public void SupplyOne(Container root)
    {
        var lists = printer.InRole(RuleRoles.Mandatory);
        foreach (var name in lists.SelectMany(list => list.StoredValues()).Select(value => value.AsString() ?? ""))
        {
            var path = name.Split('.');
            var isMissing = draft.Shape.Find(path[0]) is not null && Matcher.Holds(root, Term.Bare(path)) == Truth.No;
            if (isMissing)
                Supply(root, name, path);
            if (draft.WasEditedInRound)
                return;
        }
    }

    /// <summary>The attribute that says the same in another form, as "media" does for "media-col".</summary>
    private static LocatedAttribute? FindOtherForm(Container root, string[] path)
    {
        var container = root;
        foreach (var step in path)
        {
            if (container.Attributes.Find(step) is not { } present)
            {
                var rivals = container.Shape.RivalsOf(step).Select(container.Attributes.Find).OfType<KnownAttribute>();
                return rivals.Select(rival => new LocatedAttribute(container, rival)).FirstOrDefault();
            }

            if (container.Children(present) is not [var inner])
                return null;

            container = inner;
        }

        return null;
    }

    private void Supply(Container root, string name, string[] path)
    {
        var reason = $"the printer requires {Wording.Quote(name)}";
        if (FindOtherForm(root, path) is { } other && !_moved.Contains(other.Path))
        {
            _moved.Add(other.Path);
            var wasMoved = new Moves(draft, substitutes).TryMove(other, reason);
            if (wasMoved)
                return;
        }

        if (_supplied.Contains(name) || SuggestionFor(path) is not { } value)
            return;

        _supplied.Add(name);
        for (var step = path.Length - 1; step > 0; step--)
            value = Shapes.Holding(path[step], value);

        draft.Become(root, Merger.Merge([new IppAttribute(path[0], value)], draft.Store, draft.Shape), reason);
    }

    /// <summary>The printer's default, or else the first value that it offers.</summary>
    private IppValue? SuggestionFor(string[] path)
    {
        var defaults = substitutes.DefaultsFor(path[0]);
        foreach (var member in path.Skip(1))
            defaults = defaults.FirstOrDefault().AsCollection()?[member]?.ValueArray ?? [];

        // A boolean says only that the attribute is supported.
        var offers = substitutes.OffersFor(path[path.Length - 1]).Where(offer => offer.Tag != IppTag.Boolean);
        return defaults.Concat(offers.Select(Substitutes.ToSingle)).Cast<IppValue?>().FirstOrDefault();
    }
}
