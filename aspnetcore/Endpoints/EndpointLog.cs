using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>What an endpoint logs. No value from a request is among it.</summary>
internal static partial class EndpointLog
{
    private const string Category = "TypedIpp.AspNetCore.Endpoint";

    public static ILogger Create(HttpContext http) =>
        http.RequestServices?.GetService<ILoggerFactory>()?.CreateLogger(Category) ?? NullLogger.Instance;

    [LoggerMessage(1, LogLevel.Debug, "Refused what is not an IPP request: {Problem}")]
    public static partial void Junk(ILogger logger, string problem);

    [LoggerMessage(2, LogLevel.Debug, "Operation 0x{Operation:X4}, request {RequestId}, has status 0x{Status:X4}.")]
    public static partial void Answered(ILogger logger, int operation, int requestId, int status);

    [LoggerMessage(3, LogLevel.Information, "Operation 0x{Operation:X4} was refused by an exception.")]
    public static partial void Refused(ILogger logger, int operation, Exception exception);

    [LoggerMessage(4, LogLevel.Error, "Operation 0x{Operation:X4} failed.")]
    public static partial void Failed(ILogger logger, int operation, Exception exception);
}
