using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using TypedIpp.AspNetCore;
using TypedIpp.AspNetCore.Endpoints;

namespace TypedIpp;

/// <summary>Adds a whole printer to an application.</summary>
public static class IppPrinterEndpoints
{
    private const string LogCategory = "TypedIpp.AspNetCore.Printer";

    /// <summary>
    /// Maps an IPP Everywhere printer, which stores each job and then gives it to a handler. The jobs of an earlier run
    /// are read before this returns, and the handler is first called once the application has started.
    /// </summary>
    /// <param name="endpoints">The application.</param>
    /// <param name="pattern">The printer's path, such as "/ipp/print".</param>
    /// <param name="schema">The application's <c>IppModel.Schema</c>.</param>
    /// <param name="options">Where the jobs are kept, and whatever differs from the defaults.</param>
    /// <param name="handler">
    /// What happens to a job. Its token is cancelled if the job is, or if the application stops.
    /// </param>
    /// <exception cref="ArgumentException">An option is missing or wrong.</exception>
    /// <exception cref="IOException">The spool folder cannot be written, or another printer uses it.</exception>
    public static IEndpointConventionBuilder MapIppPrinter(
        this IEndpointRouteBuilder endpoints,
        [StringSyntax("Route")] string pattern,
        IppSchema schema,
        IppPrinterOptions options,
        Func<IppPrinterJob, CancellationToken, Task> handler
    )
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentNullException.ThrowIfNull(pattern);
        ArgumentNullException.ThrowIfNull(schema);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(handler);

        options = options.CheckedCopy();
        var services = endpoints.ServiceProvider;
        CheckOperatorPolicy(services, options.OperatorPolicy);

        var logger = services.GetRequiredService<ILoggerFactory>().CreateLogger(LogCategory);
        var folder = options.SpoolFolder is null ? null : new IppSpoolFolder(options.SpoolFolder);
        try
        {
            var identity = options.SpoolFolder is null ? pattern : Path.GetFullPath(options.SpoolFolder);
            var printer = new Printer(schema, options, options.Store ?? folder!, identity, services, logger);
            var routes = MapRoutes(endpoints.MapGroup(pattern), printer, schema, options);

            // On the pool, since the caller's thread may have a synchronization context.
            Task.Run(printer.RecoverAsync).GetAwaiter().GetResult();
            new PrinterLifetime(services, folder, logger).Follow(stopping => printer.RunAsync(handler, stopping));
            return routes;
        }
        catch
        {
            folder?.Dispose();
            throw;
        }
    }

    private static void CheckOperatorPolicy(IServiceProvider services, string? name)
    {
        if (name is null)
            return;

        var policy = services.GetService<IAuthorizationPolicyProvider>()?.GetPolicyAsync(name).GetAwaiter().GetResult();
        if (policy is null)
            throw new ArgumentException($"The host has no policy \"{name}\". Add it with AddAuthorization.");
    }

    private static RouteGroupBuilder MapRoutes(
        RouteGroupBuilder routes,
        Printer printer,
        IppSchema schema,
        IppPrinterOptions options
    )
    {
        var dispatcher = printer.CreateDispatcher();
        var ofPrinter = new IppEndpoint(schema, options, call => dispatcher.AnswerAsync(call, call.Uri));
        var ofJob = new IppEndpoint(schema, options, call => dispatcher.AnswerAsync(call, PrinterOf(call.Uri)));
        routes.MapPost("", ofPrinter.HandleAsync);
        routes.MapPost("{ippJobId:int}", ofJob.HandleAsync);
        printer.MapPages(routes);
        return routes;
    }

    private static Uri PrinterOf(Uri jobUri)
    {
        var path = jobUri.GetLeftPart(UriPartial.Path).TrimEnd('/');
        return new Uri(path[..path.LastIndexOf('/')]);
    }
}
