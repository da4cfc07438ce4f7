using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using TypedIpp.AspNetCore.Endpoints;

namespace TypedIpp;

/// <summary>Serves subclasses of the generated <c>IppService</c> from ASP.NET Core.</summary>
public static class IppServiceEndpoints
{
    // The two differ in their type parameters and in what they require, so no call fits both.
#pragma warning disable RS0026
    /// <summary>Answers the IPP requests to a route with one service, which many requests may call at once.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A limit is out of range.</exception>
    public static IEndpointConventionBuilder MapIpp(
        this IEndpointRouteBuilder endpoints,
        [StringSyntax("Route")] string pattern,
        IppServiceBase service,
        IppEndpointOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(service);

        var endpoint = new IppEndpoint(service.Schema, options ?? new(), call => CallAsync(service, call));
        return Map(endpoints, pattern, endpoint);
    }

    /// <summary>
    /// Answers the IPP requests to a route with a service from dependency injection. Unless it is registered with
    /// another lifetime, each request has its own, which is disposed of once the reply has been sent.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">A limit is out of range.</exception>
    public static IEndpointConventionBuilder MapIpp<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TService
    >(this IEndpointRouteBuilder endpoints, [StringSyntax("Route")] string pattern, IppEndpointOptions? options = null)
        where TService : IppServiceBase
    {
        var endpoint = new IppEndpoint(schema: null, options ?? new(), call =>
            CallAsync(Obtain<TService>(call.Http), call)
        );
        return Map(endpoints, pattern, endpoint);
    }
#pragma warning restore RS0026

    /// <summary>The HTTP exchange that brought a call.</summary>
    /// <exception cref="InvalidOperationException">The call did not come through <c>MapIpp</c>.</exception>
    public static HttpContext GetHttpContext(this IppCallContext context)
    {
        ArgumentNullException.ThrowIfNull(context);

        return context.HostContext as HttpContext
            ?? throw new InvalidOperationException("The call did not come through MapIpp.");
    }

    private static IEndpointConventionBuilder Map(IEndpointRouteBuilder endpoints, string pattern, IppEndpoint endpoint)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentNullException.ThrowIfNull(pattern);

        RequestDelegate handle = endpoint.HandleAsync;
        return endpoints.MapPost(pattern, handle).WithDisplayName($"IPP {pattern}");
    }

    private static TService Obtain<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TService
    >(HttpContext http)
        where TService : IppServiceBase
    {
        if (http.RequestServices.GetService<TService>() is { } registered)
            return registered;

        var service = ActivatorUtilities.CreateInstance<TService>(http.RequestServices);
        if (service is IAsyncDisposable asynchronous)
            http.Response.RegisterForDisposeAsync(asynchronous);
        else if (service is IDisposable disposable)
            http.Response.RegisterForDispose(disposable);

        return service;
    }

    private static Task<IppMessage> CallAsync(IppServiceBase service, HttpCall call)
    {
        var context = new IppCallContext(call.Request)
        {
            CancellationToken = call.Http.RequestAborted,
            PrinterUri = call.Uri,
            User = call.Http.User,
            Services = call.Http.RequestServices,
            HostContext = call.Http,
            PlainDocument = call.Document,
        };
        return service.CheckAndCallAsync(context);
    }
}
