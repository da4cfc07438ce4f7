using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Text;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>One thing that <c>Validate()</c> found.</summary>
public sealed class IppViolation
{
    private readonly Finding _finding;

    /// <summary>A violation of the caller's own making, as for a test.</summary>
    /// <param name="id">An ID such as <c>IPP1001</c> or <c>IPP3001</c>, which also gives the severity.</param>
    /// <param name="path">The attribute.</param>
    /// <param name="message">What is wrong.</param>
    /// <param name="status">A <c>StatusCode</c>. By default a bad request, or for IPP3001 an unsupported value.</param>
    public IppViolation(string id, string path, string message, Enum? status = null)
        : this(Validation.StatedFindings.Create(id, path, message, status)) { }

    internal IppViolation(Finding finding) => _finding = finding;

    /// <summary>The ID that the analyzer gives the same fault, such as <c>IPP1001</c>.</summary>
    public string Id => _finding.Id;

    /// <summary>How much it matters.</summary>
    public IppSeverity Severity =>
        _finding.Severity switch
        {
            FindingSeverity.Error => IppSeverity.Error,
            FindingSeverity.Warning => IppSeverity.Warning,
            _ => IppSeverity.Info,
        };

    /// <summary>
    /// The attribute, from what was validated: <c>overrides[0].media</c>, or <c>job.copies</c> in a message.
    /// </summary>
    public string Path => _finding.Path;

    /// <summary>The fault, its source and the remedy. The remedy names the C# members to change.</summary>
    public string Message => _finding.Message;

    /// <summary>The message with IPP's names alone, for a client, which does not see the code.</summary>
    public string StatusMessage => _finding.StatusMessage;

    /// <summary>The specification and section, such as <c>PWG 5100.7 §6.3.1</c>, or a web address.</summary>
    public string Reference => Wording.Citation(_finding.Reference);

    /// <summary>The status code that a printer should answer with if it refuses the request for this.</summary>
    public int Status => _finding.Status;

    /// <summary>
    /// The attributes involved, as they stand in their group. Empty where the fault is that one is missing.
    /// </summary>
    public IReadOnlyList<IppAttribute> Attributes
    {
        get
        {
            object?[] origins = [_finding.OtherOrigin, _finding.Origin];
            return origins.OfType<IppAttribute>().Distinct().ToArray();
        }
    }

    /// <summary>
    /// For IPP3001, what the printer takes instead: values or ranges, or the names of a collection's members. Empty
    /// where it lists none, and for any other violation.
    /// </summary>
    public IReadOnlyList<IppValue> OfferedValues => StoredPlaces.DistinctValues(_finding.Offers ?? []);

    internal Finding Finding => _finding;

    /// <summary>The ID, the path and the message.</summary>
    public override string ToString()
    {
        if (Path.Length == 0)
            return $"{Id}: {Message}";

        return $"{Id} {Path}: {Message}";
    }
}
