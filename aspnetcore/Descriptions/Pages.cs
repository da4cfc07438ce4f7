using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using TypedIpp.AspNetCore.Protocol;

namespace TypedIpp.AspNetCore.Descriptions;

/// <summary>Serves the page and the icons that a description points to.</summary>
internal static class Pages
{
    public static void Map(
        IEndpointRouteBuilder printer,
        IppAttributeCollection description,
        Func<PrinterStatus> status
    )
    {
        printer.MapMethods("", [HttpMethods.Get, HttpMethods.Head], context =>
            WritePageAsync(context, Page(description, status()))
        );
        foreach (var size in Icons.Sizes)
        {
            var icon = new Lazy<byte[]>(() => Icons.Draw(size));
            printer.MapGet(Icons.FileName(size), context => WriteIconAsync(context, icon.Value));
        }
    }

    private static Task WritePageAsync(HttpContext context, string page)
    {
        context.Response.ContentType = "text/html; charset=utf-8";
        context.Response.Headers.ContentSecurityPolicy = "default-src 'none'";
        context.Response.Headers.CacheControl = "no-cache";
        return context.Response.WriteAsync(page, context.RequestAborted);
    }

    private static Task WriteIconAsync(HttpContext context, byte[] icon)
    {
        context.Response.ContentType = "image/png";
        context.Response.ContentLength = icon.Length;
        return context.Response.Body.WriteAsync(icon, context.RequestAborted).AsTask();
    }

    private static string Page(IppAttributeCollection description, PrinterStatus status)
    {
        var name = Html(description, "printer-name");
        var state = status.IsProcessing ? "Processing" : "Idle";
        var isAccepting = description["printer-is-accepting-jobs"]?.Values[0].AsBoolean() != false;
        var acceptance = isAccepting ? "accepting jobs" : "not accepting jobs";
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <title>{name}</title>
            <h1>{name}</h1>
            <p>{Html(description, "printer-make-and-model")}</p>
            <p>{Html(description, "printer-location")}</p>
            <p>{state}, {acceptance}. Queued jobs: {status.QueuedJobs}.</p>
            <p>Supplies: {Html(description, "printer-supply-description")}</p>
            </html>
            """;
    }

    private static string Html(IppAttributeCollection description, string name)
    {
        var texts = description[name]?.Values.Select(value => value.AsString()) ?? [];
        return WebUtility.HtmlEncode(string.Join(", ", texts));
    }
}
