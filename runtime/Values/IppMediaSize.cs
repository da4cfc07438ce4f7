using TypedIpp.Core.Protocol;
using TypedIpp.Core.Text;

namespace TypedIpp;

/// <summary>
/// The size of a medium in hundredths of a millimetre, which is the unit of "x-dimension" and "y-dimension".
/// </summary>
/// <param name="width">The first dimension.</param>
/// <param name="length">The second dimension.</param>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(IppJsonConverters.ForMediaSize))]
#endif
public readonly partial struct IppMediaSize(int width, int length) : IEquatable<IppMediaSize>
{
    /// <summary>The first dimension, which is the shorter one of a cut sheet.</summary>
    public int Width { get;
#if NET
        init;
#endif
    } = width;

    /// <summary>The second dimension.</summary>
    public int Length { get;
#if NET
        init;
#endif
    } = length;

    /// <summary>Compares both dimensions.</summary>
    public static bool operator ==(IppMediaSize left, IppMediaSize right) => left.Equals(right);

    /// <summary>Compares both dimensions.</summary>
    public static bool operator !=(IppMediaSize left, IppMediaSize right) => !left.Equals(right);

    /// <summary>
    /// The size in a self-describing name such as <c>iso_a4_210x297mm</c> (PWG 5101.1 §5), or null. Fractions are cut
    /// off, as CUPS does.
    /// </summary>
    public static IppMediaSize? FromName(string? name)
    {
        if (name is null || SelfDescribingName.Parse(name) is not { } parsed)
            return null;

        var size = parsed.Hundredths;
        if (!IsDimension(size.Width) || !IsDimension(size.Length))
            return null;

        return new IppMediaSize((int)size.Width, (int)size.Length);
    }

    /// <summary>The size in a self-describing name, or in its last part alone: <c>210x297mm</c>.</summary>
    /// <exception cref="ArgumentException">The name holds no size.</exception>
    public static IppMediaSize Parse(string name)
    {
        Require.NotNull(name, nameof(name));

        if (ValueText.ToMediaSize(name) is { } size)
            return size;

        var quoted = Wording.Quote(name);
        throw new ArgumentException($"{quoted} holds no size, as \"iso_a4_210x297mm\" does.", nameof(name));
    }

    /// <inheritdoc/>
    public bool Equals(IppMediaSize other) => Width == other.Width && Length == other.Length;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IppMediaSize other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Width, Length).GetHashCode();

    /// <summary>The size as <c>210x297mm</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Width / 100m:0.##}x{Length / 100m:0.##}mm");

    private static bool IsDimension(decimal hundredths) => hundredths is >= 1 and <= int.MaxValue;
}
