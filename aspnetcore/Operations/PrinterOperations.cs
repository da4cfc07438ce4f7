using Microsoft.Extensions.Logging;
using TypedIpp.AspNetCore.Descriptions;
using TypedIpp.AspNetCore.Jobs;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>The operations on the printer itself.</summary>
internal sealed class PrinterOperations(
    Description description,
    JobList jobs,
    IppPrinterOptions options,
    ILogger logger
)
{
    public void GetPrinterAttributes(PrinterCall call)
    {
        var group = description.Select(call.PrinterUri, options.UriAuthentication, jobs.Status, call.Requested);
        call.Reply.Groups.Add(group);
    }

    public void IdentifyPrinter(PrinterCall call)
    {
        var actions = ActionsFor(call);
        var message = call.Operation.Text(JobNames.Message);
        var shown = Wording.Printable(message ?? string.Join(", ", actions));
        JobLog.Identify(logger, shown);
        options.Identify?.Invoke(actions, message);
    }

    /// <summary>Those of the requested actions that the printer has, or else its default ones.</summary>
    private string[] ActionsFor(PrinterCall call)
    {
        var printer = description.Capabilities.Attributes;
        var supported = printer.Texts(JobNames.IdentifyActionsSupported) ?? [];
        var requested = call.Operation.Texts(JobNames.IdentifyActions) ?? [];
        call.Ignore(JobNames.IdentifyActions, [.. requested.Except(supported).Select(IppValue.FromKeyword)]);

        var possible = requested.Intersect(supported).ToArray();
        if (possible.Length > 0)
            return possible;

        return printer.Texts(JobNames.IdentifyActionsDefault) ?? [];
    }
}
