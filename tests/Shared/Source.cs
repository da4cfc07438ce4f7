namespace TypedIpp.Tests;

/// <summary>A stream that cannot seek, of any length, which holds none of its bytes.</summary>
internal sealed class Source(long length, Func<long, byte> byteAt = null) : Stream
{
    public long Served { get; private set; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static Source Of(string text) => new(text.Length, position => (byte)text[(int)position]);

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = (int)Math.Min(count, length - Served);
        for (var i = 0; byteAt is not null && i < count; i++)
            buffer[offset + i] = byteAt(Served + i);
        Served += count;
        return count;
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
