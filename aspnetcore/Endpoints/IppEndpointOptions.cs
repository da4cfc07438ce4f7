namespace TypedIpp;

/// <summary>The limits of an endpoint. They are read once, when it is mapped.</summary>
public class IppEndpointOptions
{
    /// <summary>The most bytes that a request may have before its document. The default is 256 KiB.</summary>
    public int MaxAttributeBytes { get; set; } = 256 * 1024;

    /// <summary>The most bytes of a document, before and after decompression. The default is 4 GiB.</summary>
    public long MaxDocumentBytes { get; set; } = 4L * 1024 * 1024 * 1024;

    /// <summary>
    /// How long a client may send nothing in the middle of a request: up to 24 days, or
    /// <see cref="Timeout.InfiniteTimeSpan"/>. The default is 30 seconds.
    /// </summary>
    public TimeSpan SilenceTimeout { get; set; } = TimeSpan.FromSeconds(30);
}
