#if NET
using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace TypedIpp.Client;

/// <summary>
/// The trace and the metrics of one exchange. They hold no attribute, path or exception's message, since any of those
/// may have a secret in it.
/// </summary>
internal sealed class Telemetry : IDisposable
{
    private static readonly ActivitySource Source = new(Product.Name, Product.Version);
    private static readonly Meter Meter = new(Product.Name, Product.Version);
    private static readonly Histogram<double> Duration = Meter.CreateHistogram<double>(
        "ipp.client.request.duration",
        "s",
        "The time from sending a request to its reply, with any repeats."
    );
    private static readonly Counter<long> DocumentBytes = Meter.CreateCounter<long>(
        "ipp.client.document.sent",
        "By",
        "The bytes of documents that were sent."
    );

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Exchange _exchange;
    private readonly Activity? _activity;
    private TagList _tags;

    public Telemetry(Exchange exchange, Uri address)
    {
        _exchange = exchange;
        var operation = exchange.Shape?.Title ?? $"0x{exchange.Message.Code:X4}";
        _tags.Add("ipp.operation", operation);
        _tags.Add("server.address", address.IdnHost);
        _tags.Add("server.port", address.Port);
        _activity = Source.StartActivity(operation, ActivityKind.Client, default(ActivityContext), _tags);
    }

    public void Succeed(IppMessage reply) => Tag("ipp.status_code", reply.Code);

    public void Fail(Exception exception)
    {
        if (exception is IppStatusException refusal)
            Tag("ipp.status_code", refusal.Status);

        Tag("error.type", exception.GetType().FullName);
        _activity?.SetStatus(ActivityStatusCode.Error);
    }

    public void Dispose()
    {
        Duration.Record(Stopwatch.GetElapsedTime(_start).TotalSeconds, _tags);
        if (_exchange.DataSent > 0)
            DocumentBytes.Add(_exchange.DataSent, _tags);

        _activity?.SetTag("ipp.attempts", _exchange.Attempts);
        _activity?.Dispose();
    }

    private void Tag(string name, object? value)
    {
        _tags.Add(name, value);
        _activity?.SetTag(name, value);
    }
}
#endif
