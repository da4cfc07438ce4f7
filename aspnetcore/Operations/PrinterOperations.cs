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
        var byDefault = description.Capabilities.Attributes.Texts(JobNames.IdentifyActionsDefault) ?? [];
        var actions = call.Operation.Texts(JobNames.IdentifyActions) ?? byDefault;
        var message = call.Operation.Text(JobNames.Message);
        var shown = Wording.Printable(message ?? string.Join(", ", actions));
        JobLog.Identify(logger, shown);
        options.Identify?.Invoke(actions, message);
    }
}
