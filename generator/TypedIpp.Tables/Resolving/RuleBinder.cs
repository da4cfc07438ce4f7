using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;
using TypedIpp.Tables.Reading;

namespace TypedIpp.Tables.Resolving;

/// <summary>Attaches each rule to the shapes that its heading names.</summary>
internal sealed class RuleBinder(Catalog catalog, IReadOnlyList<ShapeDraft> shapes, ICollection<Problem> problems)
{
    private const string Except = " except ";
    private const int BadRequest = 0x0400;

    private readonly Dictionary<(ShapeDraft, Side, string), int> _positions = [];

    public void Bind(Layer layer)
    {
        foreach (var section in layer.Table.Sections.Where(section => section.Kind == SectionKind.Rules))
        {
            var targets = Targets(section);
            foreach (var row in section.Rows)
            {
                if (Parse(row) is { } rule)
                    Attach(rule, row, targets);
            }
        }
    }

    private void Attach(Rule rule, Row row, List<(ShapeDraft Shape, Side Side)> targets)
    {
        var anyRequest = shapes.First(shape => shape.IppName == Conventions.AnyRequest);
        foreach (var (shape, side) in targets)
        {
            var binder = new TermBinder(shape, shape.Kind == ShapeKind.Message ? anyRequest : null);
            if (binder.Bind(rule) is { } bound)
                Add(shape, bound with { Sides = side });
            foreach (var (word, message) in binder.Faults)
            {
                problems.Add(
                    Cause.BadRule.At(
                        row.Position.Shifted(Math.Max(0, row.Name.IndexOf(word, StringComparison.Ordinal))),
                        message
                    )
                );
            }
        }
    }

    /// <summary>A later rule that says the same takes the earlier one's place, and so can change its level or status.</summary>
    private void Add(ShapeDraft shape, Rule rule)
    {
        var key = (shape, rule.Sides, (rule with { Level = Level.May }).Statement);
        if (_positions.TryGetValue(key, out var position))
        {
            shape.Rules[position] = rule;
            return;
        }

        _positions.Add(key, shape.Rules.Count);
        shape.Rules.Add(rule);
    }

    private Rule? Parse(Row row)
    {
        if (RuleParser.Parse(row.Name, out var fault) is not { } rule)
        {
            problems.Add(
                Cause.BadRule.At(row.Position.Shifted(fault!.Offset), $"this rule is left out: {fault.Message}")
            );
            return null;
        }

        var codes = catalog.Enums.Find(Catalog.StatusCodes)?.Values;
        var status = rule.StatusName is null ? null : codes?.Find(rule.StatusName)?.Number;
        if (rule.StatusName is not null && status is null)
        {
            var hint = Spelling.Hint(rule.StatusName, codes?.Values.Select(code => code.Name) ?? []);
            var position = row.Position.Shifted(row.Name.IndexOf(rule.StatusName, StringComparison.Ordinal));
            problems.Add(
                Cause.BadRule.At(
                    position,
                    $"{Wording.Quote(rule.StatusName)} is not a status code{hint}; the rule answers with a bad request"
                )
            );
        }

        return rule with
        {
            StatusCode = status ?? BadRequest,
            StatusName = null,
            Reference = catalog.Cite(RowText.Reference(rule.Reference)).Reference.Replace('"', '\''),
        };
    }

    /// <summary>Reads <c>Job Template, Job Template/media-col, Print-Job</c> or <c>Request except Set-Job-Attributes</c>.</summary>
    private List<(ShapeDraft Shape, Side Side)> Targets(Section section)
    {
        var split = section.Subject.IndexOf(Except, StringComparison.OrdinalIgnoreCase);
        var subjects = Grouping.SplitList(split < 0 ? section.Subject : section.Subject.Substring(0, split));
        var exceptions = split < 0 ? [] : Grouping.SplitList(section.Subject.Substring(split + Except.Length));

        // An operation that the tables do not know may be one more exception.
        return subjects
            .SelectMany(subject => Find(subject, section.Position))
            .Where(target => exceptions.Length == 0 || target.Shape.Code >= 0)
            .Except(exceptions.SelectMany(subject => Find(subject, section.Position)))
            .ToList();
    }

    private IEnumerable<(ShapeDraft Shape, Side Side)> Find(string subject, Position position)
    {
        var path = subject.Split('/').Select(step => step.Trim()).ToArray();
        if (catalog.Grouping.FindSection(path[0]) is not { } section)
        {
            var messages = shapes.Where(shape => shape.Kind == ShapeKind.Message).ToArray();
            var named = messages
                .Where(shape => shape.Title.Equals(subject, StringComparison.OrdinalIgnoreCase))
                .ToArray();
            if (named.Length == 0)
            {
                Report(
                    position,
                    subject,
                    "is neither an attribute group nor an operation",
                    catalog.Grouping.Sections.Concat(messages.Select(shape => shape.Title))
                );
            }

            return (
                named is [{ IppName: Conventions.AnyRequest }]
                    ? messages.Where(shape => shape.Side == Side.Request)
                    : named
            ).Select(shape => (shape, shape.Side));
        }

        var target = shapes.First(shape => shape.Sections.Contains(section));
        foreach (var step in path.Skip(1))
        {
            if (target.Find(step)?.Members is not { } members)
            {
                Report(
                    position,
                    step,
                    $"is no collection of {Wording.Quote(target.Title)}",
                    target.AllFields.Select(field => field.Name)
                );
                return [];
            }

            target = members;
        }

        return [(target, catalog.Grouping.SideOf(section))];
    }

    private void Report(Position position, string name, string reason, IEnumerable<string> candidates) =>
        problems.Add(
            Cause.UnknownName.At(
                position,
                $"the rules under this heading are left out: {Wording.Quote(name)} {reason}{Spelling.Hint(name, candidates)}"
            )
        );
}
