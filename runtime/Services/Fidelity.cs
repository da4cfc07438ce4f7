namespace TypedIpp.Services;

/// <summary>Which of a job's settings its client will not do without.</summary>
internal sealed class Fidelity
{
    private const string AttributeFidelity = "ipp-attribute-fidelity";
    private const string JobMandatoryAttributes = "job-mandatory-attributes";
    private const string OperationGroup = "operation";

    // No request nests deeper, so further steps of a name make no difference.
    private const int MostSteps = 32;

    private readonly bool _bindsAll;
    private readonly HashSet<string> _mandatory = new(StringComparer.Ordinal);

    // The collections that have a mandatory member.
    private readonly HashSet<string> _enclosing = new(StringComparer.Ordinal);

    /// <param name="creation">The operation attributes of the request that creates the job.</param>
    private Fidelity(IppAttributeCollection creation)
    {
        // If the client gives both, "job-mandatory-attributes" is ignored (PWG 5100.7 §7.2).
        if (creation.TryGetFirst(AttributeFidelity, out var fidelity))
        {
            _bindsAll = fidelity.AsBoolean() ?? false;
            return;
        }

        var values = creation[JobMandatoryAttributes]?.Values ?? [];
        foreach (var name in values.Select(value => value.AsString()).OfType<string>())
        {
            _mandatory.Add(name);
            _enclosing.UnionWith(PathsTo(StepsOf(name)));
        }
    }

    /// <param name="violations">What was found in a request that creates a job, or adds a document to it.</param>
    /// <param name="creation">The operation attributes of the request that creates the job.</param>
    public static IppVerdict VerdictOn(IReadOnlyList<IppViolation> violations, IppAttributeCollection creation)
    {
        if (violations.Count == 0)
            return IppVerdict.For(violations);

        var binding = violations.Where(new Fidelity(creation).Binds);
        var isRefused = !IppVerdict.For(binding, fidelity: true).IsAccepted;
        return IppVerdict.For(violations, fidelity: isRefused);
    }

    /// <summary>A member is named after its collection and a dot (PWG 5100.7 §6.1.5). A path also has indexes.</summary>
    private static string[] StepsOf(string path) =>
        [.. path.Split('.').Take(MostSteps).Select(step => step.Split('[')[0])];

    /// <summary>"a", "a.b" and "a.b.c".</summary>
    private static string[] PathsTo(string[] steps) =>
        [.. Enumerable.Range(1, steps.Length).Select(count => string.Join(".", steps, 0, count))];

    private bool Binds(IppViolation violation)
    {
        // Fidelity is not about operation attributes (RFC 8011 §4.1.7).
        var steps = StepsOf(violation.Path);
        if (steps is not [not OperationGroup, _, ..])
            return false;

        if (_bindsAll || violation.Attributes.Any(attribute => _mandatory.Contains(attribute.Name)))
            return true;

        var paths = PathsTo([.. steps.Skip(1)]);
        return paths.Any(_mandatory.Contains) || _enclosing.Contains(paths[paths.Length - 1]);
    }
}
