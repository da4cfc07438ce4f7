using TypedIpp.Core.Protocol;

namespace TypedIpp;

/// <summary>How much a decoder accepts. Past a limit it throws <see cref="IppFormatException"/> at once.</summary>
public sealed class IppDecodeOptions
{
    /// <summary>The deepest nesting that a decoder may be told to accept, and that the encoder writes.</summary>
    internal const int DeepestSafeNesting = Limits.DeepestOnWire;

    internal const int LargestBuffer = 1024 * 1024 * 1024;

    internal static IppDecodeOptions Default { get; } = new();

    /// <summary>
    /// The most bytes up to and including the end tag: 64 MiB by default, 1 GiB at most. Document data does not count.
    /// </summary>
    public int MaxAttributeBytes
    {
        get;
        set => field = InRange(value, LargestBuffer);
    } = 64 * 1024 * 1024;

    /// <summary>How deep collections may nest: 32 by default, 256 at most.</summary>
    public int MaxDepth
    {
        get;
        set => field = InRange(value, DeepestSafeNesting);
    } = 32;

    /// <summary>
    /// The most groups: a million by default. An empty group costs one byte to send, and far more to hold.
    /// </summary>
    public int MaxGroups
    {
        get;
        set => field = InRange(value, int.MaxValue);
    } = 1_000_000;

    /// <summary>
    /// Whether known firmware faults in the framing are mended, and listed in <see cref="IppMessage.Repairs"/>; false
    /// by default.
    /// </summary>
    public bool IsLenient { get; set; }

    internal IppDecodeOptions Copy() => (IppDecodeOptions)MemberwiseClone();

    private static int InRange(int value, int most)
    {
        if (value < 1 || value > most)
            throw new ArgumentOutOfRangeException(nameof(value), value, $"The limit must be from 1 to {most}.");

        return value;
    }
}
