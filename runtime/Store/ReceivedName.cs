using System.Runtime.CompilerServices;
using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>The name of a received attribute or member, which can be compared without making a string of it.</summary>
internal readonly struct ReceivedName
{
    private readonly WireBuffer _wire;
    private readonly int _start;
    private readonly int _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReceivedName(WireBuffer wire, int recordStart, bool isMember)
    {
        // A member's name is the value of its first record, which itself has no name.
        var offset = isMember ? Framing.RecordOverhead : Framing.NameOffset;
        _wire = wire;
        _start = recordStart + offset;
        _length = Framing.ReadLength(wire.Bytes, _start - Framing.LengthSize);
    }

    public ReadOnlySpan<byte> Bytes => _wire.Bytes.AsSpan(_start, _length);

    /// <summary>A one-byte hash, which equals that of the same ASCII name as a string.</summary>
    public byte Fingerprint
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var bytes = _wire.Bytes;
            return Hash(_length, first: bytes[_start], middle: bytes[_start + (_length / 2)]);
        }
    }

    /// <summary>The fingerprint of a name that is not empty.</summary>
    public static byte FingerprintOf(string name) => Hash(name.Length, first: name[0], middle: name[name.Length / 2]);

    /// <summary>Whether <see cref="Matches"/> can recognise a name, which it can only if the name is ASCII.</summary>
    public static bool CanMatch(string name)
    {
        foreach (var character in name)
        {
            if (character > sbyte.MaxValue)
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(string name)
    {
        if (_length != name.Length)
            return false;

#if NET
        return System.Text.Ascii.Equals(Bytes, name);
#else
        var bytes = _wire.Bytes;
        for (var i = 0; i < name.Length; i++)
        {
            // The cast makes a byte beyond ASCII negative, so that it equals no character.
            if (name[i] != (sbyte)bytes[_start + i])
                return false;
        }

        return true;
#endif
    }

    public string Read() => _wire.ReadWord(_start, _length);

    private static byte Hash(int length, int first, int middle) => (byte)((length * 37) + (first * 7) + middle);
}
