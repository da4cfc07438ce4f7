using System.Text;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>How a printer answers a request that has violations (RFC 8011 §4.1.7).</summary>
public sealed class IppVerdict
{
    // In octets (RFC 8011 §4.1.6.2).
    private const int LongestStatusMessage = 255;

    // Null if the request's own version is supported.
    private readonly IppVersion? _closestVersion;

    private IppVerdict(int status, string? message, IppAttributeCollection unsupported, IppVersion? closestVersion)
    {
        _closestVersion = closestVersion;
        Status = status;
        Message = message;
        UnsupportedAttributes = unsupported;
    }

    /// <summary>The status code to answer with.</summary>
    public int Status { get; }

    /// <summary>Whether the request is carried out, perhaps without <see cref="UnsupportedAttributes"/>.</summary>
    public bool IsAccepted => Status < Statuses.FirstError;

    /// <summary>The <see cref="IppViolation.StatusMessage"/> of the deciding violation, if there is one.</summary>
    public string? Message { get; }

    /// <summary>The attributes to return in the unsupported-attributes group.</summary>
    public IppAttributeCollection UnsupportedAttributes { get; }

    /// <summary>
    /// Decides the answer. An error has its rule's status. An unsupported version outranks a bad request, which
    /// outranks the others.
    /// </summary>
    /// <param name="violations">What <c>Validate()</c> found in the request.</param>
    /// <param name="fidelity">
    /// The request's "ipp-attribute-fidelity": whether what is merely unsupported refuses it too.
    /// </param>
    public static IppVerdict For(IEnumerable<IppViolation> violations, bool fidelity = false)
    {
        Require.NotNull(violations, nameof(violations));

        var all = violations.Select(violation => Require.NotNull(violation, nameof(violations))).ToArray();
        var versions = all.Select(violation => VersionCheck.ClosestIn(violation.Finding));
        var closest = versions.FirstOrDefault(version => version is not null);
        var ranked = all.Where(violation => !IsAboutMinorVersion(violation))
            .Where(AffectsStatus)
            .OrderByDescending(violation => RefusesWithError(violation, fidelity))
            .ThenByDescending(IsBadRequest)
            .ToArray();
        if (Array.Find(ranked, IsAboutVersion) is { } badVersion)
        {
            // Nothing else can be said of a request in a version that is not understood.
            return new IppVerdict(badVersion.Status, badVersion.StatusMessage, unsupported: [], closest);
        }

        if (ranked.Length == 0)
            return new IppVerdict(Statuses.Ok, message: null, unsupported: [], closest);

        var decisive = ranked[0];
        var status = StatusFor(decisive, fidelity);
        return new IppVerdict(status, decisive.StatusMessage, CollectUnsupported(ranked), closest);
    }

    /// <summary>
    /// Starts the response: the status, its message, and the unsupported-attributes group if there are any.
    /// </summary>
    public IppMessage CreateResponse(IppMessage request)
    {
        Require.NotNull(request, nameof(request));

        var response = request.CreateResponse(Status);
        response.Version = _closestVersion ?? request.Version;
        if (Message is not null)
        {
            var operation = response.Groups[0].Attributes;
            operation.Set(AttributeNames.StatusMessage, IppValue.FromText(Shorten(Message)));
        }

        if (UnsupportedAttributes.Count > 0)
            response.Groups.Add(new IppGroup(IppGroupTag.Unsupported, UnsupportedAttributes));

        return response;
    }

    private static bool AffectsStatus(IppViolation violation) =>
        violation.Severity == IppSeverity.Error
        || violation.Status == Statuses.NotSupported
        || violation.Finding.Fault == Fault.Unsupported
        || IsAboutVersion(violation);

    private static bool IsAboutVersion(IppViolation violation) => violation.Status == Statuses.VersionNotSupported;

    private static bool IsAboutMinorVersion(IppViolation violation) =>
        !IsAboutVersion(violation) && VersionCheck.ClosestIn(violation.Finding) is not null;

    private static bool IsBadRequest(IppViolation violation) => violation.Status == Statuses.BadRequest;

    private static bool RefusesWithError(IppViolation violation, bool fidelity) =>
        violation.Status >= Statuses.FirstError && Refuses(violation, fidelity);

    private static bool Refuses(IppViolation violation, bool fidelity)
    {
        if (fidelity || violation.Severity == IppSeverity.Error)
            return true;

        // Fidelity is about the job's attributes. A printer cannot substitute for an operation or for its parameters.
        var allowsSubstitute = violation.Status is Statuses.NotSupported or Statuses.Conflicting;
        return !allowsSubstitute || IsUnsupportedParameterValue(violation.Finding);
    }

    /// <summary>Whether the printer does not support a value of an operation attribute.</summary>
    private static bool IsUnsupportedParameterValue(Finding finding)
    {
        if (finding.Fault != Fault.Unsupported)
            return false;
        if (finding.Offender is not { } offender || offender.Value is null)
            return false;

        var shape = offender.Container.Shape;
        return shape is not null && shape.IsGroupWithTag(IppGroupTag.Operation);
    }

    private static int StatusFor(IppViolation decisive, bool fidelity)
    {
        if (Refuses(decisive, fidelity))
            return decisive.Status;
        if (decisive.Status == Statuses.Conflicting)
            return Statuses.ConflictsResolved;

        return Statuses.IgnoredOrSubstituted;
    }

    private static IppAttributeCollection CollectUnsupported(IppViolation[] violations)
    {
        var findingsOn = violations
            .SelectMany(violation => violation.Attributes, (violation, attribute) => (attribute, violation.Finding))
            .ToLookup(pair => pair.attribute, pair => pair.Finding);
        var unsupported = new IppAttributeCollection();
        foreach (var violation in violations)
        {
            // What is malformed is not sent back, as it might not even encode.
            if (IsBadRequest(violation))
                continue;

            foreach (var attribute in violation.Attributes)
            {
                if (unsupported.Contains(attribute.Name))
                    continue;
                if (Echoes.Of(UnsupportedParts.Of(attribute, [.. findingsOn[attribute]])) is { } echo)
                    unsupported.Put(echo);
            }
        }

        return unsupported;
    }

    private static string Shorten(string text)
    {
        var length = Math.Min(text.Length, LongestStatusMessage);
        while (!CanEndAt(text, length))
            length--;

        return text.Substring(0, length);
    }

    private static bool CanEndAt(string text, int length)
    {
        var splitsCharacter = char.IsHighSurrogate(text[length - 1]);
        if (splitsCharacter)
            return false;

        var octets = Encoding.UTF8.GetByteCount(text.Substring(0, length));
        return octets <= LongestStatusMessage;
    }
}
