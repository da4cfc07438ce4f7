namespace TypedIpp;

/// <summary>A request or ticket was refused because <c>Validate()</c> found errors in it.</summary>
public sealed class IppValidationException : InvalidOperationException
{
    private IppValidationException(IReadOnlyList<IppViolation> errors)
        : base(Describe(errors)) => Violations = errors;

    /// <summary>The errors.</summary>
    public IReadOnlyList<IppViolation> Violations { get; }

    internal static void ThrowOnErrors(IEnumerable<IppViolation> violations)
    {
        var errors = violations.Where(violation => violation.Severity == IppSeverity.Error).ToArray();
        if (errors.Length > 0)
            throw new IppValidationException(errors);
    }

    private static string Describe(IReadOnlyList<IppViolation> errors)
    {
        var lines = errors.Select(error => $"  {error}");
        return string.Join(Environment.NewLine, lines.Prepend("The attributes break the rules of IPP:"));
    }
}
