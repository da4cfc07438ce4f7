using System.Net;

namespace TypedIpp;

/// <summary>The settings of an <see cref="IppClient"/>.</summary>
public sealed class IppClientOptions
{
    /// <summary>
    /// The caller's client to send through. It is not disposed, and its own time-out and redirects apply.
    /// </summary>
    public HttpClient? HttpClient { get; set; }

    /// <summary>
    /// The caller's handler to send through, in place of <see cref="HttpClient"/>. It is not disposed.
    /// </summary>
    public HttpMessageHandler? Handler { get; set; }

    /// <summary>
    /// Answers the printer's Digest or Basic challenge. By default, the user and password in the printer's URI.
    /// </summary>
    public NetworkCredential? Credentials { get; set; }

    /// <summary>
    /// Gives the OAuth token for each request, or null for none, and is asked once more if the printer refuses it. A
    /// token goes only to the printer's own host and port, and only over TLS or within this machine.
    /// </summary>
    public Func<IppTokenRequest, CancellationToken, Task<string?>>? BearerTokenProvider { get; set; }

    /// <summary>
    /// The "requesting-user-name" of requests that have none. By default it is the user of <see cref="Credentials"/>,
    /// or else of this process. An empty name sends none.
    /// </summary>
    public string? UserName { get; set; }

    /// <summary>
    /// The Unix socket to connect to in place of the URI's host and port, such as that of CUPS. It needs .NET 8 or
    /// later.
    /// </summary>
    public string? UnixSocketPath { get; set; }

    /// <summary>
    /// Whether each request goes to the path that CUPS expects for its operation and target. By default it does for a
    /// URI such as <c>/printers/NAME</c>, for a Unix socket, and for CUPS's own operations.
    /// </summary>
    public bool? UsesCupsPaths { get; set; }

    /// <summary>
    /// <c>IppModel.Schema</c>, whose tables then give a raw <see cref="IppMessage"/> the path and the retries that a
    /// typed request has. By default a raw message goes to the client's own URI.
    /// </summary>
    public IppSchema? Schema { get; set; }

    /// <summary>
    /// Whether the client compresses a document as its request's "compression" says; false by default, for documents
    /// that are compressed already. A gzip file is never compressed again.
    /// </summary>
    public bool CompressesDocuments { get; set; }

    /// <summary>
    /// The SHA-256 fingerprint, in hexadecimal, of the one certificate to accept from the printer, whoever signed it.
    /// Without it, certificates are validated as usual.
    /// </summary>
    public string? TrustedFingerprint { get; set; }

    /// <summary>
    /// How long the printer may neither take nor send a byte: 100 seconds by default. A long upload never times out
    /// while it moves.
    /// </summary>
    public TimeSpan Timeout
    {
        get;
        set
        {
            var isInfinite = value == System.Threading.Timeout.InfiniteTimeSpan;
            var fitsTimer = value > TimeSpan.Zero && value.TotalMilliseconds <= int.MaxValue;
            if (!isInfinite && !fitsTimer)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    value,
                    "A time-out is from a moment to 24 days, or Timeout.InfiniteTimeSpan."
                );
            }

            field = value;
        }
    } = TimeSpan.FromSeconds(100);

    /// <summary>
    /// Whether to wait up to a second for "100 Continue" before sending a document. By default only one that cannot
    /// be rewound waits, so that a challenge or a redirect does not use it up.
    /// </summary>
    public bool? ExpectsContinue { get; set; }

    /// <summary>The version of requests that name none; 2.0 by default.</summary>
    public IppVersion Version { get; set; } = IppVersion.V2p0;

    /// <summary>
    /// Whether a request that names no version is sent again with an older one if the printer refuses it; true by
    /// default.
    /// </summary>
    public bool FallsBackToOlderVersions { get; set; } = true;

    /// <summary>Whether a request with errors is refused before it is sent; true by default.</summary>
    public bool ValidatesRequests { get; set; } = true;

    /// <summary>How replies are decoded; leniently by default.</summary>
    public IppDecodeOptions Decoding
    {
        get;
        set => field = Require.NotNull(value, nameof(value));
    } = new() { IsLenient = true };

    /// <summary>
    /// The most bytes of a reply, with any document in it: 256 MiB by default. A reply is held in memory.
    /// </summary>
    public int MaxReplyBytes
    {
        get;
        set
        {
            if (value <= 0)
                throw new ArgumentOutOfRangeException(nameof(value));

            field = value;
        }
    } = 256 * 1024 * 1024;

    internal IppClientOptions Copy()
    {
        var copy = (IppClientOptions)MemberwiseClone();
        copy.Decoding = Decoding.Copy();
        return copy;
    }
}
