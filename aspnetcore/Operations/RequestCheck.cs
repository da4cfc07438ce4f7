using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;
using TypedIpp.Production;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>Judges a request by the rules and by what the printer supports (RFC 8011 §4.1.7).</summary>
internal sealed class RequestCheck(GroupViews views, IppView printer)
{
    private readonly IppValidationOptions _options = new() { IsRequest = true, Printer = printer };

    /// <param name="violations">What <see cref="Validate"/> found.</param>
    /// <param name="creation">The operation attributes that say how faithfully the job must be printed.</param>
    public static IppVerdict VerdictOn(IReadOnlyList<IppViolation> violations, IppAttributeCollection creation)
    {
        var verdict = IppVerdict.For(violations, creation.IsTrue(JobNames.IppAttributeFidelity));
        var mandatory = creation.Texts(JobNames.JobMandatoryAttributes) ?? [];

        // A member is named after its collection and a dot (PWG 5100.7 §6.1.6).
        var lacksMandatory = mandatory.Any(name => verdict.UnsupportedAttributes.Contains(name.Split('.')[0]));
        return lacksMandatory ? IppVerdict.For(violations, fidelity: true) : verdict;
    }

    public IReadOnlyList<IppViolation> Validate(IppMessage request) => views.Schema.Validate(request, _options);

    /// <summary>The request's job or document template, without what the reply lists as ignored.</summary>
    public IppAttributeCollection Accepted(PrinterCall call, IppGroupTag tag)
    {
        var sent = call.Request.Find(tag) ?? [];
        if (call.Reply.Find(IppGroupTag.Unsupported) is not { } listed)
            return sent;

        var template = views.Template(call.Request.Code, tag, sent);
        var kept = new SupportFilter(printer, notices: []).Supported(template);

        // The filter takes out single members and values. What it leaves whole is in a conflict, or is misplaced.
        foreach (var name in listed.Select(attribute => attribute.Name))
        {
            var isUntouched = kept[name] is { } left && left.Values.SequenceEqual(sent[name]!.Values);
            if (isUntouched || IsInConflict(call, name))
                kept.Remove(name);
        }

        return kept;
    }

    private static bool IsInConflict(PrinterCall call, string name)
    {
        var conflicts = call.Violations.Where(violation => violation.Status == Statuses.Conflicting);
        return conflicts.SelectMany(conflict => conflict.Attributes).Any(attribute => attribute.Name == name);
    }
}
