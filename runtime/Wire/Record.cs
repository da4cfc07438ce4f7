using System.Runtime.CompilerServices;

namespace TypedIpp.Wire;

/// <summary>One record (see <see cref="Framing"/>), whose lengths are known to fit in the bytes.</summary>
internal readonly struct Record
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Record(byte[] bytes, int start)
    {
        Tag = bytes[start];
        NameLength = Framing.ReadLength(bytes, start + Framing.TagSize);
        ValueStart = start + Framing.RecordOverhead + NameLength;
        ValueLength = Framing.ReadLength(bytes, ValueStart - Framing.LengthSize);
    }

    public byte Tag { get; }

    public int NameLength { get; }

    public int ValueStart { get; }

    public int ValueLength { get; }

    public bool IsNamed => NameLength > 0;

    /// <summary>Where the value's length stands.</summary>
    public int ValueLengthStart => ValueStart - Framing.LengthSize;

    public int End => ValueStart + ValueLength;
}
