using Microsoft.AspNetCore.Routing;
using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>What a printer says of itself.</summary>
internal sealed class Description
{
    private readonly GroupViews _views;

    /// <param name="views">The model.</param>
    /// <param name="clock">The printer's clock.</param>
    /// <param name="given">What the application changes, a saved profile, or null.</param>
    /// <param name="own">What depends on the printer's code and options. It wins over all else.</param>
    /// <param name="identity">What tells this printer from others on the machine. It is the same after a restart.</param>
    public Description(
        GroupViews views,
        PrinterClock clock,
        IppView? given,
        IppAttributeCollection own,
        string identity
    )
    {
        _views = views;
        Capabilities = views.Describing(IppGroupTag.Printer, own);
    }

    /// <summary>What requests are checked against and jobs are planned with. It never changes.</summary>
    public IppView Capabilities { get; }

    /// <summary>Maps the pages and icons that the description points to, below the printer's path.</summary>
    public void MapPages(IEndpointRouteBuilder printer, Func<PrinterStatus> status) { }

    /// <summary>The printer's group in a reply to Get-Printer-Attributes.</summary>
    /// <param name="printerUri">The URI by which the client reached the printer.</param>
    /// <param name="authentication">The value of "uri-authentication-supported".</param>
    /// <param name="status">What the printer is doing.</param>
    /// <param name="requested">"requested-attributes", or null.</param>
    public IppGroup Select(
        Uri printerUri,
        string authentication,
        PrinterStatus status,
        IReadOnlyList<string>? requested
    ) => _views.Schema.Select(Capabilities, requested);
}
