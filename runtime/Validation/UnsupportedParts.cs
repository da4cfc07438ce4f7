using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>Narrows an attribute to what a printer does not support of it (RFC 8011 §4.1.7).</summary>
internal static class UnsupportedParts
{
    /// <summary>Its unsupported values; or the value 'unsupported', if the printer lacks the attribute itself.</summary>
    public static IppAttribute Of(IppAttribute attribute, Finding[] findings)
    {
        if (attribute.IsSecret || !findings.All(IsLackInGroup) || findings[0].Offender is not { } located)
            return Shortened(attribute);

        var unsupported = new HashSet<KnownValue?>(findings.Select(finding => finding.Offender?.Value));
        if (unsupported.Contains(null))
        {
            var mayHaveTooManyValues = located.Field is not null && attribute.Values.Count > 1;
            return mayHaveTooManyValues
                ? Shortened(attribute)
                : new IppAttribute(attribute.Name, IppOutOfBand.Unsupported);
        }

        var known = located.Attribute.ValuesOrEmpty;
        var values = attribute.Values.Where((_, index) => unsupported.Contains(known[index]));
        return new IppAttribute(attribute.Name, values.Take(Validator.MostFindings));
    }

    private static IppAttribute Shortened(IppAttribute attribute)
    {
        if (attribute.ValueArray.Length <= Validator.MostFindings)
            return attribute;

        return new IppAttribute(attribute.Name, attribute.ValueArray.Take(Validator.MostFindings));
    }

    /// <summary>As opposed to a conflict, or to a lack in a member of a collection.</summary>
    private static bool IsLackInGroup(Finding finding) =>
        finding is { Fault: Fault.Unsupported, Constraint: null, Offender.Container.Shape.Kind: ShapeKind.Group };
}
