using TypedIpp.Core.Protocol;
using TypedIpp.Core.Rules;
using TypedIpp.Core.Text;

namespace TypedIpp.Core.Evaluation;

/// <summary>The kinds of finding. Each number is the last digits of the diagnostic's ID.</summary>
internal enum Fault
{
    Exclusive = 1,
    Requires = 2,
    Conflict = 3,
    Missing = 4,
    OutOfRange = 5,
    Malformed = 6,
    Order = 7,
    Misplaced = 8,
    Repeated = 9,
    Misspelt = 10,
    Obsolete = 11,
    Deprecated = 12,
    Unsupported = 3001,
}

/// <summary>One thing that is wrong.</summary>
/// <param name="Fault">Its kind.</param>
/// <param name="IsError">Whether the specification forbids it.</param>
/// <param name="Path">The attribute, from the root: <c>overrides[0].media</c>.</param>
/// <param name="Problem">What is wrong, without a full stop.</param>
/// <param name="Reference">The specification and section, as a table writes them.</param>
/// <param name="Remedy">What to do, as a sentence.</param>
/// <param name="Origin">Where the caller would point at the offender.</param>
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
    public int Status { get; init; } = Statuses.BadRequest;

    /// <summary>Where the caller would point at the other party.</summary>
    public object? OtherOrigin { get; init; }

    /// <summary>Whether adding an attribute would settle it.</summary>
    public bool IsAboutAbsence { get; init; }

    /// <summary>Whether the fault is in the form of a value that came in a message.</summary>
    public bool IsEcho { get; init; }

    /// <summary>The keyword or attribute name that should stand in the offender's place, or beside it.</summary>
    public string? Suggestion { get; init; }

    /// <summary>The attribute at fault, where there is one.</summary>
    public LocatedAttribute? Offender { get; init; }

    public Rule? Rule { get; init; }

    public string Id => IdOf(Fault, IsError);

    public string Message => $"{Problem}{(Reference.Length == 0 ? "" : $" ({Wording.Citation(Reference)})")}. {Remedy}";

    public static string IdOf(Fault fault, bool isError) =>
        "IPP"
        + Wording.Number(
            (int)fault
                + fault switch
                {
                    Fault.Unsupported => 0,
                    Fault.OutOfRange or Fault.Malformed => 1000,
                    Fault.Misspelt or Fault.Obsolete or Fault.Deprecated => 2000,
                    _ => isError ? 1000 : 2000,
                }
        );
}
