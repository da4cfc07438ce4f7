using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>Runs the shared evaluator over real attributes.</summary>
internal static class Validator
{
    private const int LastErrorStatus = 0x05FF;

    public static IReadOnlyList<IppViolation> Validate(IppView view, IppValidationOptions? options)
    {
        var place = PlaceOf(view, options);
        return Report(Evaluator.Judge(place), place, options);
    }

    public static IReadOnlyList<IppViolation> Validate(
        IppMessage message,
        Model model,
        IppValidationOptions? options,
        bool awaitsClient
    )
    {
        var isRequest = options?.IsRequest ?? IsRequest(message, model);
        var shape =
            !isRequest ? model.FindShape(Conventions.AnyResponse)
            : message.Shape is { } own && own.Model == model && own.Code == message.Code ? own
            : model.FindRequest(message.Code) ?? model.FindShape(Conventions.AnyRequest);

        var place = new Container(new MessageAttributes(message, shape!, awaitsClient), shape, shape!.Side)
        {
            IsFiltered = options?.IsPartial == true,
            AwaitsClient = awaitsClient,
        };
        var findings = Evaluator.Judge(place);
        return Report(MessageChecks.Check(message, place, findings).Concat(findings), place, options);
    }

    private static Container PlaceOf(IppView view, IppValidationOptions? options)
    {
        var side = options?.IsRequest switch
        {
            null => view.Shape.Side,
            true => Side.Request,
            false => Side.Description,
        };
        return new Container(new StoredAttributes(view.Attributes), view.Shape, side)
        {
            IsFiltered = options?.IsPartial == true,
            AwaitsClient = true,
        };
    }

    // The first few operations share their numbers with successful statuses; a request's target tells them apart.
    public static bool IsRequest(IppMessage message, Model model)
    {
        if (message.Side != Side.None)
            return message.Side == Side.Request;
        if (message.Code is 0 or (>= Statuses.FirstError and <= LastErrorStatus))
            return false;
        return (message.Find(IppGroupTag.Operation) is { } operation && LeadingAttributes.HasTarget(operation))
            || model.FindValues(Conventions.StatusType)?.Find(message.Code) is null;
    }

    private static IppViolation[] Report(IEnumerable<Finding> findings, Container place, IppValidationOptions? options)
    {
        if (options?.Printer is { } printer)
        {
            findings = findings.Concat(
                new CapabilityCheck(
                    PrinterOffers.Of(
                        new StoredAttributes(printer.Attributes),
                        printer.Shape.Model,
                        "the printer",
                        options.IsPartial
                    )
                ).Check(place)
            );
        }

        return findings
            .Where(finding => finding.Fault != Fault.Deprecated || options?.IncludeDeprecated == true)
            .Select(finding => new IppViolation(finding))
            .ToArray();
    }
}
