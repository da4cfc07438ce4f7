using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Production;
using TypedIpp.Validation;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>Judges a request by the rules and by what the printer supports (RFC 8011 §4.1.7).</summary>
internal sealed class RequestCheck(GroupViews views, IppView printer)
{
    private readonly IppValidationOptions _options = new() { IsRequest = true, Printer = printer };

    /// <param name="violations">What <see cref="Validate"/> found.</param>
    /// <param name="creation">The operation attributes that say how faithfully the job must be printed.</param>
    public static IppVerdict VerdictOn(IReadOnlyList<IppViolation> violations, IppAttributeCollection creation)
    {
        var binding = violations.Where(violation => Fidelity.Binds(creation, violation));
        var isRefused = !IppVerdict.For(binding, fidelity: true).IsAccepted;
        return IppVerdict.For(violations, fidelity: isRefused);
    }

    public IReadOnlyList<IppViolation> Validate(IppMessage request) =>
        [.. views.Schema.Validate(request, _options).Where(violation => !IsSubstituted(request, violation))];

    /// <summary>Lists the operation attributes that are in no table. To a client's check, those are a vendor's.</summary>
    public void IgnoreUnknownParameters(PrinterCall call)
    {
        var known = views.Template(call.Request.Code, IppGroupTag.Operation, []).Shape;
        var unknown = call.Operation.Where(attribute => known.Find(attribute.Name) is null);
        foreach (var echo in unknown.Select(Echoes.Of).OfType<IppAttribute>())
            call.Ignore(echo.Name, [IppOutOfBand.Unsupported]);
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
        foreach (
            var attribute in sent.Where(attribute => listed.Contains(attribute.Name) && faulty.Contains(attribute))
        )
        {
            var isUntouched = kept[attribute.Name] is { } left && left.Values.SequenceEqual(attribute.Values);
            if (isUntouched || IsInConflict(call, attribute.Name))
                kept.Remove(attribute.Name);
        }

        return kept;
    }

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

    private static bool IsInConflict(PrinterCall call, string name)
    {
        var conflicts = call.Violations.Where(violation => violation.Status == Statuses.Conflicting);
        return conflicts.SelectMany(conflict => conflict.Attributes).Any(attribute => attribute.Name == name);
    }
}
