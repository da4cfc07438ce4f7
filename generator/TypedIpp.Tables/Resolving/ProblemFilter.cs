namespace TypedIpp.Tables.Resolving;

/// <summary>Decides which problems the user sees, and how loudly.</summary>
internal static class ProblemFilter
{
    /// <summary>
    /// Drops the problems of built-in tables, since those tables apply only where they fit. Turns the warnings about a
    /// registry into notes, so that its mistakes are shown but break no build.
    /// </summary>
    public static IEnumerable<Problem> ForUser(IEnumerable<Problem> problems, IReadOnlyList<Layer> layers)
    {
        var registries = layers.Where(layer => layer.Role == Role.Registry);
        var registryFiles = registries.Select(layer => layer.Table.File).ToArray();

        var shown = new List<Problem>();
        foreach (var problem in problems.Where(IsInUserTable))
        {
            var isWarning = problem.Cause.Severity == Severity.Warning;
            if (isWarning && registryFiles.Contains(problem.Position.File))
                shown.Add(problem with { Cause = Cause.RegistryMistake });
            else
                shown.Add(problem);
        }

        return shown
            .OrderBy(problem => problem.Position.File, StringComparer.Ordinal)
            .ThenBy(problem => problem.Position.Line);
    }

    private static bool IsInUserTable(Problem problem)
    {
        var file = problem.Position.File;
        return file is not null && !file.StartsWith(BuiltInTables.Folder, StringComparison.Ordinal);
    }
}
