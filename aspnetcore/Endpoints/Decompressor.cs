using System.Buffers.Binary;
using System.IO.Compression;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;
using TypedIpp.Services;

namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>Undoes a request's "compression" (RFC 8011 §5.4.32) as its document is read.</summary>
internal sealed class Decompressor(Stream compressed, bool isGzip) : IDisposable
{
    private const string None = "none";
    private const string Gzip = "gzip";
    private const string Deflate = "deflate";

    private readonly byte[] _start = new byte[2];
    private int _startLength;
    private CompressedInput? _input;
    private Stream? _output;

    /// <summary>Null if the document is not compressed.</summary>
    /// <exception cref="IppStatusException">The compression is not supported.</exception>
    public static Decompressor? For(IppMessage request, Stream document)
    {
        if (request.Groups[0].Attributes[AttributeNames.Compression] is not { } compression)
            return null;

        var keyword = compression.Values is [var only] ? only.AsString() : null;
        if (keyword is None)
            return null;
        if (keyword is Gzip or Deflate)
            return new Decompressor(document, keyword is Gzip);

        var reply = Answers.Of(request, Statuses.CompressionNotSupported, "The compression is not supported.");
        Answers.AddUnsupported(reply, [compression]);
        throw new IppStatusException(reply);
    }

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellation)
    {
        if (_input is null || _output is null)
        {
            await ReadStartAsync(cancellation);

            // The last Send-Document of a job may have no data at all.
            if (_startLength == 0)
                return 0;

            _input = new CompressedInput(_start.AsMemory(0, _startLength), compressed);
            _output = Open(_input);
        }

        int count;
        try
        {
            count = await _output.ReadAsync(buffer, cancellation);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw Damaged();
        }

        // Only gzip may look past its end, for another member.
        var isTruncated = _input.IsPastEnd && (count > 0 || !isGzip);
        if (isTruncated)
            throw Damaged();

        // The document has not ended until the request has.
        if (count == 0)
            await compressed.CopyToAsync(Stream.Null, cancellation);

        return count;
    }

    public void Dispose()
    {
        _output?.Dispose();
        _input?.Dispose();
    }

    private static IppStatusException Damaged() =>
        Refusal.Of(Statuses.CompressionError, "The compressed document is damaged or incomplete.");

    private async ValueTask ReadStartAsync(CancellationToken cancellation)
    {
        while (_startLength < _start.Length)
        {
            var count = await compressed.ReadAsync(_start.AsMemory(_startLength), cancellation);
            if (count == 0)
                return;

            _startLength += count;
        }
    }

    private Stream Open(Stream input)
    {
        if (isGzip)
            return new GZipStream(input, CompressionMode.Decompress);

        // IPP's deflate is bare (RFC 1951), but some clients wrap it as HTTP does (RFC 1950 §2.2).
        var namesDeflate = (_start[0] & 0x8F) == 0x08;
        var hasCheckBits = BinaryPrimitives.ReadUInt16BigEndian(_start) % 31 == 0;
        if (namesDeflate && hasCheckBits)
            return new ZLibStream(input, CompressionMode.Decompress);

        return new DeflateStream(input, CompressionMode.Decompress);
    }
}
