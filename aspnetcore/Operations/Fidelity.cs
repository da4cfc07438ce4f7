using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>Tells which of a job's settings its client will not do without.</summary>
internal static class Fidelity
{
    private const string OperationGroup = "operation";

    /// <param name="creation">The operation attributes of the request that creates the job.</param>
    /// <param name="violation">What was found in that request, or in one that adds a document.</param>
    public static bool Binds(IppAttributeCollection creation, IppViolation violation)
    {
        // Fidelity is not about operation attributes (RFC 8011 §4.1.7).
        if (StepsOf(violation.Path) is not [not OperationGroup, _, ..] steps)
            return false;

        // If the client gives both, "job-mandatory-attributes" is ignored (PWG 5100.7 §7.2).
        if (creation.Contains(JobNames.IppAttributeFidelity))
            return creation.IsTrue(JobNames.IppAttributeFidelity);

        var mandatory = creation.Texts(JobNames.JobMandatoryAttributes) ?? [];
        var hitsAttribute = violation.Attributes.Any(attribute => mandatory.Contains(attribute.Name));
        return hitsAttribute || mandatory.Any(name => Overlap(StepsOf(name), steps[1..]));
    }

    /// <summary>A member is named after its collection and a dot (PWG 5100.7 §6.1.5). A path also has indexes.</summary>
    private static string[] StepsOf(string path) => [.. path.Split('.').Select(step => step.Split('[')[0])];

    /// <summary>Whether they are the same, or one lies within the other.</summary>
    private static bool Overlap(string[] one, string[] other) => one.Zip(other).All(pair => pair.First == pair.Second);
}
