using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>
/// How far a page moves when an override changes one of its attributes, by the tables' <c>scope</c> rules. A change
/// of "media", for example, needs a new sheet.
/// </summary>
internal sealed class OverrideScopes
{
    private readonly Dictionary<string, Move> _moves = new(StringComparer.Ordinal);

    public OverrideScopes(Shape job)
    {
        if (job.Find(PlanAttributes.Overrides)?.Members is not { } members)
            return;

        foreach (var rule in members.RuleIndex.Of(RuleKind.Scope))
        {
            foreach (var term in rule.Terms)
                _moves[term.Name] = MoveForScope(rule.Argument);
        }
    }

    /// <summary>Whether an override can give this attribute to single pages.</summary>
    public bool AppliesToPages(IppAttribute change) => MoveFor(change) != Move.Ignored;

    /// <summary>The furthest move that the differences between neighbouring pages force (PWG 5100.6 §4.1.5).</summary>
    public Move MoveBetween(PageStyle previous, PageStyle next)
    {
        if (previous == next)
            return Move.None;

        if (previous.IsBooklet != next.IsBooklet || previous.IsTwoSided != next.IsTwoSided)
            return Move.Sheet;

        var furthest = Move.None;
        if (previous.NumberUp != next.NumberUp)
            furthest = Move.Side;

        var overrides = previous.Overrides.Concat(next.Overrides);
        foreach (var change in overrides.SelectMany(applied => applied.Changes))
        {
            var move = MoveFor(change);
            if (move > furthest && !previous.Agrees(next, change.Name))
                furthest = move;
        }

        return furthest;
    }

    private static Move MoveForScope(string? scope) =>
        scope switch
        {
            RuleScopes.Job or RuleScopes.Document => Move.Ignored,
            RuleScopes.Sheet => Move.Sheet,
            RuleScopes.Impression => Move.Side,

            // Every page has a cell of its own, so a change of cell or page scope moves nothing.
            _ => Move.None,
        };

    private Move MoveFor(IppAttribute change)
    {
        if (_moves.TryGetValue(change.Name, out var move))
            return move;

        // An attribute with no scope in the tables takes a new side.
        return Move.Side;
    }
}
