using System.Text;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp;

/// <summary>How a printer answers a request that has violations (RFC 8011 §4.1.7).</summary>
public sealed class IppVerdict
{
    private const int LongestStatusMessage = 255;

    private IppVerdict(int status, string? message, IppAttributeCollection unsupported) =>
        (Status, Message, UnsupportedAttributes) = (status, message, unsupported);

    /// <summary>The status code to answer with.</summary>
    public int Status { get; }

    /// <summary>Whether the request is carried out, perhaps without <see cref="UnsupportedAttributes"/>.</summary>
    public bool IsAccepted => Status < Statuses.BadRequest;

    /// <summary>The message of the violation that decided the status, or null if there is none.</summary>
    public string? Message { get; }

    /// <summary>The attributes to return in the unsupported-attributes group.</summary>
    public IppAttributeCollection UnsupportedAttributes { get; }

    /// <summary>Decides the answer. An error has its rule's status, and a bad request outranks the others.</summary>
    /// <param name="violations">What <c>Validate()</c> found in the request.</param>
    /// <param name="fidelity">The request's "ipp-attribute-fidelity": whether what is merely unsupported refuses it too.</param>
    public static IppVerdict For(IEnumerable<IppViolation> violations, bool fidelity = false)
    {
        var counted = violations
            .Where(violation =>
                violation.Severity == IppSeverity.Error
                || violation.Status == Statuses.NotSupported
                || violation.Finding.Fault == Fault.Unsupported
            )
            .OrderByDescending(violation => violation.Status >= Statuses.BadRequest && Refuses(violation, fidelity))
            .ThenBy(violation => violation.Status != Statuses.BadRequest)
            .ToArray();
        if (counted is not [var decisive, ..])
            return new(Statuses.Ok, null, []);

        var status =
            Refuses(decisive, fidelity) ? decisive.Status
            : decisive.Status == Statuses.Conflicting ? Statuses.ConflictsResolved
            : Statuses.IgnoredOrSubstituted;
        var unsupported = new IppAttributeCollection();

        // What is malformed is not sent back, as it might not even encode. Nor are octets, which may be a password.
        foreach (
            var attribute in counted
                .Where(violation => violation.Status != Statuses.BadRequest)
                .SelectMany(violation => violation.Attributes)
        )
        {
            var isWithheld =
                attribute.Values.Count == 0 || attribute.Values.Any(value => value.Tag == IppTag.OctetString);
            unsupported[attribute.Name] ??= isWithheld
                ? new IppAttribute(attribute.Name, IppOutOfBand.Unsupported)
                : attribute;
        }

        return new(status, decisive.Message, unsupported);
    }

    /// <summary>Starts the response: the status, its message, and the unsupported-attributes group if there are any.</summary>
    public IppMessage CreateResponse(IppMessage request)
    {
        var response = request.CreateResponse(Status);
        if (Message is not null)
            response.Groups[0].Attributes.Set("status-message", IppValue.FromText(Shorten(Message)));
        if (UnsupportedAttributes.Count > 0)
            response.Groups.Add(new IppGroup(IppGroupTag.Unsupported, UnsupportedAttributes));
        return response;
    }

    // Fidelity is about the job's attributes. A printer cannot substitute for an operation or for its parameters.
    private static bool Refuses(IppViolation violation, bool fidelity) =>
        fidelity
        || violation.Severity == IppSeverity.Error
        || violation.Status is not (Statuses.NotSupported or Statuses.Conflicting)
        || violation.Finding
            is {
                Fault: Fault.Unsupported,
                Offender:
                { Value: not null, Container.Shape: { Kind: ShapeKind.Group, Code: (int)IppGroupTag.Operation } }
            };

    private static string Shorten(string text)
    {
        var length = Math.Min(text.Length, LongestStatusMessage);
        while (
            char.IsHighSurrogate(text[length - 1])
            || Encoding.UTF8.GetByteCount(text.Substring(0, length)) > LongestStatusMessage
        )
        {
            length--;
        }

        return text.Substring(0, length);
    }
}
