using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Runs <c>switch</c> statements.</summary>
internal sealed class Switches(Interpreter run)
{
    private Machine Machine => run.Machine;

    public void Execute(ISwitchOperation statement)
    {
        var value = run.Evaluate(statement.Value);
        var entries = new List<Condition>();
        foreach (var section in statement.Cases)
            entries.Add(PathsInto(section, value));

        var unmatched = Machine.Path;
        var sections = statement.Cases;
        var defaultPosition = sections.ToList().FindIndex(IsDefault);
        if (defaultPosition >= 0)
        {
            entries[defaultPosition] |= unmatched;
            unmatched = Condition.Never;
        }

        for (var i = 0; i < sections.Length; i++)
            ExecuteSection(sections[i], entries[i]);

        // "goto case" may lead back to an earlier section.
        foreach (var section in sections)
            ExecuteSection(section, Condition.Never);

        Machine.Path = unmatched;
        run.Statements.Land(statement.ExitLabel);
    }

    private static bool IsDefault(ISwitchCaseOperation section) =>
        section.Clauses.Any(clause => clause is IDefaultCaseClauseOperation);

    /// <summary>Takes the paths that match a section's clauses out of the current ones.</summary>
    private Condition PathsInto(ISwitchCaseOperation section, Value value)
    {
        var matched = Condition.Never;
        foreach (var clause in section.Clauses)
        {
            var matches = clause switch
            {
                IPatternCaseClauseOperation pattern => run.Patterns.Match(value, pattern.Pattern, pattern.Guard),
                ISingleValueCaseClauseOperation single => run.Relations.WhenEqual(value, run.Evaluate(single.Value)),
                _ => Condition.Never,
            };
            matched |= Machine.Path & matches;
            Machine.Path &= !matches;
        }

        return matched;
    }

    private void ExecuteSection(ISwitchCaseOperation section, Condition entry)
    {
        Machine.Path = entry;
        foreach (var clause in section.Clauses)
        {
            if (clause.Label is { } label)
                run.Statements.Land(label);
        }

        if (!Machine.Path.IsNever)
            run.Statements.ExecuteAll(section.Body);
    }
}
