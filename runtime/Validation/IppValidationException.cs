namespace TypedIpp;

/// <summary>A request or ticket was refused because <c>Validate()</c> found errors in it.</summary>
public sealed class IppValidationException : InvalidOperationException
{
    /// <summary>A refusal for these violations.</summary>
    public IppValidationException(params IppViolation[] violations)
        : this(ToList(violations)) { }

    /// <summary>A refusal for these violations.</summary>
    public IppValidationException(IEnumerable<IppViolation> violations)
        : this(ToList(violations)) { }

    private IppValidationException(List<IppViolation> errors)
        : base(Describe(errors)) => Violations = errors.ToArray();

    /// <summary>The errors.</summary>
    public IReadOnlyList<IppViolation> Violations { get; }

    internal static void ThrowOnErrors(IEnumerable<IppViolation> violations)
    {
        var errors = violations.Where(violation => violation.Severity == IppSeverity.Error).ToArray();
        if (errors.Length > 0)
            throw new IppValidationException(errors);
    }

    private static List<IppViolation> ToList(IEnumerable<IppViolation> violations)
    {
        Require.NotNull(violations, nameof(violations));
        return violations.Select(violation => Require.NotNull(violation, nameof(violations))).ToList();
    }

    private static string Describe(List<IppViolation> errors)
    {
        var lines = errors.Select(error => $"  {error}");
        return string.Join(Environment.NewLine, lines.Prepend("The attributes break the rules of IPP:"));
    }
}
