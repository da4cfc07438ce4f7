#if NET
using System.Buffers.Binary;
using System.Text;

namespace TypedIpp.Wire;

/// <summary>
/// The strings of names and keywords that were read lately. Messages use the same few hundred again and again, and
/// finding one costs less than making it. A newer word takes an older one's slot, so the memory is fixed.
/// </summary>
internal static class RecentWords
{
    private const int SlotBits = 12;
    private const int LongestWord = 64;

    // The golden ratio, which spreads similar numbers over the slots.
    private const ulong Spread = 0x9E3779B97F4A7C15;

    // Threads may race for a slot. Each compares the string that it has read, so none gets a wrong one.
    private static readonly string?[] Slots = new string?[1 << SlotBits];

    public static string Read(WireBuffer wire, int offset, int length)
    {
        if (length is 0 or > LongestWord)
            return wire.ReadUtf8(offset, length);

        var bytes = wire.Bytes.AsSpan(offset, length);
        var slot = SlotOf(bytes);
        if (Slots[slot] is { } known && Ascii.Equals(bytes, known))
            return known;

        var word = wire.ReadUtf8(offset, length);
        Slots[slot] = word;
        return word;
    }

    private static int SlotOf(ReadOnlySpan<byte> bytes)
    {
        var hash = (ulong)bytes.Length;
        if (bytes.Length < sizeof(ulong))
        {
            hash += (ulong)((bytes[0] << 8) | (bytes[bytes.Length / 2] << 16) | (bytes[^1] << 24));
        }
        else
        {
            hash = (hash + BinaryPrimitives.ReadUInt64LittleEndian(bytes)) * Spread;
            hash ^= BinaryPrimitives.ReadUInt64LittleEndian(bytes[((bytes.Length - sizeof(ulong)) / 2)..]);
            hash += BinaryPrimitives.ReadUInt64BigEndian(bytes[^sizeof(ulong)..]);
        }

        return (int)((hash * Spread) >> (64 - SlotBits));
    }
}
#endif
