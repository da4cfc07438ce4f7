namespace TypedIpp.Wire;

/// <summary>On disposal, puts a stream back where it was. It does nothing for a stream that cannot seek.</summary>
internal readonly struct StreamBookmark : IDisposable
{
    private readonly Stream? _stream;
    private readonly long _position;

    public StreamBookmark(Stream? stream)
    {
        if (stream is not { CanSeek: true })
            return;

        _stream = stream;
        _position = stream.Position;
    }

    public void Dispose()
    {
        if (_stream is not null)
            _stream.Position = _position;
    }
}
