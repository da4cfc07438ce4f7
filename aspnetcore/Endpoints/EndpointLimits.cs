namespace TypedIpp.AspNetCore.Endpoints;

/// <summary>A checked copy of an endpoint's options.</summary>
internal sealed record EndpointLimits(IppDecodeOptions Decoding, long MaxDocumentBytes, TimeSpan SilenceTimeout)
{
    // An empty group is one byte, so the limit on bytes does not bound the work on groups.
    private const int MostGroups = 1_000;

    private static readonly TimeSpan LongestSilence = TimeSpan.FromDays(24);

    public static EndpointLimits Of(IppEndpointOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MaxAttributeBytes);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.MaxAttributeBytes, IppDecodeOptions.LargestBuffer);
        ArgumentOutOfRangeException.ThrowIfNegative(options.MaxDocumentBytes);
        if (options.SilenceTimeout != Timeout.InfiniteTimeSpan)
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(options.SilenceTimeout, TimeSpan.Zero);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(options.SilenceTimeout, LongestSilence);
        }

        var decoding = new IppDecodeOptions { MaxAttributeBytes = options.MaxAttributeBytes, MaxGroups = MostGroups };
        return new EndpointLimits(decoding, options.MaxDocumentBytes, options.SilenceTimeout);
    }
}
