using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>Runs the shared evaluator over real attributes.</summary>
internal static class Validator
{
    private static readonly IppValidationOptions DefaultOptions = new();

    /// <summary>Checks one group or collection.</summary>
    public static IReadOnlyList<IppViolation> Validate(
        IppAttributeCollection store,
        Shape shape,
        IppValidationOptions? options
    )
    {
        options ??= DefaultOptions;
        var side = options.IsRequest switch
        {
            null => shape.Side,
            true => Side.Request,
            false => Side.Description,
        };
        var container = new Container(new StoredAttributes(store), shape, side)
        {
            IsFiltered = options.IsPartial,
            AwaitsClient = true,
        };
        return Report(Evaluator.Judge(container), container, options);
    }

    /// <summary>
    /// Checks a whole message. If it awaits the client, then what the client supplies is not reported as missing.
    /// </summary>
    public static IReadOnlyList<IppViolation> Validate(
        IppMessage message,
        Model model,
        IppValidationOptions? options,
        bool awaitsClient
    )
    {
        options ??= DefaultOptions;
        var isRequest = options.IsRequest ?? IsRequest(message, model);

        // Every generated model has the shapes of any request and of any response.
        var shape = ShapeOf(message, model, isRequest)!;
        var attributes = new MessageAttributes(message, shape, awaitsClient);
        var container = new Container(attributes, shape, shape.Side)
        {
            IsFiltered = options.IsPartial,
            AwaitsClient = awaitsClient,
        };

        var attributeFindings = Evaluator.Judge(container);
        var messageFindings = MessageChecks.Check(message, shape, attributes, attributeFindings);
        return Report(messageFindings.Concat(attributeFindings), container, options);
    }

    public static bool IsRequest(IppMessage message, Model model)
    {
        if (message.Side != Side.None)
            return message.Side == Side.Request;

        var isErrorStatus = message.Code is >= Statuses.FirstError and <= Statuses.LastError;
        if (message.Code == Statuses.Ok || isErrorStatus)
            return false;

        // The first few operations share their numbers with successful statuses; a request's target tells them apart.
        var operation = message.Find(IppGroupTag.Operation);
        if (operation is not null && LeadingAttributes.HasTarget(operation))
            return true;

        var registeredStatus = model.FindValues(Conventions.StatusType)?.Find(message.Code);
        return registeredStatus is null;
    }

    private static Shape? ShapeOf(IppMessage message, Model model, bool isRequest)
    {
        if (!isRequest)
            return model.FindShape(Conventions.AnyResponse);

        // The class that made the message counts, unless it is of another model or the code has been changed since.
        var own = message.Shape;
        if (own is not null && own.Model == model && own.Code == message.Code)
            return own;

        return model.FindRequest(message.Code) ?? model.FindShape(Conventions.AnyRequest);
    }

    private static IppViolation[] Report(
        IEnumerable<Finding> findings,
        Container container,
        IppValidationOptions options
    )
    {
        if (options.DescribePrinter() is { } printer)
            findings = findings.Concat(FindUnsupported(container, printer, options.IsPartial));
        if (!options.IncludeDeprecated)
            findings = findings.Where(finding => finding.Fault != Fault.Deprecated);

        return findings.Select(finding => new IppViolation(finding)).ToArray();
    }

    private static IEnumerable<Finding> FindUnsupported(Container container, PrinterDescription printer, bool isPartial)
    {
        var attributes = new StoredAttributes(printer.Attributes);
        var offers = PrinterOffers.Of(attributes, printer.Model, "the printer", isPartial);
        return new CapabilityCheck(offers).Check(container);
    }
}
