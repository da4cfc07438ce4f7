namespace TypedIpp.Tests;

/// <summary>A stream that can seek, and whose reads take a while and ignore their token.</summary>
internal sealed class SlowStream(byte[] content) : MemoryStream(content)
{
    public TimeSpan Delay { get; set; }

    public override async Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
    {
        await Task.Delay(Delay, CancellationToken.None);
        return Read(buffer, offset, count);
    }
}
