namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>
/// Feeds a decompressor, and tells a truncated document from a whole one, which .NET's decompressors do not.
/// </summary>
/// <remarks>
/// Past the end it gives one more byte. A decompressor that has finished ignores it. One that has not either makes
/// output from it, or asks for more.
/// </remarks>
internal sealed class CompressedInput(ReadOnlyMemory<byte> start, Stream rest) : ForwardStream
{
    // No gzip member starts with this.
    private const byte Probe = 0xFF;

    private ReadOnlyMemory<byte> _start = start;

    public bool IsPastEnd { get; private set; }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (IsPastEnd)
            throw new InvalidDataException();

        if (!_start.IsEmpty)
        {
            var length = Math.Min(_start.Length, buffer.Length);
            _start[..length].CopyTo(buffer);
            _start = _start[length..];
            return length;
        }

        var count = await rest.ReadAsync(buffer, cancellationToken);
        if (count > 0)
            return count;

        IsPastEnd = true;
        buffer.Span[0] = Probe;
        return 1;
    }
}
