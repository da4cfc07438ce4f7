using System.Security.Cryptography;
using TypedIpp.AspNetCore.Endpoints;

namespace TypedIpp.AspNetCore.Jobs;

/// <summary>Counts and hashes what is read through it. It leaves its source open.</summary>
internal sealed class TalliedStream(Stream source) : ForwardStream
{
    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public long Count { get; private set; }

    /// <summary>The SHA-256 of what has been read, in hexadecimal.</summary>
    public string Hash() => Convert.ToHexString(_hash.GetCurrentHash());

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        var length = await source.ReadAsync(buffer, cancellationToken);
        _hash.AppendData(buffer.Span[..length]);
        Count += length;
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _hash.Dispose();

        base.Dispose(disposing);
    }
}
