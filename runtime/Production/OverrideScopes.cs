using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>
/// How far a page moves when an override changes one of its attributes, by the tables' <c>scope</c> rules. A change
/// of "media", for example, needs a new sheet.
/// </summary>
internal sealed class OverrideScopes
{
    // The attributes that the plan reads once for a job or a document, though no standard gives them a scope.
    private readonly Dictionary<string, string?> _scopes = new(StringComparer.Ordinal)
    {
        [PlanAttributes.DocumentOverrides] = RuleScopes.Job,
        [PlanAttributes.JobPagesPerSet] = RuleScopes.Job,
        [PlanAttributes.PageOverrides] = RuleScopes.Job,
        [PlanAttributes.PageSet] = RuleScopes.Document,
        [PlanAttributes.ProofCopies] = RuleScopes.Job,
        [PlanAttributes.ProofPrint] = RuleScopes.Job,
    };

    public OverrideScopes(Shape job)
    {
        if (job.Find(PlanAttributes.Overrides)?.Members is not { } members)
            return;

        foreach (var rule in members.RuleIndex.Of(RuleKind.Scope))
        {
            foreach (var term in rule.Terms)
                _scopes[term.Name] = rule.Argument;
        }
    }

    /// <summary>Whether an override can give this attribute to single pages.</summary>
    public bool AppliesToPages(string name) => MoveFor(name) != Move.Ignored;

    /// <summary>Whether an attribute has one value for all the documents of a job.</summary>
    public bool IsOfJob(string name) => _scopes.TryGetValue(name, out var scope) && scope == RuleScopes.Job;

    /// <summary>Whether leaves of these styles can be the two halves of one sheet of a booklet.</summary>
    public bool CanShareSheet(PageStyle first, PageStyle second)
    {
        // Those two only decide where in the booklet a page goes.
        var ofPaper = Differences(first, second).Except([PlanAttributes.ForceFrontSide, PlanAttributes.Sides]);
        return ofPaper.All(name => MoveFor(name) != Move.Sheet);
    }

    /// <summary>The furthest move that the differences between neighbouring pages force (PWG 5100.6 §4.1.5).</summary>
    public Move MoveBetween(PageStyle previous, PageStyle next)
    {
        if (previous == next)
            return Move.None;

        if (previous.IsBooklet != next.IsBooklet || previous.IsTwoSided != next.IsTwoSided)
            return Move.Sheet;

        // One side has one grid, which is filled in one direction.
        var furthest = Move.None;
        if (previous.NumberUp != next.NumberUp || previous.Direction != next.Direction)
            furthest = Move.Side;

        foreach (var move in Differences(previous, next).Select(MoveFor))
        {
            if (move > furthest)
                furthest = move;
        }

        return furthest;
    }

    private static IEnumerable<string> Differences(PageStyle first, PageStyle second)
    {
        if (first == second)
            return [];

        return first.ChangedNames.Union(second.ChangedNames).Where(name => !first.Agrees(second, name));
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

    private Move MoveFor(string name)
    {
        if (_scopes.TryGetValue(name, out var scope))
            return MoveForScope(scope);

        // An attribute with no scope in the tables takes a new side.
        return Move.Side;
    }
}
