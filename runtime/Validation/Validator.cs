using TypedIpp.Core.Capabilities;
using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Validation.Screening;

namespace TypedIpp.Validation;

/// <summary>Runs the shared evaluator over real attributes.</summary>
internal static class Validator
{
    public const int MostFindings = 1000;

    public static readonly IppValidationOptions DefaultOptions = new();
    public static readonly IppViolation[] NoViolations = [];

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

        using var screen = Screen.Rent(options, awaitsClient: true, mayHaveData: false);
        var isClear = !options.SkipsScreen && screen.Outline.TryLoad(store, shape, side) && screen.Clears();
        if (isClear && options.Printer is null)
            return NoViolations;

        var container = new Container(new StoredAttributes(store), shape, side)
        {
            IsFiltered = options.IsPartial,
            AwaitsClient = true,
        };
        var findings = Judge(container, screen, isClear, options);
        return Report(findings, container, OffersIn(options));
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
        if (isRequest && SizeCheck.Check(message) is { } tooLarge)
            return [new IppViolation(tooLarge)];

        // Every generated model has the shapes of any request and of any response.
        var shape = ShapeOf(message, model, isRequest)!;

        // The default version is no choice of the caller's, and the client steps down from it by itself.
        var isVersionOpen = awaitsClient && message.Version == IppVersion.V2p0;
        var printer = OffersIn(options);
        var badVersion = isRequest && !isVersionOpen ? VersionCheck.Check(message.Version, model, printer) : null;

        using var screen = Screen.Rent(options, awaitsClient, mayHaveData: message.HasUnreadData || awaitsClient);
        var isClear = !options.SkipsScreen && screen.Outline.TryLoad(message, shape) && screen.Clears();
        if (isClear && printer is null && badVersion is null)
            return NoViolations;

        var attributes = new MessageAttributes(message, shape, awaitsClient);
        var container = new Container(attributes, shape, shape.Side)
        {
            IsFiltered = options.IsPartial,
            AwaitsClient = awaitsClient,
        };

        var findings = Judge(container, screen, isClear, options);
        var messageFindings = MessageChecks.Check(message, shape, attributes, findings.Items);
        if (badVersion is not null)
            messageFindings.Insert(0, badVersion);

        findings.Prepend(messageFindings);
        return Report(findings, container, printer);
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

    /// <summary>Has the evaluator judge what the screen has not cleared.</summary>
    private static FindingList Judge(Container container, Screen screen, bool isClear, IppValidationOptions options)
    {
        var findings = new FindingList(MostFindings, options.Wants);
        if (!isClear)
            Evaluator.Judge(container with { Doubts = screen.Doubts }, findings);

        return findings;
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

    private static IppViolation[] Report(FindingList findings, Container container, PrinterOffers? printer)
    {
        if (printer is not null && !findings.IsFull)
        {
            findings.AddRange(new CapabilityCheck(printer).Check(container));
            findings.AddRange(ReadinessCheck.Check(container, printer));
            findings.AddRange(TrayCheck.Check(container, printer));
        }

        if (findings.Omission() is { } omission)
            findings.Items.Add(omission);

        return findings.Items.Select(BorrowedValues.Advise).Select(finding => new IppViolation(finding)).ToArray();
    }

    private static PrinterOffers? OffersIn(IppValidationOptions options)
    {
        if (options.DescribePrinter() is not { } printer)
            return null;

        var attributes = new StoredAttributes(printer.Attributes);
        return PrinterOffers.Of(attributes, printer.Model, "the printer", options.IsPartial);
    }
}
