using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>A job's attributes over its printer's defaults, copied so that later changes to either do not reach the plan.</summary>
internal sealed class Ticket
{
    private const string CollateName = "sheet-collate";
    private const string HandlingName = "multiple-document-handling";

    private readonly ILookup<string, string> _rivals;
    private readonly Dictionary<string, Move> _moves = new(StringComparer.Ordinal);

    public Ticket(IppView job, IppView? printer)
    {
        _rivals = job
            .Shape.RuleIndex.Of(RuleKind.Exclusive)
            .Where(rule =>
                rule is { Level: Level.Must, When: null, Unless: null }
                && rule.Terms.All(term => term is { IsBare: true, Path.Length: 1 })
            )
            .SelectMany(
                rule => rule.Terms,
                (rule, term) => (term.Name, Others: rule.Terms.Where(other => other.Name != term.Name))
            )
            .SelectMany(entry => entry.Others, (entry, other) => (entry.Name, Rival: other.Name))
            .ToLookup(pair => pair.Name, pair => pair.Rival);
        foreach (var rule in job.Shape.Find("overrides")?.Members?.RuleIndex.Of(RuleKind.Scope) ?? [])
        {
            foreach (var term in rule.Terms)
                _moves[term.Name] = MoveFor(rule.Argument);
        }

        Own = Snapshot(job.Attributes);
        var defaults = (printer?.Attributes ?? [])
            .Where(attribute =>
                attribute.Name.EndsWith(Conventions.DefaultSuffix, StringComparison.Ordinal)
                && attribute.Values.Count > 0
            )
            .Select(attribute => new IppAttribute(
                attribute.Name.Substring(0, attribute.Name.Length - Conventions.DefaultSuffix.Length),
                attribute.Values
            ))
            .Where(attribute => job.Shape.Find(attribute.Name) is not null);
        var attributes = Overlay(Snapshot(defaults), Own);

        // Of these two, which conflict, one is a default, and gives way to the client's word.
        if (SaysUncollated(attributes) && IsSeparate(attributes[HandlingName]?.Values[0].AsString()))
            attributes.Remove(Own.Contains(CollateName) ? HandlingName : CollateName);

        Style = new PageStyle(attributes, Own.Contains("sides"), []);
        Overrides =
        [
            .. (Own["overrides"]?.Values ?? [])
                .Select(value => value.AsCollection())
                .OfType<IppAttributeCollection>()
                .Select(members => new Override(members)),
        ];
        IsUncollated = SaysUncollated(attributes);
        Copies = Math.Max(1, Style.Number("copies"));
    }

    /// <summary>What the client sent.</summary>
    public IppAttributeCollection Own { get; }

    /// <summary>The attributes of a page that no override touches, and those of the job as a whole.</summary>
    public PageStyle Style { get; }

    public Override[] Overrides { get; }

    public int Copies { get; }

    /// <summary>Whether each sheet is repeated before the next.</summary>
    public bool IsUncollated { get; }

    public bool JoinsDocuments => IsUncollated || Handling is "single-document" or "single-document-new-sheet";

    public bool StartsDocumentsOnNewSheets => Handling != "single-document";

    /// <summary>Whether all copies of one document come before the next document.</summary>
    public bool RepeatsDocuments => Handling == "separate-documents-uncollated-copies";

    /// <summary>Whether the last page comes first. Both attributes speak of the order in which the pages arrive.</summary>
    public bool IsReversed =>
        Style.Text("page-delivery")?.StartsWith("reverse-order", StringComparison.Ordinal) == true
        != (Style.Text("page-order-received") == "n-to-1-order");

    private string? Handling => Style.Text(HandlingName);

    /// <summary>How far the next page moves when an override changes an attribute. One with no scope in the tables takes a new side.</summary>
    public Move MoveFor(IppAttribute attribute) => _moves.TryGetValue(attribute.Name, out var move) ? move : Move.Side;

    /// <summary>The attributes of a page to which these overrides apply, of which a later one wins.</summary>
    public PageStyle StyleWith(Override[] overrides)
    {
        var changes = overrides
            .Select(one => one.Changes.Where(change => MoveFor(change) != Move.Ignored).ToArray())
            .ToArray();
        return new(
            changes.Aggregate(Style.Attributes, Overlay),
            Style.AsksForSides || changes.Any(all => all.Any(change => change.Name == "sides")),
            overrides
        );
    }

    /// <summary>The furthest move that the differences between two neighbouring pages force (PWG 5100.6 §4.1.5).</summary>
    public Move MoveBetween(PageStyle previous, PageStyle next) =>
        previous == next ? Move.None
        : (previous.IsBooklet, previous.IsTwoSided) != (next.IsBooklet, next.IsTwoSided) ? Move.Sheet
        : previous
            .Overrides.Concat(next.Overrides)
            .SelectMany(one => one.Changes)
            .Where(change => !previous.Agrees(next, change.Name))
            .Select(MoveFor)
            .Append(previous.NumberUp == next.NumberUp ? Move.None : Move.Side)
            .Max();

    private static bool IsSeparate(string? handling) =>
        handling?.StartsWith("separate-documents", StringComparison.Ordinal) == true;

    // The drafts of 1999 and 2000 have a boolean.
    private static bool SaysUncollated(IppAttributeCollection attributes) =>
        attributes[CollateName]?.Values[0] is { } collate
        && (collate.AsBoolean() == false || collate.AsString() == "uncollated");

    // Every page has a cell of its own, so a change of cell or page scope moves nothing.
    private static Move MoveFor(string? scope) =>
        scope switch
        {
            "job" or "document" => Move.Ignored,
            "sheet" => Move.Sheet,
            "impression" => Move.Side,
            _ => Move.None,
        };

    private static IppAttributeCollection Snapshot(IEnumerable<IppAttribute> attributes, int depth = 0)
    {
        var copy = new IppAttributeCollection();
        foreach (
            var attribute in attributes.Where(attribute => attribute.Values.Count > 0 && depth <= Limits.DeepestNesting)
        )
        {
            copy[attribute.Name] ??= new(
                attribute.Name,
                attribute.Values.Select(value =>
                    value.AsCollection() is { } members ? IppValue.FromCollection(Snapshot(members, depth + 1)) : value
                )
            );
        }

        return copy;
    }

    /// <summary>Lays attributes over others. Each also displaces those that exclude it, as "media" does "media-col".</summary>
    private IppAttributeCollection Overlay(IppAttributeCollection under, IEnumerable<IppAttribute> over)
    {
        var merged = under.Copy();
        foreach (
            var rival in over.Where(attribute => attribute.OutOfBand is null)
                .SelectMany(attribute => _rivals[attribute.Name])
        )
        {
            merged.Remove(rival);
        }

        foreach (var attribute in over)
            merged.Put(attribute);
        return merged;
    }
}

/// <summary>How far a page moves on from the one before it.</summary>
internal enum Move
{
    /// <summary>The attribute has no meaning for a page.</summary>
    Ignored,
    None,
    Side,
    Sheet,
}
