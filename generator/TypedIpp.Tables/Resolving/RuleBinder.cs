using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>Attaches each rule to the shapes that its heading names.</summary>
internal sealed class RuleBinder(Catalog catalog, IReadOnlyList<ShapeDraft> shapes, ICollection<Problem> problems)
{
    private readonly RuleTargetFinder _targetFinder = new(catalog.Grouping, shapes, problems);
    private readonly ShapeDraft _anyRequest = shapes.First(shape =>
        shape is { HasClass: false, IppName: Conventions.AnyRequest }
    );

    // Where each rule is in its shape's list.
    private readonly Dictionary<RuleKey, int> _indexes = [];

    public void Bind(Layer layer)
    {
        foreach (var section in layer.Table.Sections)
        {
            if (section.Kind == SectionKind.Rules)
                BindSection(section);
        }
    }

    /// <summary>Where a word is in a rule's row, or else where the row starts.</summary>
    private static Position PositionOf(string word, Row row)
    {
        var offset = row.Name.IndexOf(word, StringComparison.Ordinal);
        return row.Position.Shifted(Math.Max(0, offset));
    }

    /// <summary>The shape in which a rule's paths start, or null if the rule makes no sense for this shape.</summary>
    private static ShapeDraft? ScopeOf(Rule rule, ShapeDraft shape)
    {
        if (rule.Kind != RuleKind.Take)
            return shape;

        var hasGuard = rule.When is not null || rule.Unless is not null;
        var hasPlainNames = rule.Terms.All(term => term is { IsBare: true, StartsWithName: true, Path.Length: 1 });
        return hasPlainNames && !hasGuard ? shape.OperationGroup : null;
    }

    private void BindSection(Section section)
    {
        var targets = _targetFinder.Find(section);
        foreach (var row in section.Rows)
        {
            var rule = Parse(row);
            if (rule is null)
                continue;

            foreach (var target in targets)
                Attach(rule, row, target);
        }
    }

    private Rule? Parse(Row row)
    {
        var rule = RuleParser.Parse(row.Name, out var fault);
        if (rule is null)
        {
            var position = row.Position.Shifted(fault!.Offset);
            problems.Add(Cause.BadRule.At(position, $"this rule is left out: {fault.Message}"));
            return null;
        }

        // In the text of a rule, a double quotation mark starts the remedy.
        var citation = catalog.Cite(RowText.Reference(rule.Reference));
        var reference = citation.Reference.Replace('"', '\'');
        var statusCode = ResolveStatus(rule.StatusName, row);
        return rule with { StatusCode = statusCode, StatusName = null, Reference = reference };
    }

    private int ResolveStatus(string? name, Row row)
    {
        if (name is null)
            return Statuses.BadRequest;

        var statuses = catalog.Enums.Find(Catalog.StatusCodes)?.Values ?? new OrderedMap<ValueDefinition>();
        var code = statuses.Find(name)?.Number;
        if (code is not null)
            return code.Value;

        var hint = Spelling.Hint(name, statuses.InOrder.Select(status => status.Name));
        var message = $"{Wording.Quote(name)} is not a status code{hint}; the rule answers with a bad request";
        problems.Add(Cause.BadRule.At(PositionOf(name, row), message));
        return Statuses.BadRequest;
    }

    private void Attach(Rule rule, Row row, RuleTarget target)
    {
        var scope = ScopeOf(rule, target.Shape);
        if (scope is null)
        {
            var message =
                "this rule is left out: \"take\" lists plain names of attributes, under an operation's heading";
            problems.Add(Cause.BadRule.At(row.Position, message));
            return;
        }

        var termBinder = new TermBinder(scope, _anyRequest);
        var bound = termBinder.Bind(rule);
        if (bound is not null)
            AddOrReplace(target.Shape, bound with { Sides = target.Side });

        foreach (var fault in termBinder.Faults)
            problems.Add(Cause.BadRule.At(PositionOf(fault.Word, row), fault.Message));
    }

    /// <summary>A later rule that says the same replaces the earlier one, to change its level or status.</summary>
    private void AddOrReplace(ShapeDraft shape, Rule rule)
    {
        // All keys have the same level, so that the level does not tell two rules apart.
        var levelled = rule with { Level = Level.May };
        var key = new RuleKey(shape, rule.Sides, levelled.Statement);
        if (_indexes.TryGetValue(key, out var index))
        {
            shape.Rules[index] = rule;
            return;
        }

        _indexes.Add(key, shape.Rules.Count);
        shape.Rules.Add(rule);
    }

    private readonly record struct RuleKey(ShapeDraft Shape, Side Sides, string Statement);
}
