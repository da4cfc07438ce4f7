using Microsoft.AspNetCore.Routing;
using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>What a printer says of itself.</summary>
internal sealed class Description
{
    private readonly PrinterClock _clock;
    private readonly Catalogue _catalogue;

    /// <param name="views">The model.</param>
    /// <param name="clock">The printer's clock.</param>
    /// <param name="given">What the application changes, a saved profile, or null.</param>
    /// <param name="own">What depends on the printer's code and options. It wins over all else.</param>
    /// <param name="identity">What tells this printer from others. A restart does not change it.</param>
    /// <exception cref="ArgumentException">The printer cannot be as the changes describe it.</exception>
    public Description(
        GroupViews views,
        PrinterClock clock,
        IppView? given,
        IppAttributeCollection own,
        string identity
    )
    {
        var shape = views.Describing(IppGroupTag.Printer, []).Shape;
        if (given is not null && given.Shape.Code != shape.Code)
            throw new ArgumentException($"A description is a {shape.TypeName}, not a {given.Shape.TypeName}.");

        var attributes = Composer.Compose(shape, given?.Attributes ?? [], own, identity);
        _clock = clock;
        _catalogue = new Catalogue(shape, attributes);
        Capabilities = views.Describing(IppGroupTag.Printer, attributes);
    }

    /// <summary>What requests are checked against and jobs are planned with. It never changes.</summary>
    public IppView Capabilities { get; }

    /// <summary>Maps the pages and icons that the description points to, below the printer's path.</summary>
    public void MapPages(IEndpointRouteBuilder printer, Func<PrinterStatus> status) =>
        Pages.Map(printer, Capabilities.Attributes, status);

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
    ) => _catalogue.Select(new Moment(printerUri, authentication, status, _clock), requested);
}
