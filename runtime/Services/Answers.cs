using TypedIpp.Core.Protocol;
using TypedIpp.Validation;

namespace TypedIpp.Services;

/// <summary>Makes a server's replies. It never changes a given message, which may serve many requests.</summary>
internal static class Answers
{
    /// <summary>A reply with only a status and its message, which must hold nothing private.</summary>
    public static IppMessage Of(IppMessage request, int status, string message)
    {
        var reply = request.CreateResponse(status);
        reply.Groups[0].Attributes.Set(AttributeNames.StatusMessage, IppValue.FromText(message));
        return reply;
    }

    public static IppMessage NotSupported(IppMessage request) =>
        Of(request, Statuses.OperationNotSupported, "The operation is not supported.");

    /// <summary>The reply that an exception stands for, or null if it is a failure of the server's.</summary>
    public static IppMessage? ForException(IppMessage request, Exception exception) =>
        exception switch
        {
            IppStatusException refusal => Readdress(request, refusal.Reply),
            IppValidationException invalid => ForViolations(request, invalid.Violations),
            NotImplementedException or NotSupportedException => NotSupported(request),
            UnauthorizedAccessException => Of(request, Statuses.NotAuthorized, "The request is not authorized."),
            _ => null,
        };

    /// <summary>A copy of a reply, with the request's ID and version, and with no secret echoed.</summary>
    public static IppMessage Readdress(IppMessage request, IppMessage reply)
    {
        var copy = Copy(reply);
        copy.RequestId = request.RequestId;

        // A refusal of the version names one that is supported.
        if (reply.Code != Statuses.VersionNotSupported)
            copy.Version = request.Version;

        return copy;
    }

    /// <summary>A copy with an operation group of its own. It shares the groups that describe objects.</summary>
    public static IppMessage Copy(IppMessage reply)
    {
        var copy = new IppMessage(reply.Code, reply.RequestId)
        {
            Version = reply.Version,
            Side = Side.Description,
            Model = reply.Model,
            Data = reply.Data,
            Document = reply.Document,
        };

        var first = new IppGroup(IppGroupTag.Operation);
        foreach (var attribute in reply.Find(IppGroupTag.Operation) ?? [])
            first.Attributes.Put(attribute);

        LeadingAttributes.AddDefaults(first.Attributes);
        copy.Groups.Add(first);
        foreach (var group in reply.Groups)
        {
            if (group.Tag == IppGroupTag.Unsupported)
                AddUnsupported(copy, group.Attributes);
            else if (group.Tag != IppGroupTag.Operation)
                copy.Groups.Add(group);
        }

        return copy;
    }

    /// <summary>Lists attributes as unsupported in a <see cref="Copy"/>, unless it lists them already.</summary>
    public static void AddUnsupported(IppMessage copy, IppAttributeCollection attributes)
    {
        if (attributes.Count == 0)
            return;

        var listed = copy.Find(IppGroupTag.Unsupported);
        if (listed is null)
        {
            listed = [];
            copy.Groups.Insert(1, new IppGroup(IppGroupTag.Unsupported, listed));
        }

        foreach (var attribute in attributes)
        {
            if (!listed.Contains(attribute.Name) && Echoes.Of(attribute) is { } echo)
                listed.Put(echo);
        }
    }

    private static IppMessage ForViolations(IppMessage request, IEnumerable<IppViolation> violations)
    {
        // The request was not carried out, so no violation may pass as ignored.
        var verdict = IppVerdict.For(violations, fidelity: true);
        if (verdict.IsAccepted)
            return Of(request, Statuses.BadRequest, "The request is not valid.");

        return verdict.CreateResponse(request);
    }
}
