using System.Net;
using TypedIpp.Runtime.Tests.Client;

namespace TypedIpp.Runtime.Tests.Jobs;

/// <summary>A client that checks and records its requests. It takes any job, unless the test answers otherwise.</summary>
internal sealed class FakePrinter(Func<IppRequest, IppMessage> answer = null) : IIppClient
{
    public List<IppRequest> Seen { get; } = [];

    /// <summary>The documents of the requests that succeeded.</summary>
    public List<byte[]> Taken { get; } = [];

    public static IppMessage Reply(StatusCode status = StatusCode.SuccessfulOk) =>
        new IppMessage(2).CreateResponse((int)status);

    public static IppMessage Job(JobState state, StatusCode status = StatusCode.SuccessfulOk) =>
        Reply(status)
            .Add(
                new JobAttributes
                {
                    JobId = 7,
                    JobUri = new("ipp://printer/7"),
                    JobState = state,
                }
            );

    public T[] All<T>() => [.. Seen.OfType<T>()];

    public async Task<IppMessage> SendAsync(IppRequest request, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Assert.Empty(request.Validate());
        Seen.Add(request);
        var reply = answer?.Invoke(request) ?? Job(JobState.Pending);
        if (reply.Code >= (int)StatusCode.ClientErrorBadRequest)
            await ThrowAsync(reply);

        if (request.ToMessage().Document is { } document)
        {
            var copy = new MemoryStream();
            await document.CopyToAsync(copy, cancellationToken);
            Taken.Add(copy.ToArray());
        }

        return reply;
    }

    private static async Task ThrowAsync(IppMessage reply)
    {
        using var handler = new FakeHandler(_ =>
            new(HttpStatusCode.OK) { Content = new ByteArrayContent(reply.Encode()) }
        );
        using var client = new IppClient(new Uri("ipp://printer.invalid/"), handler);
        await client.SendAsync(new IppMessage(2));
    }
}

internal sealed class Reports<T> : List<T>, IProgress<T>
{
    public void Report(T value) => Add(value);
}
