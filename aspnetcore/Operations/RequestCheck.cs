using TypedIpp.AspNetCore.Protocol;
using TypedIpp.AspNetCore.Subscriptions;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Jobs;
using TypedIpp.Production;
using TypedIpp.Validation;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>Judges a request by the rules and by what the printer supports (RFC 8011 §4.1.7).</summary>
internal sealed class RequestCheck(GroupViews views, IppView printer)
{
    private readonly IppValidationOptions _options = new() { IsRequest = true, Printer = printer };

    /// <summary>Takes subscription groups for faultless, since they must not decide a request's fate.</summary>
    public IReadOnlyList<IppViolation> Validate(IppMessage request)
    {
        var violations = views.Schema.Validate(WithSoundSubscriptions(request), _options);
        return [.. violations.Where(violation => !IsSubstituted(request, violation) && !IsLateJob(violation))];
    }

    /// <summary>Lists the operation attributes that are in no table. To a client's check, those are a vendor's.</summary>
    public void IgnoreUnknownParameters(PrinterCall call)
    {
        var known = views.Template(call.Request.Code, IppGroupTag.Operation, []).Shape;
        var unknown = call.Operation.Where(attribute => known.Find(attribute.Name) is null);
        foreach (var echo in unknown.Select(Echoes.Of).OfType<IppAttribute>())
            call.Ignore(echo.Name, [IppOutOfBand.Unsupported]);

        // A client that gives a PIN must learn that its job will not wait for it.
        var offersPins = printer.Attributes.Id(JobNames.JobPasswordSupported) is not null;
        if (call.Operation.Contains(JobNames.JobPassword) && !offersPins)
            call.Ignore(JobNames.JobPassword, [IppOutOfBand.Unsupported]);
    }

    /// <summary>The request's job or document template, without what the reply lists as ignored.</summary>
    public IppAttributeCollection Accepted(PrinterCall call, IppGroupTag tag)
    {
        var sent = call.Request.Find(tag) ?? [];
        if (call.Reply.Find(IppGroupTag.Unsupported) is not { } listed)
            return sent;

        var template = views.Template(call.Request.Code, tag, sent);
        var kept = new SupportFilter(printer, notices: []).Supported(template);

        // The filter takes out single members and values. What it leaves whole is in a conflict, or is misplaced.
        var faulty = call.Violations.SelectMany(violation => violation.Attributes).ToHashSet();
        var conflicts = call.Violations.Where(violation => violation.Status == Statuses.Conflicting);
        var conflicting = conflicts.SelectMany(conflict => conflict.Attributes).ToHashSet();
        var ignored = sent.Where(attribute => listed.Contains(attribute.Name) && faulty.Contains(attribute));
        foreach (var attribute in ignored)
        {
            var isUntouched = kept[attribute.Name] is { } left && left.Values.SequenceEqual(attribute.Values);
            if (isUntouched || conflicting.Contains(attribute))
                kept.Remove(attribute.Name);
        }

        return kept;
    }

    private static IppMessage WithSoundSubscriptions(IppMessage request)
    {
        if (request.Find(IppGroupTag.Subscription) is null)
            return request;

        var sound = new IppGroup(IppGroupTag.Subscription);
        sound.Attributes.SetKeywords(Names.NotifyPullMethod, Offer.PullMethod);
        var standIn = new IppMessage(request.Code, request.RequestId)
        {
            Version = request.Version,
            HasUnreadData = true,
        };
        foreach (var group in request.Groups)
            standIn.Groups.Add(group.Tag == sound.Tag ? sound : group);

        return standIn;
    }

    /// <summary>Clients often name the job later than RFC 8011 §4.1.5 wants.</summary>
    private static bool IsLateJob(IppViolation violation) =>
        violation.Finding
            is { Fault: Fault.Order, Offender.Attribute.Name: AttributeNames.JobId or AttributeNames.JobUri };

    /// <summary>An unsupported parameter refuses a request, unless its operation can do something else instead.</summary>
    private static bool IsSubstituted(IppMessage request, IppViolation violation)
    {
        var parameter = request.Code switch
        {
            OperationCodes.HoldJob => JobNames.JobHoldUntil,
            OperationCodes.IdentifyPrinter => JobNames.IdentifyActions,
            _ => null,
        };
        var isUnsupported = violation.Finding.Fault == Fault.Unsupported;
        return isUnsupported && violation.Attributes.Any(attribute => attribute.Name == parameter);
    }
}
