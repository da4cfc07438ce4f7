using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation.Screening;

/// <summary>
/// A quick look at real attributes, which allocates nothing where they are plainly legal. It never reports: it clears
/// a rule or an attribute, or leaves it to the evaluator. Each thread uses one screen again and again.
/// </summary>
internal sealed class Screen : IDisposable
{
    [ThreadStatic]
    private static Screen? _idle;

    private readonly TermScreen _terms = new();
    private readonly AttributeScreen _attributes = new();
    private readonly RuleScreen _rules;

    // For the place at hand, by position, the rules that have been looked at.
    private bool[] _isSeen = [];
    private StoredDoubts? _doubts;

    private Screen() => _rules = new RuleScreen(_terms);

    public Outline Outline { get; } = new();

    /// <summary>After <see cref="Clears"/> has said no, what is left to the evaluator.</summary>
    public IDoubts? Doubts => _doubts;

    private StoredDoubts Doubted => _doubts ??= new StoredDoubts();

    public static Screen Rent(IppValidationOptions options, bool awaitsClient, bool mayHaveData)
    {
        var screen = _idle ?? new Screen();
        _idle = null;
        screen._terms.IsFiltered = options.IsPartial;
        screen._terms.AwaitsClient = awaitsClient;
        screen._terms.MayHaveData = mayHaveData;
        screen._attributes.AwaitsClient = awaitsClient;
        screen._attributes.Reported = options.IncludeDeprecated ? Lifecycle.Deprecated : Lifecycle.Obsolete;
        return screen;
    }

    /// <summary>Whether the evaluator would find nothing to report in what the outline holds.</summary>
    public bool Clears()
    {
        for (var i = 0; i < Outline.Count; i++)
        {
            var place = Outline[i];
            if (place.Plan is { } plan)
                ScreenRules(place, plan);

            if (place.Store is null)
                ScreenOperation(place);
            else
                ScreenAttributes(place);
        }

        return _doubts is null;
    }

    public void Dispose()
    {
        Outline.Clear();
        _doubts = null;
        if (Outline.IsWorthKeeping())
            _idle = this;
    }

    private void ScreenRules(Place place, ShapePlan plan)
    {
        if (_isSeen.Length < plan.Rules.Length)
            _isSeen = new bool[plan.Rules.Length];

        Array.Clear(_isSeen, 0, plan.Rules.Length);
        ScreenRules(place, plan, plan.Index.PositionsAlwaysChecked);
        for (var i = 0; i < place.Count; i++)
        {
            var entry = place[i];
            var triggers = entry.Plan is { } known ? known.Triggers : plan.Index.PositionsTriggeredBy(entry.Name);
            if (triggers is not null)
                ScreenRules(place, plan, triggers);
        }
    }

    private void ScreenRules(Place place, ShapePlan plan, List<int> positions)
    {
        foreach (var position in positions)
        {
            if (_isSeen[position])
                continue;

            _isSeen[position] = true;
            var rule = plan.Rules[position];
            if (!_rules.IsKept(rule, place))
                Doubted.Add(place, rule);
        }
    }

    private void ScreenAttributes(Place place)
    {
        for (var i = 0; i < place.Count; i++)
        {
            if (!_attributes.IsSound(place[i]))
                Doubted.Add(place, place[i].Name);
        }
    }

    private void ScreenOperation(Place message)
    {
        var shape = message.Plan!.Shape;
        if (!shape.LimitsOperationAttributes || message.Count == 0)
            return;
        if (message[0].FirstChild is not { Plan.Shape.Code: GroupTags.Operation } operation)
            return;

        for (var i = 0; i < operation.Count; i++)
        {
            if (operation[i].Plan is { } plan && !OperationChecks.IsTakenBy(plan.Field, shape))
                Doubted.Add(message, plan.Name);
        }
    }
}
