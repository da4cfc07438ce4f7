using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>One thing that is wrong.</summary>
/// <param name="Fault">Its kind.</param>
/// <param name="IsError">Whether the specification forbids it.</param>
/// <param name="Path">The attribute, from the root: <c>overrides[0].media</c>.</param>
/// <param name="Problem">What is wrong, without a full stop.</param>
/// <param name="Reference">The specification and section, as a table writes them.</param>
/// <param name="Remedy">What to do, as a sentence that names the C# members.</param>
/// <param name="Origin">What the caller points at in its report, such as a place in source code.</param>
internal sealed record Finding(
    Fault Fault,
    bool IsError,
    string Path,
    string Problem,
    string Reference,
    string Remedy,
    object? Origin
)
{
    private const int ErrorSeries = 1000;
    private const int AdviceSeries = 2000;

    /// <summary>The status with which a printer would answer.</summary>
    public int Status { get; init; } = Statuses.BadRequest;

    /// <summary>The remedy with IPP's names alone. Null if <see cref="Remedy"/> has no others.</summary>
    public string? IppRemedy { get; init; }

    /// <summary>The origin of the other attribute, where two of them clash.</summary>
    public object? OtherOrigin { get; init; }

    /// <summary>Whether adding an attribute would settle it.</summary>
    public bool IsAboutAbsence { get; init; }

    /// <summary>Whether the fault is in the form of a value that came in a message.</summary>
    public bool IsEcho { get; init; }

    /// <summary>The keyword or attribute name that should stand in the offender's place, or beside it.</summary>
    public string? Suggestion { get; init; }

    /// <summary>The attribute at fault, where there is one.</summary>
    public LocatedAttribute? Offender { get; init; }

    /// <summary>The group or collection in which a rule or a syntax is broken.</summary>
    public Container? Container { get; init; }

    /// <summary>The printer's attributes that list what it takes in the place of what is unsupported.</summary>
    public IReadOnlyList<LocatedAttribute>? Offers { get; init; }

    /// <summary>The printer's constraint that is met, where there is one.</summary>
    public Container? Constraint { get; init; }

    /// <summary>The rule that is broken, where there is one.</summary>
    public Rule? Rule { get; init; }

    public string Id => IdOf(Fault, IsError);

    public FindingSeverity Severity => SeverityOf(Fault, IsError);

    public string Message => MessageWith(Remedy);

    /// <summary>The message for the other end of a connection, which knows nothing of C#.</summary>
    public string StatusMessage => MessageWith(IppRemedy ?? Remedy);

    /// <summary>
    /// Some faults always have the same severity. For the others, <paramref name="isError"/> decides.
    /// </summary>
    public static FindingSeverity SeverityOf(Fault fault, bool isError)
    {
        if (fault == Fault.Deprecated)
            return FindingSeverity.Info;
        if (fault is Fault.Misspelt or Fault.Obsolete or Fault.Unsupported)
            return FindingSeverity.Warning;
        if (isError)
            return FindingSeverity.Error;

        return FindingSeverity.Warning;
    }

    /// <summary>Errors are IPP1xxx, what a printer does not support is IPP3001, and all else is IPP2xxx.</summary>
    public static string IdOf(Fault fault, bool isError)
    {
        var number = (int)fault;
        if (SeverityOf(fault, isError) == FindingSeverity.Error)
            number += ErrorSeries;
        else if (fault != Fault.Unsupported)
            number += AdviceSeries;

        return "IPP" + Wording.Number(number);
    }

    public Finding Advising(Advice remedy) => this with { Remedy = remedy.InCode, IppRemedy = remedy.InIpp };

    private string MessageWith(string remedy)
    {
        if (Reference.Length == 0 && remedy.Length == 0)
            return Problem;
        if (Reference.Length == 0)
            return $"{Problem}. {remedy}";

        return $"{Problem} ({Wording.Citation(Reference)}). {remedy}";
    }
}
