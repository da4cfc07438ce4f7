namespace TypedIpp.AspNetCore.Tests.Services;

/// <summary>A service that reads documents, unless it is given something else to do.</summary>
internal sealed class Inbox : IppService
{
    public Func<PrintJobRequest, IppCallContext, Task<PrintJobResponse>> OnPrint { get; init; }

    public PrinterAttributes Printer { get; init; }

    public byte[] Received { get; private set; }

    public TaskCompletionSource Started { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>What the first document's reading ended with: an exception, or null.</summary>
    public TaskCompletionSource<Exception> Ended { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public static Inbox Doing(Action<PrintJobRequest, IppCallContext> action) =>
        new()
        {
            OnPrint = (request, context) =>
            {
                action(request, context);
                return Task.FromResult(new PrintJobResponse());
            },
        };

    public override async Task<PrintJobResponse> PrintJobAsync(PrintJobRequest request, IppCallContext context)
    {
        if (OnPrint is not null)
            return await OnPrint(request, context);

        Started.TrySetResult();
        using var copy = new MemoryStream();
        try
        {
            await request.Document.CopyToAsync(copy);
        }
        catch (Exception fault)
        {
            Ended.TrySetResult(fault);
            throw;
        }

        Received = copy.ToArray();
        Ended.TrySetResult(null);
        return new PrintJobResponse { Job = { JobId = 7 } };
    }

    protected override IppView DescribePrinter(IppCallContext context) => Printer;
}
